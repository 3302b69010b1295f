// Builds TypeScript's diagnostics over the user's text, from those over a view and from our own.
import { mapDiagnostics, sourceSpanOf, type Diagnostic as Finding } from "@match-syntax/checker";
import type { Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import type { Reported } from "../sources/diagnose.js";
import { withFrame, type Fault } from "../sources/prepare.js";
import { asReported } from "./diagnose-file.js";
import { asDiagnostic, withRelatedAt } from "./convert.js";
import type { Diagnostic, Program, SourceFile, TypeScript } from "./internals.js";
import { viewOf } from "./views.js";

/** A builder stores a diagnostic's file as a path, and looks that up in the next run's program. */
const USER_TEXT_SUFFIX = ".user-text";

const userFiles = new WeakMap<TS.SourceFile, SourceFile>();

/** The file that a diagnostic shows, for one of a checked program. */
function userFileOf(checked: TS.SourceFile): TS.SourceFile {
  const view = viewOf(checked);
  if (!view) return checked;
  if (!userFiles.has(checked)) {
    const { fileName, path, resolvedPath } = checked as SourceFile;
    const names = { fileName, path, resolvedPath: resolvedPath + USER_TEXT_SUFFIX };
    userFiles.set(checked, Object.assign(Object.create(view.original), names));
  }
  return userFiles.get(checked)!;
}

export function findUserFilesByPath(program: Program): void {
  const { getSourceFileByPath } = program;
  program.getSourceFileByPath = (path) => {
    if (!path.endsWith(USER_TEXT_SUFFIX)) return getSourceFileByPath(path);
    const checked = getSourceFileByPath(path.slice(0, -USER_TEXT_SUFFIX.length) as TS.Path);
    return checked && (userFileOf(checked) as SourceFile);
  };
}

function at(checked: TS.SourceFile, { start, end }: Span): Pick<Diagnostic, "file" | "start" | "length"> {
  return { file: userFileOf(checked), start, length: end - start };
}

/** Leaves out those about generated code, and those about a refused file. */
export function relocate(ts: TypeScript, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const prepared = viewOf(diagnostic.file)?.prepared;
    if (!prepared) return withRelatedMoved(diagnostic);
    if (prepared.kind === "refused") return [];
    return mapDiagnostics(prepared.view, [asReported(ts, diagnostic)]).map(fromReported);
  });
}

export function fromReported(reported: Reported<Diagnostic>): Diagnostic {
  return withRelatedMoved({ ...reported.original, ...at(reported.original.file!, reported) });
}

function withRelatedMoved(diagnostic: Diagnostic): Diagnostic {
  return withRelatedAt(diagnostic, (related, inView) => {
    const prepared = viewOf(related.file)?.prepared;
    if (prepared?.kind !== "lowered") return related;
    const span = sourceSpanOf(prepared.view, inView);
    return span && at(related.file!, span);
  });
}

export function fromFinding(ts: TypeScript, checked: TS.SourceFile, finding: Finding): Diagnostic {
  return asDiagnostic(ts, finding, at(checked, finding), (span) => at(checked, span));
}

/** `framed` puts the code frame into the message, for output that has none of its own. */
export function fromFault(
  ts: TypeScript,
  checked: TS.SourceFile | undefined,
  fault: Fault,
  framed: boolean,
): Diagnostic {
  const { code, message, place } = fault;
  return {
    ...(checked && place ? at(checked, place) : { file: undefined, start: undefined, length: undefined }),
    code,
    category: ts.DiagnosticCategory.Error,
    messageText: framed ? withFrame(message, place?.frame) : message,
    frame: place?.frame,
  };
}
