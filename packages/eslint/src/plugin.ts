import { VERSION } from "@match-syntax/compiler";
import type { ESLint, Linter } from "eslint";
import { processor } from "./processor.js";

interface Plugin extends ESLint.Plugin {
  readonly configs: { readonly recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: "match-syntax/recommended",
  files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"],
  processor,
  // In its single-run mode, typescript-eslint gives the project's types to only the first of a file's two views.
  languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } },
};

const plugin: Plugin = { meta: { name: "match-syntax", version: VERSION }, configs: { recommended } };

export default plugin;
