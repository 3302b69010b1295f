import { createRolldownPlugin } from "unplugin";
import type { PluginOptions, RollupPlugin } from "../core/public-types.js";
import { readSettings } from "../core/settings.js";
import { buildHooks } from "../rollup/build-hooks.js";
import { transformPlugin } from "../rollup/transform.js";

/** Compiles patterns in Rolldown. */
export default function matchSyntax(options?: PluginOptions): RollupPlugin {
  const settings = readSettings(options, "rolldown");
  return createRolldownPlugin(() => ({
    ...transformPlugin(settings),
    rolldown: buildHooks(settings),
  }))() as RollupPlugin;
}
