// unplugin's loader is not used here: its options hold functions, which break thread-loader for every file.
import path from "node:path";
import type { Compiler } from "webpack";
import type { Settings } from "../core/settings.js";
import { checkEachCompilation } from "./check.js";

export function applyPlugin(compiler: Compiler, settings: Settings): void {
  const loader = path.join(__dirname, "internal/webpack-loader.js");
  // Loaders run from the last rule to the first.
  compiler.options.module.rules.push({
    enforce: "pre",
    resource: settings.compiles,
    // `ident` is part of each module's key in the persistent cache.
    use: [{ loader, options: settings.options, ident: settings.cacheKey }],
  });
  if (settings.check) checkEachCompilation(compiler, settings);
}
