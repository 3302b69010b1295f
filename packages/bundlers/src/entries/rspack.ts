import { createRspackPlugin } from "unplugin";
import type { Compiler } from "webpack";
import type { PluginOptions, WebpackPlugin } from "../core/public-types.js";
import { PLUGIN_NAME, readSettings } from "../core/settings.js";
import { applyPlugin } from "../webpack/apply.js";

/** Compiles patterns in Rspack, ahead of the loader that removes TypeScript's own syntax. */
export default function matchSyntax(options?: PluginOptions): WebpackPlugin {
  const settings = readSettings(options, "rspack");
  return createRspackPlugin(() => ({
    name: PLUGIN_NAME,
    // Rspack has all that the plugin uses of webpack's API.
    rspack: (compiler) => applyPlugin(compiler as unknown as Compiler, settings),
  }))();
}
