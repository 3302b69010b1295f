// unplugin's `transform` is not used here: it loses the code frame, and reads files in other plugins' namespaces.
import fs from "node:fs/promises";
import path from "node:path";
import type { OnLoadArgs, Plugin, PluginBuild } from "esbuild";
import { compileFile, usesSyntax, withInlineMap } from "../core/compile-file.js";
import { PLUGIN_NAME, type Settings } from "../core/settings.js";
import { checkOnStart } from "./check.js";
import { messageOf } from "./message.js";

// esbuild runs its filters in Go, whose regular expressions cannot look ahead.
const SCRIPTS = { filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: "file" };
const SCRIPT_LOADER = /^([jt]sx?|default)$/;

export function esbuildHooks(settings: Settings): Pick<Plugin, "setup"> {
  return {
    setup(build) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      if (settings.check) checkOnStart(build, settings, root);
      compileOnLoad(build, settings, root);
    },
  };
}

function compileOnLoad(build: PluginBuild, { compiles, options }: Settings, root: string): void {
  const { loader: loaders = {}, sourcemap } = build.initialOptions;
  const isData = (module: OnLoadArgs): boolean =>
    "type" in module.with || !SCRIPT_LOADER.test(loaders[path.extname(module.path)] ?? "default");
  const offered = new Set<string>();

  build.onStart(() => offered.clear());

  build.onLoad(SCRIPTS, async (module) => {
    const file = module.path;
    offered.add(file);
    if (!compiles(file) || isData(module)) return undefined;
    const compiled = compileFile(await fs.readFile(file, "utf8"), file, options);
    if (!compiled) return undefined;
    const watchFiles = [file, compiled.packageFile ?? [], compiled.missingFiles].flat();
    if ("problem" in compiled) return { errors: [messageOf(compiled.problem, root)], watchFiles };
    const map = { ...compiled.map, sources: [encodeURIComponent(path.basename(file))] };
    return { contents: sourcemap ? withInlineMap(compiled.code, map) : compiled.code, loader: "default", watchFiles };
  });

  // The first plugin that loads a file is the only one to see it.
  build.onEnd(({ errors }) => {
    const taken = errors
      .filter(({ pluginName }) => pluginName !== PLUGIN_NAME)
      .flatMap(({ location }) => (location ? path.resolve(root, location.file) : []))
      .find((file) => !offered.has(file) && compiles(file) && usesSyntax(file));
    if (!taken) return undefined;
    const text = `Another plugin loaded ${path.relative(root, taken)} first. Move matchSyntax() to the start of "plugins".`;
    return { errors: [{ text }] };
  });
}
