import {
  checkPatterns,
  reportDiagnostics,
  wasChecked,
  type CheckView,
  type Diagnostic,
  type TypeSystem,
} from "@match-syntax/checker";
import type { Span } from "@match-syntax/compiler";
import { faultOf } from "./prepare.js";

/** One of TypeScript's diagnostics. */
export interface Reported<T> extends Span {
  readonly code: number;
  readonly message: string;
  readonly original: T;
}

/** Every span is in the user's text. */
export interface Diagnosis<T> {
  /** Those of TypeScript's diagnostics that are about the user's own code. */
  readonly typescript: readonly Reported<T>[];
  readonly own: readonly Diagnostic[];
  /** Those that were left out, for a comment or for following from another. */
  readonly silenced: readonly (Reported<T> | Diagnostic)[];
}

/** `semantic` is all that TypeScript's checker said of the view. */
export function diagnoseView<T>(view: CheckView, semantic: Reported<T>[], types: () => TypeSystem): Diagnosis<T> {
  try {
    return reportDiagnostics(view, semantic, wasChecked(view, semantic) ? checkPatterns(view, types()) : []);
  } catch (error) {
    // What TypeScript throws to cancel a request is no `Error`.
    if (typeof (error as Error).message !== "string") throw error;
    const { code, message } = faultOf(error, view.file.filename);
    return { typescript: [], own: [{ code, message, severity: "error", start: 0, end: 0 }], silenced: [] };
  }
}
