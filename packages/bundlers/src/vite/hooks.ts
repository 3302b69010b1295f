import type { DepOptimizationOptions, Plugin } from "vite";
import type { Settings } from "../core/settings.js";
import { esbuildHooks } from "../esbuild/hooks.js";
import { checkHooks, type CheckHooks } from "../rollup/check-hooks.js";
import { transformPlugin } from "../rollup/transform.js";
import { checkWhileServing } from "./dev-check.js";
import { configureVitest, type VitestContext } from "./vitest.js";

/** What Vite needs beyond the transform. */
export function viteHooks(settings: Settings): Partial<Plugin> & { configureVitest(context: VitestContext): void } {
  // Workers and dependencies are bundled apart, without the config's plugins. Vite keys its cache on their names.
  const inner = { ...transformPlugin(settings), name: settings.cacheKey } as Plugin;
  let buildCheck: CheckHooks | undefined;
  let stopChecking: (() => void) | undefined;

  return {
    config: () => ({ worker: { plugins: () => [inner] } }),

    configEnvironment() {
      // Before version 8, Vite scans with esbuild.
      const scanner = { name: settings.cacheKey, ...esbuildHooks({ ...settings, check: false }) };
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [inner] } }
        : { esbuildOptions: { plugins: [scanner] } };
      return { optimizeDeps: optimizeDeps as DepOptimizationOptions };
    },

    configResolved({ command, root, isWorker }) {
      if (!isWorker) buildCheck = command === "build" ? checkHooks(settings, root) : undefined;
    },

    configureServer(server) {
      const isVitest = server.config.plugins.some(({ name }) => name.startsWith("vitest"));
      if (settings.check && !isVitest) stopChecking = checkWhileServing(server, settings);
    },

    configureVitest: (context) => configureVitest(context, settings),

    buildStart: (options) => buildCheck?.buildStart(options),

    buildEnd(failure) {
      stopChecking?.();
      return buildCheck?.buildEnd.call(this, failure);
    },

    closeWatcher: () => buildCheck?.closeWatcher(),
  };
}
