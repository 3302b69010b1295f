import { usesSyntax } from "../core/compile-file.js";
import { errorWithoutStack, listFirst } from "../core/problem.js";
import { PLUGIN_NAME, SCRIPT_ID } from "../core/settings.js";

export interface ListedPlugin {
  readonly name?: string;
  readonly transform?: unknown;
}

/** Rolldown gathers the errors of a build in one. */
export interface Failure extends Error {
  readonly plugin?: string;
  readonly id?: string;
  readonly errors?: readonly Failure[];
}

/** Only a plugin that is listed earlier, and also asks to run first, can see a file before it is compiled. */
export function wrongOrder(failure: Failure, plugins: readonly ListedPlugin[]): Error | undefined {
  const early = plugins.filter(({ transform }) => (transform as { order?: string } | undefined)?.order === "pre");
  const names = early.map(({ name }) => name);
  const ahead = names.slice(0, Math.max(0, names.indexOf(PLUGIN_NAME)));
  for (const { plugin, id = "" } of failure.errors ?? [failure]) {
    const file = SCRIPT_ID.exec(id)?.[0];
    if (!plugin || !ahead.includes(plugin) || !file || !usesSyntax(file)) continue;
    return errorWithoutStack(listFirst(`The plugin "${plugin}"`, file));
  }
  return undefined;
}
