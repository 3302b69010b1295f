import fs from "node:fs";
import path from "node:path";
import { findUp } from "../sources/find-files.js";
import { SetupError } from "./setup-error.js";

/** `named` is a tsconfig or its folder, as for `tsc -p`. Without it, the nearest tsconfig.json is taken. */
export function findConfig(folder: string, named?: string): string {
  if (named === undefined) {
    const nearest = findUp("tsconfig.json", folder);
    if (nearest) return nearest;
    throw new SetupError(
      `Cannot find a tsconfig.json in ${folder} or a folder above it. ` +
        "Create one with `npx tsc --init`, or name the one to use.",
    );
  }
  const file = configFileAt(path.resolve(folder, named));
  if (fs.existsSync(file)) return file;
  throw new SetupError(`Cannot find ${file}. Name a tsconfig file, or a folder that holds a tsconfig.json.`);
}

export function configFileAt(fileOrFolder: string): string {
  const isFolder = fs.statSync(fileOrFolder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? path.join(fileOrFolder, "tsconfig.json") : fileOrFolder;
}
