import { createVitePlugin } from "unplugin";
import type { PluginOptions, RollupPlugin } from "../core/public-types.js";
import { readSettings } from "../core/settings.js";
import { transformPlugin } from "../rollup/transform.js";
import { viteHooks } from "../vite/hooks.js";

/** Compiles patterns in Vite and Vitest. */
export default function matchSyntax(options?: PluginOptions): RollupPlugin {
  const settings = readSettings(options, "vite");
  return createVitePlugin(() => ({ ...transformPlugin(settings), vite: viteHooks(settings) }))() as RollupPlugin;
}
