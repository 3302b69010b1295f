// What `import` does, under either of Node's two hook APIs.
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFile } from "../compile-file.js";
import { findSource } from "../find-source.js";
import type { Loaded } from "../node-internals.js";
import { commonJsFacade } from "./commonjs-facade.js";

/** The specifier to hand on to Node. The entry point has no parent, and is a URL already. */
export function resolveSpecifier(specifier: string, parentUrl = specifier): string {
  if (!parentUrl.startsWith("file:")) return specifier;
  const url = /^(\.{0,2}\/|file:)/.test(specifier) ? new URL(specifier, parentUrl) : undefined;
  const source = findSource(url ? fileURLToPath(url) : specifier, fileURLToPath(parentUrl));
  return source ? `${pathToFileURL(source)}${url?.search ?? ""}${url?.hash ?? ""}` : specifier;
}

/** Returns nothing for a module that Node can load as it is. */
export function loadUrl(url: string): Loaded | undefined {
  if (!url.startsWith("file:")) return undefined;
  const filename = fileURLToPath(url);
  const compiled = compileFile(filename);
  if (!compiled) return undefined;
  const source = compiled.format === "module" ? compiled.code : commonJsFacade(filename, compiled.code);
  return { format: "module", source, shortCircuit: true };
}
