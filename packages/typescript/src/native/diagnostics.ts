// TypeScript 7's diagnostics, and our own, as reports about the user's text.
import { mapDiagnostics, sourceSpanOf, type CheckView, type Diagnostic as Finding } from "@match-syntax/checker";
import { LineIndex, type SourceFile, type Span } from "@match-syntax/compiler";
import type * as Sync from "typescript-7/sync";
import {
  firstFailingStage,
  placeBetween,
  sortReports,
  type Place,
  type Position,
  type Report,
} from "../project/report.js";
import { diagnoseView, type Reported } from "../sources/diagnose.js";
import type { Fault } from "../sources/prepare.js";
import { nativeApiTypes } from "../types/native-api.js";
import type { Program } from "./program.js";

const ERROR_CATEGORY = 1;

/** What tsc reports before it emits. */
export function diagnose(program: Program): Report[] {
  const { checked, config, optionsFault, views } = program;
  const refusals = [...views.values()].flatMap((prepared) => {
    return prepared.kind === "refused" ? prepared.faults.map((fault) => fromFault(fault, prepared.source)) : [];
  });
  const found = firstFailingStage([
    () => [...refusals, ...reportsOf(program, checked.getSyntacticDiagnostics())],
    () => [
      ...(optionsFault ? [fromFault(optionsFault)] : []),
      ...reportsOf(program, [...checked.getProgramDiagnostics(), ...checked.getGlobalDiagnostics()]),
    ],
    () => semanticReports(program),
    () => (config.options.noEmit ? declarationReports(program) : []),
  ]);
  return sortReports([...config.errors.map(reportOf), ...found]);
}

export function declarationReports(program: Program): Report[] {
  const { declaration, composite } = program.config.options;
  return declaration || composite ? reportsOf(program, program.checked.getDeclarationDiagnostics()) : [];
}

function semanticReports(program: Program): Report[] {
  const { session, checked, views, config } = program;
  if (config.options.noCheck) return [];
  const inViews = new Map([...views.keys()].map((name) => [name, [] as Reported<Sync.Diagnostic>[]]));
  const reports: Report[] = [];
  for (const diagnostic of checked.getSemanticDiagnostics()) {
    const inView = inViews.get(diagnostic.fileName ?? "");
    if (inView) inView.push(asReported(diagnostic));
    else reports.push(withRelatedMoved(program, diagnostic));
  }
  for (const [name, prepared] of views) {
    if (prepared.kind !== "lowered") continue;
    const { view } = prepared;
    const types = (): ReturnType<typeof nativeApiTypes> =>
      nativeApiTypes({ ...session, project: checked.getProject() }, name);
    const { typescript, own } = diagnoseView(view, inViews.get(name)!, types);
    for (const reported of typescript) reports.push(fromReported(program, view, reported));
    for (const finding of own) reports.push(fromFinding(view, finding));
  }
  return reports;
}

/** Leaves out those about generated code, and those about a refused file. */
export function reportsOf(program: Program, diagnostics: readonly Sync.Diagnostic[]): Report[] {
  return diagnostics.flatMap((diagnostic) => {
    const prepared = program.views.get(diagnostic.fileName ?? "");
    if (!prepared) return withRelatedMoved(program, diagnostic);
    if (prepared.kind === "refused") return [];
    const { view } = prepared;
    return mapDiagnostics(view, [asReported(diagnostic)]).map((reported) => fromReported(program, view, reported));
  });
}

function asReported(original: Sync.Diagnostic): Reported<Sync.Diagnostic> {
  return { code: original.code, start: original.pos, end: original.end, message: messageOf(original), original };
}

function fromReported(program: Program, view: CheckView, reported: Reported<Sync.Diagnostic>): Report {
  return { ...withRelatedMoved(program, reported.original), ...placeIn(view.file, reported) };
}

function withRelatedMoved({ views }: Program, diagnostic: Sync.Diagnostic): Report {
  const related = diagnostic.relatedInformation?.flatMap((part) => {
    const message = messageOf(part);
    const prepared = views.get(part.fileName ?? "");
    if (prepared?.kind !== "lowered") return { ...placeOf(part), message };
    const span = sourceSpanOf(prepared.view, { start: part.pos, end: part.end });
    return span ? { ...placeIn(prepared.view.file, span), message } : [];
  });
  return { ...reportOf(diagnostic), related };
}

function fromFinding({ file }: CheckView, finding: Finding): Report {
  const { code, severity, message } = finding;
  const related = finding.related?.map((part) => ({ ...placeIn(file, part), message: part.message }));
  return { ...placeIn(file, finding), code, severity, message, related };
}

function fromFault({ code, message, place }: Fault, source?: SourceFile): Report {
  return { ...(source && place && placeIn(source, place)), code, severity: "error", message, frame: place?.frame };
}

/** For a diagnostic that is not about a view. */
export function reportOf(diagnostic: Sync.Diagnostic): Report {
  const severity = diagnostic.category === ERROR_CATEGORY ? "error" : "warning";
  return { ...placeOf(diagnostic), code: diagnostic.code, severity, message: messageOf(diagnostic) };
}

function messageOf({ text, messageChain = [] }: Sync.Diagnostic, indent = ""): string {
  return [indent + text, ...messageChain.map((next) => messageOf(next, `${indent}  `))].join("\n");
}

function placeOf({ fileName, startPosition: from, endPosition: to }: Sync.Diagnostic): Place | undefined {
  if (!fileName || !from || !to) return undefined;
  return placeBetween(fileName, from, to);
}

const lineIndexes = new WeakMap<SourceFile, LineIndex>();

function placeIn(source: SourceFile, { start, end }: Span): Place {
  const lines = lineIndexes.get(source) ?? new LineIndex(source.text);
  lineIndexes.set(source, lines);
  const positionOf = (offset: number): Position => {
    const { line, column } = lines.locate(offset);
    return { line, character: column };
  };
  return placeBetween(source.filename, positionOf(start), positionOf(end));
}
