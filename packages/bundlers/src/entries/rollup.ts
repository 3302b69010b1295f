import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import type { PluginOptions, RollupPlugin } from "../core/public-types.js";
import { readSettings } from "../core/settings.js";
import { buildHooks } from "../rollup/build-hooks.js";
import { isStale, transformPlugin } from "../rollup/transform.js";
import { misreadByTypeScript } from "../rollup/typescript-plugin.js";

/** Compiles patterns in Rollup. Another plugin must still remove TypeScript's own syntax. */
export default function matchSyntax(options?: PluginOptions): RollupPlugin {
  const settings = readSettings(options, "rollup");
  const rollup: Partial<Plugin> = {
    ...buildHooks(settings),
    // `false` would keep later plugins from being asked.
    shouldTransformCachedModule: ({ meta }) => isStale(meta, settings) || undefined,
    onLog(_level, log) {
      const error = misreadByTypeScript(log);
      if (error) this.error(error);
    },
  };
  return createRollupPlugin(() => ({ ...transformPlugin(settings), rollup }))() as RollupPlugin;
}
