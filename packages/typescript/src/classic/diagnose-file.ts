import type { CheckView } from "@match-syntax/checker";
import type * as TS from "typescript";
import { diagnoseView, type Diagnosis, type Reported } from "../sources/diagnose.js";
import { compilerApiTypes } from "../types/compiler-api.js";
import type { TypeScript } from "./internals.js";

/**
 * The final semantic diagnostics of one file, warnings and fixes included, for tsc and for an editor alike.
 * `file` holds the text of `view`, and `semantic` is what `program` itself reports on it. Those that have no place
 * are left out.
 */
export function diagnoseFile(
  ts: TypeScript,
  program: TS.Program,
  file: TS.SourceFile,
  view: CheckView,
  semantic: readonly TS.Diagnostic[] = program.getSemanticDiagnostics(file),
): Diagnosis<TS.Diagnostic> {
  const reported = semantic.filter(({ file }) => file).map((diagnostic) => asReported(ts, diagnostic));
  return diagnoseView(view, reported, () => compilerApiTypes(ts, program, file));
}

export function asReported(ts: TypeScript, original: TS.Diagnostic): Reported<TS.Diagnostic> {
  const { code, start = 0, length = 0, messageText } = original;
  return { code, start, end: start + length, message: ts.flattenDiagnosticMessageText(messageText, "\n"), original };
}
