import type * as TS from "typescript";
import type { Program, SourceFile } from "./internals.js";

/** The files that import or reference one of `files`, directly or through others. */
export function importersOf(program: TS.Program, files: readonly TS.SourceFile[]): Set<TS.SourceFile> {
  const reasons = (program as Program).getFileIncludeReasons();
  const importers = new Set<TS.SourceFile>();
  const addImportersOf = (file: TS.SourceFile): void => {
    for (const { file: path } of reasons.get((file as SourceFile).path) ?? []) {
      const importer = path && program.getSourceFileByPath(path);
      if (importer) importers.add(importer);
    }
  };
  files.forEach(addImportersOf);
  importers.forEach(addImportersOf);
  return importers;
}
