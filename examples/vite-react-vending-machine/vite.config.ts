import react from "@vitejs/plugin-react";
import matchSyntax from "match-syntax/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [matchSyntax({ check: true }), react()],
});
