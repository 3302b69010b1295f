import type * as TS from "typescript";
import type { Program } from "./internals.js";
import { viewOf } from "./views.js";

/** The refused files, and all whose types may rest on them. What is wrong in these is known only once they compile. */
export function filesUnderRefusal(program: Program): ReadonlySet<TS.Path> {
  const files = program.getSourceFiles();
  const refused = files.filter((file) => viewOf(file)?.prepared.kind === "refused");
  const hasGlobals = refused.some((file) => !file.externalModuleIndicator);
  const paths = new Set((hasGlobals ? files : refused).map(({ path }) => path));
  for (const path of paths) {
    for (const { file: importer } of program.getFileIncludeReasons().get(path) ?? []) if (importer) paths.add(importer);
  }
  return paths;
}
