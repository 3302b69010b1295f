import { createVitePlugin } from "unplugin";
import type { PluginOptions, RollupPlugin } from "../core/public-types.js";
import { readSettings } from "../core/settings.js";
import { vitePlugin } from "../vite/plugin.js";

/** Compiles patterns in Vite and Vitest. */
export default function matchSyntax(options?: PluginOptions): RollupPlugin {
  const settings = readSettings(options, "vite");
  return createVitePlugin(() => vitePlugin(settings))() as RollupPlugin;
}
