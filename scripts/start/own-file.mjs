import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cli, node, root, writeConfig } from "./tools.mjs";

/** Checks the file and what it imports under `strict`, and runs it where it is. */
export function runOwnFile(folder, name, args) {
  // npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const file = path.resolve(cwd, name);
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`Cannot find the file ${file}. Name one to check and run, as in: npm start -- examples/tour.ts`);
  }
  writeConfig(folder, file, {
    lib: ["esnext", "dom"],
    module: "preserve",
    moduleDetection: "force",
    allowImportingTsExtensions: true,
    allowJs: true,
    jsx: "preserve",
    paths: { "match-syntax/data": [path.join(root, "dist/data.d.ts")] },
  });
  const register = pathToFileURL(path.join(root, "dist/register.js")).href;
  return node([cli, "check", "--project", folder], cwd) || node(["--import", register, file, ...args], cwd);
}
