import type { Options } from "@match-syntax/compiler";
import { optionsOfPlugins } from "../sources/plugin-options.js";
import { findConfig } from "./find-config.js";
import { loadCompiler } from "./load-compiler.js";
import { SetupError } from "./setup-error.js";

/** The options that the nearest tsconfig gives the ts-patch plugin. None without a tsconfig, or TypeScript to read it. */
export function optionsInNearestConfig(folder: string): Options {
  let compiler: ReturnType<typeof loadCompiler> | undefined;
  try {
    const configFile = findConfig(folder);
    compiler = loadCompiler([folder]);
    return optionsOfPlugins(compiler.readProject(configFile, {}).plugins);
  } catch (error) {
    if (error instanceof SetupError) return {};
    throw error;
  } finally {
    compiler?.close();
  }
}
