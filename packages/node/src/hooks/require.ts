// Teaches the CommonJS loader, so that `require`, `require.cache` and `require.main` stay Node's own.
import { compileFile } from "../compile-file.js";
import { findSource } from "../find-source.js";
import { internals, type ExtensionLoader } from "../node-internals.js";

export function hookRequire(): void {
  const { _extensions: loaders, _resolveFilename: resolveFilename } = internals;

  internals._resolveFilename = function (request, parent, ...rest) {
    const hasOwnPaths = (rest[1] as { paths?: unknown } | undefined)?.paths !== undefined;
    const source = parent?.filename && !hasOwnPaths ? findSource(request, parent.filename) : undefined;
    return resolveFilename.call(this, source ?? request, parent, ...rest);
  };

  const loadJavaScript = loaders[".js"]!;
  const load: ExtensionLoader = (module, filename) => {
    // Without `registerHooks`, the imports of a required ES module pass no hook, so it must become CommonJS.
    const canStayEsModule = internals.registerHooks !== undefined || module.id === ".";
    const compiled = compileFile(filename, canStayEsModule ? undefined : "commonjs");
    if (compiled) module._compile(compiled.code, filename, compiled.format);
    else loadJavaScript(module, filename);
  };
  // Node gives the ".js" loader every extension that has none, such as ".cts".
  for (const extension of [".js", ".ts", ".tsx", ".jsx"]) loaders[extension] = load;
}
