// unplugin's `transform` is not used here: it loses the code frame, and reads files in other plugins' namespaces.
import fs from "node:fs/promises";
import path from "node:path";
import type { Message, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { compileFile, usesSyntax, withInlineMap, type Compiled } from "../core/compile-file.js";
import { listFirst } from "../core/problem.js";
import type { Settings } from "../core/settings.js";
import { checkOnStart } from "./check.js";
import { messageOf } from "./message.js";

// esbuild runs its filters in Go, whose regular expressions cannot look ahead.
const SCRIPTS = { filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: "file" };
const SCRIPT_LOADER = /^([jt]sx?|default)$/;

export function esbuildHooks(settings: Settings): Pick<Plugin, "setup"> {
  return { setup: (build) => setup(build, settings) };
}

function setup(build: PluginBuild, settings: Settings): void {
  const { absWorkingDir: root = process.cwd(), loader: loaders = {}, sourcemap } = build.initialOptions;
  const verdict = checkOnStart(build, settings, root);
  const offered = new Set<string>();
  let watchesInputs = false;

  build.onStart(() => {
    offered.clear();
    watchesInputs = false;
  });

  // Any result, even one that only names files to watch, keeps the file from every later plugin.
  build.onLoad(SCRIPTS, async (module) => {
    const file = module.path;
    offered.add(file);
    if (!settings.compiles(file) || isData(module)) return undefined;
    const compiled = compileFile(await fs.readFile(file, "utf8"), file, settings.options);
    if (!compiled) return undefined;
    const inputs = watchesInputs ? [] : verdict().inputs;
    watchesInputs = true;
    const watchFiles = [file, compiled.packageFile ?? [], compiled.missingFiles, inputs].flat();
    return { ...resultOf(compiled, file), watchFiles };
  });

  build.onEnd(({ errors }) => {
    const taken = errors
      .flatMap(fileOf)
      .find((file) => !offered.has(file) && settings.compiles(file) && usesSyntax(file));
    return taken ? { errors: [{ text: listFirst("Another plugin", taken) }] } : undefined;
  });

  function isData(module: OnLoadArgs): boolean {
    return "type" in module.with || !SCRIPT_LOADER.test(loaders[path.extname(module.path)] ?? "default");
  }

  function resultOf(compiled: Compiled, file: string): OnLoadResult {
    if ("code" in compiled) {
      const map = { ...compiled.map, sources: [encodeURIComponent(path.basename(file))] };
      return { contents: sourcemap ? withInlineMap(compiled.code, map) : compiled.code, loader: "default" };
    }
    const { problem } = compiled;
    const isReported = verdict().problems.some(({ code, place }) => code === problem.code && place?.file === file);
    // The check has failed the build already, and an empty CommonJS module satisfies any import.
    return isReported ? { contents: "module.exports = {};" } : { errors: [messageOf(problem, root)] };
  }

  /** The file of an error that esbuild or another plugin found. */
  function fileOf({ location, text }: Message): string[] {
    return location && !/^TS\d+: /.test(text) ? [path.resolve(root, location.file)] : [];
  }
}
