import type * as TS from "typescript";
import { importersOf } from "./importers.js";
import type { Program, SourceFile } from "./internals.js";
import { viewOf } from "./views.js";

/** The refused files, and all whose types may rest on them. What is wrong in these is known only once they compile. */
export function filesUnderRefusal(program: Program): ReadonlySet<TS.Path> {
  const files = program.getSourceFiles();
  const refused = files.filter((file) => viewOf(file)?.prepared.kind === "refused");
  const hasGlobals = refused.some((file) => !file.externalModuleIndicator);
  const unchecked = hasGlobals ? files : [...refused, ...importersOf(program, refused)];
  return new Set(unchecked.map((file) => (file as SourceFile).path));
}
