// The plugin reads package.json anew for each file. These tell the caches around Babel about it.
// Both are asked before a file is named, so they know only the project's own package.json.
import path from "node:path";
import { readPackageOptions, VERSION } from "@match-syntax/compiler";
import type { Api } from "./host.js";

const packageOptionsIn = (folder: string): ReturnType<typeof readPackageOptions> =>
  readPackageOptions(path.join(folder, "package.json"));

/** babel-loader, among others, watches external dependencies and checks its cache against them. */
export function trackPackageOptions(api: Api, configFolder: string): void {
  const { file } = packageOptionsIn(configFolder);
  if (!file) return;
  // Babel refuses external dependencies from a plugin that sets no key for its instance.
  api.cache.using(() => file);
  api.addExternalDependency?.(file);
}

/** babel-jest hashes the JSON of the Babel config, and the plugin's `toJSON` puts this there. */
export function cacheKey(): object {
  return { version: VERSION, options: packageOptionsIn(process.cwd()).options };
}
