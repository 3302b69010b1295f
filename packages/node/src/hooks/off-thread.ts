// The import hooks for a Node without `registerHooks`, which runs them on a thread of their own.
import type { HookContext, Loaded, Next, Resolved } from "../node-internals.js";
import { loadUrl, resolveSpecifier } from "./es-modules.js";

export async function resolve(specifier: string, context: HookContext, next: Next<Resolved>): Promise<Resolved> {
  return next(resolveSpecifier(specifier, context.parentURL), context);
}

export async function load(url: string, context: HookContext, next: Next<Loaded>): Promise<Loaded> {
  return loadUrl(url) ?? next(url, context);
}
