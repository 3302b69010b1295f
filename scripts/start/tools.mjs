import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cli = path.join(root, "bin/match-syntax.js");

/** Babel and ts-patch are installed for the tests. */
export const requireTool = createRequire(path.join(root, "test/package.json"));

/** Returns the exit code. */
export function node(args, cwd) {
  return spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status ?? 1;
}

export function writeConfig(folder, file, options) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["esnext"],
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [path.join(root, "node_modules/@types")],
    ...options,
  };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
}
