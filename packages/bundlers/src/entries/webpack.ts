import { createWebpackPlugin } from "unplugin";
import type { PluginOptions, WebpackPlugin } from "../core/public-types.js";
import { PLUGIN_NAME, readSettings } from "../core/settings.js";
import { applyPlugin } from "../webpack/apply.js";

/** Compiles patterns in webpack, ahead of the loader that removes TypeScript's own syntax. */
export default function matchSyntax(options?: PluginOptions): WebpackPlugin {
  const settings = readSettings(options, "webpack");
  return createWebpackPlugin(() => ({
    name: PLUGIN_NAME,
    webpack: (compiler) => applyPlugin(compiler, settings),
  }))();
}
