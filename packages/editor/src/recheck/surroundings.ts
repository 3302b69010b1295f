// All that a file's diagnostics depend on, besides its own statements.
import { meaningKeyOf, type ResolvedOptions } from "@match-syntax/compiler";
import { importersOf } from "@match-syntax/typescript";
import type * as TS from "typescript";
import { augmentsOthers, structureOf, versionOf } from "../tsserver.js";

export type Surroundings = readonly unknown[];

const PRAGMA = /(@|\/\/\/).*/g;

export function surroundingsOf(
  ts: typeof TS,
  program: TS.Program,
  file: TS.SourceFile,
  options: ResolvedOptions,
): Surroundings {
  const pragmas = file.text.slice(0, file.getStart()).match(PRAGMA);
  return [
    program.getCompilerOptions(),
    structureOf(program),
    JSON.stringify([meaningKeyOf(options), options.unreachable, pragmas, ts.isExternalModule(file)]),
    ...program.getSourceFiles().map((each) => each === file || versionOf(each)),
  ];
}

export function isSame(a: Surroundings, b: Surroundings): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}

/** Whether the file's own types can come back to it through another file: by a cycle of imports, or as globals. */
export function seesItself(ts: typeof TS, program: TS.Program, file: TS.SourceFile): boolean {
  const importers = importersOf(program, [file]);
  return importers.has(file) || [file, ...importers].some((each) => !ts.isExternalModule(each) || augmentsOthers(each));
}
