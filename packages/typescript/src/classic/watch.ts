// Makes `--watch` notice a change to the package.json that holds a file's options.
import path from "node:path";
import type * as TS from "typescript";
import { packageFilesOf } from "../sources/find-files.js";
import type { CompilerHost, Program, TypeScript } from "./internals.js";
import { viewOf } from "./views.js";

const watched = new WeakMap<CompilerHost, Set<string>>();

export function watchPackageOptions(ts: TypeScript, program: Program, host: CompilerHost): void {
  if (!program.getCompilerOptions().watch) return;
  const sources = program.getSourceFiles().filter((file) => viewOf(file));
  for (const packageFile of packageFilesOf(sources.map(({ fileName }) => fileName))) {
    if (host.watchAffectingFileLocation) watchOnce(host, packageFile);
    else addToLookups(ts, host, packageFile);
  }
}

function watchOnce(host: CompilerHost, packageFile: string): void {
  const files = watched.get(host) ?? new Set();
  if (files.has(packageFile)) return;
  watched.set(host, files.add(packageFile));
  host.watchAffectingFileLocation?.(packageFile, () => host.onInvalidatedResolution?.());
}

/** `--build --watch` watches each package.json that has been looked up, as one is for a file's module format. */
function addToLookups(ts: TypeScript, host: CompilerHost, packageFile: string): void {
  const lookups = host.getModuleResolutionCache?.()?.getPackageJsonInfoCache();
  const options: TS.CompilerOptions = { moduleResolution: ts.ModuleResolutionKind.NodeNext };
  ts.getImpliedNodeFormatForFile(path.join(packageFile, "../any.ts"), lookups, host, options);
}
