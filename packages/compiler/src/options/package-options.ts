import fs from "node:fs";
import path from "node:path";
import { OptionsError } from "../errors/options-error.js";
import { checkOptions } from "./check-options.js";
import type { Options } from "./options.js";

export interface PackageOptions {
  /** The package.json nearest to the file. A host that caches or watches must track it. */
  readonly file: string | undefined;
  readonly options: Options;
}

/** Reads the disk on every call, so that a long-lived host sees each change. */
export function readPackageOptions(filename: string): PackageOptions {
  for (let folder = path.dirname(path.resolve(filename)); ; folder = path.dirname(folder)) {
    const file = path.join(folder, "package.json");
    if (fs.existsSync(file)) return { file, options: readField(file) };
    if (folder === path.dirname(folder)) return { file: undefined, options: {} };
  }
}

function readField(file: string): Options {
  let manifest: { matchSyntax?: unknown } | null;
  try {
    manifest = JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new OptionsError(`Cannot read the options in ${file}: ${(error as Error).message}`);
  }
  return checkOptions(manifest?.matchSyntax, `the "matchSyntax" field of ${file}`);
}
