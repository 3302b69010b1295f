// What the package.json and the tsconfig.json nearest to a file say about it.
import fs from "node:fs";
import path from "node:path";
import { OptionsError, readPackageOptions } from "@match-syntax/compiler";
import { createPathsMatcher, getTsconfig, type TsConfigJson, type TsConfigResult } from "get-tsconfig";
import type { Format } from "./node-internals.js";

export const isTypeScript = (file: string): boolean => /\.([cm]?ts|tsx)$/.test(file);
export const isDependency = (file: string): boolean => file.split(path.sep).includes("node_modules");

interface Tsconfig {
  readonly compilerOptions: TsConfigJson.CompilerOptions;
  /** The paths that `paths` and `baseUrl` give for a bare specifier. */
  readonly pathsOf: (specifier: string) => string[];
}

const tsconfigs = new Map<string, Tsconfig>();
const diskCache = new Map<string, string>();

export function tsconfigOf(file: string): Tsconfig {
  const folder = path.dirname(file);
  if (!tsconfigs.has(folder)) tsconfigs.set(folder, readTsconfig(folder));
  return tsconfigs.get(folder)!;
}

function readTsconfig(folder: string): Tsconfig {
  try {
    const found: TsConfigResult | null = isDependency(folder) ? null : getTsconfig(folder, "tsconfig.json", diskCache);
    return {
      compilerOptions: found?.config.compilerOptions ?? {},
      pathsOf: (found && createPathsMatcher(found)) ?? (() => []),
    };
  } catch (error) {
    throw new OptionsError(`Cannot read the tsconfig.json for ${folder}: ${(error as Error).message}`);
  }
}

/** Nothing when only the file's own syntax can tell. */
export function declaredFormat(file: string): Format | undefined {
  if (/\.m[jt]s$/.test(file)) return "module";
  if (/\.c[jt]s$/.test(file)) return "commonjs";

  const manifest = readPackageOptions(file).file;
  const type: unknown = manifest && JSON.parse(fs.readFileSync(manifest, "utf8").trim())?.type;
  if (type === "module" || type === "commonjs") return type;

  const emitsCommonJs = /^(commonjs|node)/i.test(tsconfigOf(file).compilerOptions.module ?? "");
  return isTypeScript(file) && emitsCommonJs ? "commonjs" : undefined;
}
