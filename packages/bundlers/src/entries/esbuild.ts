import { createEsbuildPlugin } from "unplugin";
import type { EsbuildPlugin, PluginOptions } from "../core/public-types.js";
import { PLUGIN_NAME, readSettings } from "../core/settings.js";
import { esbuildHooks } from "../esbuild/hooks.js";

/** Compiles patterns in esbuild. List it before any other plugin that loads scripts. */
export default function matchSyntax(options?: PluginOptions): EsbuildPlugin {
  const settings = readSettings(options, "esbuild");
  return createEsbuildPlugin(() => ({ name: PLUGIN_NAME, esbuild: esbuildHooks(settings) }))();
}
