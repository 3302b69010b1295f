// TypeScript's diagnostics on a view, moved to the user's text.
import { contains, startingWithin, type Span } from "@match-syntax/compiler";
import type { CheckView } from "../view/check-view.js";

/** What is read of a diagnostic. A host adds what else it needs, and gets that back. */
export interface TypeScriptDiagnostic extends Span {
  readonly code: number;
  readonly message: string;
}

const UNREACHABLE_CODE = 7027;
const NAME_NOT_FOUND = new Set([2304, 2339, 2503, 2551, 2552, 2694, 2724, 2833]);

/** The user's text that a span of the view stands for, unless it is scaffolding. */
export function sourceSpanOf({ text, marks }: CheckView, { start, end }: Span): Span | undefined {
  const standIn = marks.standIns.get(start);
  if (standIn && end === standIn.reach) return { start: standIn.source.start, end: standIn.source.end };
  const isCopied = text.segmentAt(start).kind === "copied" && !marks.links.has(start);
  if (!isCopied && !(standIn && end > standIn.reach)) return undefined;
  const sourceStart = isCopied ? text.toOriginal(start) : standIn!.source.start;
  return { start: sourceStart, end: end > start ? Math.max(sourceStart + 1, text.toOriginalEnd(end)) : sourceStart };
}

/** Leaves out the diagnostics about scaffolding, and those that say the same about the same text. */
export function mapDiagnostics<Found extends TypeScriptDiagnostic>(
  view: CheckView,
  diagnostics: readonly Found[],
): Found[] {
  const silenced = silencedQualifierErrors(view, diagnostics);
  const mapped = new Map<string, Found>();
  for (const diagnostic of diagnostics) {
    const span = silenced.has(diagnostic)
      ? undefined
      : (failedTrial(view, diagnostic) ?? sourceSpanOf(view, diagnostic));
    if (!span || isExcused(view, diagnostic, span) || isAboutGeneratedName(view, diagnostic)) continue;
    mapped.set(`${span.start} ${span.end} ${diagnostic.code} ${diagnostic.message}`, { ...diagnostic, ...span });
  }
  return [...mapped.values()].sort((a, b) => a.start - b.start);
}

function failedTrial({ marks }: CheckView, { code, start }: TypeScriptDiagnostic): Span | undefined {
  const trial = marks.trials.get(start);
  return trial?.codes.includes(code) ? { start: trial.source.start, end: trial.source.end } : undefined;
}

function isExcused({ marks }: CheckView, { code, start: viewStart }: TypeScriptDiagnostic, { start }: Span): boolean {
  // A generated statement can be unreachable while the value that it stands for is not.
  if (code === UNREACHABLE_CODE && marks.standIns.has(viewStart)) return true;
  return !!marks.excuses.get(start)?.includes(code);
}

function isAboutGeneratedName(view: CheckView, { message }: TypeScriptDiagnostic): boolean {
  return [...message.matchAll(/'(\$[\w$]+)'/g)].some(([, name]) => view.isGeneratedName(name!));
}

/** A qualifier is tried as a type and as a value, and is wrong only when neither is found. */
function silencedQualifierErrors(
  view: CheckView,
  diagnostics: readonly TypeScriptDiagnostic[],
): Set<TypeScriptDiagnostic> {
  const sorted = diagnostics.toSorted((a, b) => a.start - b.start);
  const inside = (span: Span): TypeScriptDiagnostic[] =>
    startingWithin(sorted, span).filter((found) => contains(span, found));
  const silenced = new Set<TypeScriptDiagnostic>();
  for (const { asType, asValue } of view.marks.qualifiers) {
    const [ofType, ofValue] = [inside(asType), inside(asValue)];
    const notFound = ofType.find(({ code }) => NAME_NOT_FOUND.has(code));
    const isWrong = ofValue.some(({ code }) => NAME_NOT_FOUND.has(code));
    for (const diagnostic of [...ofType, ...ofValue]) if (!isWrong || diagnostic !== notFound) silenced.add(diagnostic);
  }
  return silenced;
}
