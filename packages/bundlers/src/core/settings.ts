import { createHash } from "node:crypto";
import fs from "node:fs";
import { isRegExp } from "node:util/types";
import { checkOptions, OptionsError, VERSION, type Options } from "@match-syntax/compiler";
import { createFilter } from "@rollup/pluginutils";
import type { PluginOptions } from "./public-types.js";

export const PLUGIN_NAME = "match-syntax";

/** A module id that names a script. The match is its path, without any query or fragment. */
export const SCRIPT_ID = /^[^?]*\.(?:[cm]?[jt]s|[jt]sx)(?=$|[?#])/;

const NODE_MODULES = /[\\/]node_modules[\\/]/;

export interface Settings {
  /** The language's options. */
  readonly options: Options;
  readonly check: boolean | string;
  /** A name that changes with whatever the plugin adds to a file's meaning, for the keys of caches. */
  readonly cacheKey: string;
  compiles(file: string): boolean;
}

/** Throws an `OptionsError` that names the faulty option. */
export function readSettings(given: PluginOptions | undefined, entry: string): Settings {
  const where = `the options of "${PLUGIN_NAME}/${entry}"`;
  const options = checkOptions(given, where, ["include", "exclude", "check"]);
  const { include, exclude, check = false } = given ?? {};
  for (const [name, patterns] of Object.entries({ include, exclude })) {
    if ([patterns ?? []].flat().every((pattern) => typeof pattern === "string" || isRegExp(pattern))) continue;
    throw new OptionsError(`The option "${name}" in ${where} must be a glob, a RegExp or an array of them.`);
  }
  if (typeof check !== "boolean" && typeof check !== "string") {
    throw new OptionsError(`The option "check" in ${where} must be true, false or the path of a tsconfig.`);
  }

  const selects = include || exclude ? createFilter(include, exclude) : (file: string) => !isInstalled(file);
  const inputs = JSON.stringify([VERSION, options, String(include), String(exclude)]);
  return {
    options,
    check,
    cacheKey: `${PLUGIN_NAME}-${createHash("sha256").update(inputs).digest("hex").slice(0, 12)}`,
    compiles: (file) => SCRIPT_ID.test(file) && !file.includes("\0") && selects(file),
  };
}

/** A linked package is the user's own code, even when the bundler is set to keep the link's path. */
export function isInstalled(file: string): boolean {
  if (!NODE_MODULES.test(file)) return false;
  return !fs.existsSync(file) || NODE_MODULES.test(fs.realpathSync.native(file));
}
