import { register } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { internals, type HookContext } from "../node-internals.js";
import { loadUrl, resolveSpecifier } from "./es-modules.js";

/** These hooks see `require` too, which has hooks of its own. */
const isRequire = ({ conditions = [] }: HookContext): boolean => [...conditions].includes("require");

export function hookImport(): void {
  if (!internals.registerHooks) {
    register(pathToFileURL(path.join(__dirname, "internal/node-hooks.js")));
    return;
  }
  internals.registerHooks({
    resolve: (specifier, context, next) =>
      next(isRequire(context) ? specifier : resolveSpecifier(specifier, context.parentURL), context),
    load: (url, context, next) => (isRequire(context) ? undefined : loadUrl(url)) ?? next(url, context),
  });
}
