import type { UnpluginOptions } from "unplugin";
import type { DepOptimizationOptions, Plugin } from "vite";
import { lowerToRun, type Lowering } from "../core/compile-file.js";
import { describe, type Problem } from "../core/problem.js";
import type { Settings } from "../core/settings.js";
import { esbuildHooks } from "../esbuild/hooks.js";
import { buildHooks, type BuildHooks } from "../rollup/build-hooks.js";
import { logOf, type Log } from "../rollup/log.js";
import { transformPlugin } from "../rollup/transform.js";
import { lowerForCoverage } from "./coverage.js";
import { checkWhileServing } from "./dev-check.js";
import { configureVitest, type VitestContext } from "./vitest.js";

export function vitePlugin(settings: Settings): UnpluginOptions {
  // Workers and dependencies are bundled apart, without the config's plugins. Vite keys its cache on their names.
  const inner = { ...transformPlugin(settings), name: settings.cacheKey } as Plugin;
  let build: BuildHooks | undefined;
  // By client environment: on a restart, the new server is set up before the old one closes.
  const stopChecking = new WeakMap<object, () => void>();
  let vitest: VitestContext["vitest"] | undefined;
  const lower: Lowering = (...input) => (vitest?.config.coverage.enabled ? lowerForCoverage : lowerToRun)(...input);

  const vite: Partial<Plugin> & { configureVitest(context: VitestContext): void } = {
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
      if (!isWorker) build = command === "build" ? buildHooks(settings, root, warningOf) : undefined;
    },

    configureServer(server) {
      const isVitest = server.config.plugins.some(({ name }) => name.startsWith("vitest"));
      if (!settings.check || isVitest) return;
      stopChecking.set(server.environments.client, checkWhileServing(server, settings));
    },

    configureVitest(context) {
      vitest = context.vitest;
      configureVitest(context, settings);
    },

    buildStart: (options) => build?.buildStart(options),

    buildEnd(failure) {
      stopChecking.get(this.environment)?.();
      return build?.buildEnd.call(this, failure);
    },

    closeWatcher: () => build?.closeWatcher(),
  };
  return { ...transformPlugin(settings, lower), vite };
}

/** Vite prints nothing of a warning but its message. */
function warningOf(problem: Problem): Log {
  return { ...logOf(problem), message: describe(problem), frame: undefined };
}
