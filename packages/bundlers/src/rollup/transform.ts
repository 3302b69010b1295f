import type { UnpluginOptions } from "unplugin";
import { cacheKeyOf } from "../core/cache-key.js";
import { compileFile, type Lowering } from "../core/compile-file.js";
import { PLUGIN_NAME, SCRIPT_ID, type Settings } from "../core/settings.js";
import { errorOf } from "./log.js";

/** The part of the plugin that Rollup, Rolldown and Vite share. */
export function transformPlugin(settings: Settings, lower?: Lowering): UnpluginOptions {
  const transform: UnpluginOptions["transform"] & { order: "pre" } = {
    // No other plugin can read the syntax, so this runs first wherever it is listed.
    order: "pre",
    filter: { id: SCRIPT_ID },
    handler(source, id) {
      const file = SCRIPT_ID.exec(id)![0];
      const compiled = settings.compiles(file) && compileFile(source, file, settings.options, lower);
      if (!compiled) return undefined;
      if (compiled.packageFile) this.addWatchFile(compiled.packageFile);
      if ("problem" in compiled) return this.error(errorOf([compiled.problem])) as never;
      return {
        code: compiled.code,
        map: compiled.map,
        meta: { [PLUGIN_NAME]: { file, key: cacheKeyOf(file, settings) } },
      };
    },
  };
  return { name: PLUGIN_NAME, enforce: "pre", transform };
}

/** Whether a module in Rollup's cache was compiled with other options. `meta` is what the transform returned. */
export function isStale(meta: Record<string, { file: string; key: string } | undefined>, settings: Settings): boolean {
  const compiled = meta[PLUGIN_NAME];
  return compiled !== undefined && compiled.key !== cacheKeyOf(compiled.file, settings);
}
