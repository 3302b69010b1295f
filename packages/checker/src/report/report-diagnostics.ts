import type { Diagnostic } from "../diagnostic.js";
import type { CheckView } from "../view/check-view.js";
import { followOnTest, withoutUntypedPatterns } from "./follow-ons.js";
import { mapDiagnostics, type TypeScriptDiagnostic } from "./map-diagnostics.js";
import { messageWithPatterns } from "./parameter-names.js";
import { Suppressions } from "./suppressions.js";

/** A file's diagnostics, in the user's text. */
export interface Report<Found> {
  readonly typescript: Found[];
  readonly own: Diagnostic[];
  readonly silenced: (Found | Diagnostic)[];
}

const NO_OVERLAP = 2367;

/** False under `@ts-nocheck`, and for JavaScript without `checkJs`. */
export function wasChecked(view: CheckView, semantic: readonly TypeScriptDiagnostic[]): boolean {
  return semantic.some(({ start }) => start === view.marks.canary);
}

/** `semantic` is all that TypeScript's type check says of the view, and `found` what `checkPatterns` says. */
export function reportDiagnostics<Found extends TypeScriptDiagnostic>(
  view: CheckView,
  semantic: readonly Found[],
  found: readonly Diagnostic[],
): Report<Found> {
  const mapped = mapDiagnostics(view, semantic);
  if (!wasChecked(view, semantic)) return { typescript: mapped, own: [], silenced: [] };

  const isFollowOn = followOnTest(view.file, found);
  const suppressions = new Suppressions(view.file);
  const own: Diagnostic[] = [];
  const silenced: (Found | Diagnostic)[] = [];
  for (const diagnostic of [...withoutUntypedPatterns(found, mapped), ...completingElseBlocks(view, semantic)]) {
    const isTurnedOff = diagnostic.severity === "warning" && view.options.unreachable === "off";
    (isTurnedOff || suppressions.suppress(diagnostic) ? silenced : own).push(diagnostic);
  }
  const typescript: Found[] = [];
  for (const diagnostic of mapped) {
    if (isFollowOn(diagnostic) || suppressions.suppress(diagnostic)) {
      silenced.push(diagnostic);
      continue;
    }
    const { start, end, code } = diagnostic;
    const message = messageWithPatterns(view, diagnostic);
    // Hosts pass on TypeScript's diagnostics in TypeScript's words, so one that is reworded becomes our own.
    if (message === diagnostic.message) typescript.push(diagnostic);
    else own.push({ start, end, code, severity: "error", message });
  }
  return { typescript, own: [...own, ...suppressions.unused()].sort((a, b) => a.start - b.start), silenced };
}

function completingElseBlocks({ marks }: CheckView, semantic: readonly TypeScriptDiagnostic[]): Diagnostic[] {
  const message =
    "This `else` block can complete, and then the pattern's names would have no values. " +
    "End it with `return`, `throw`, `break`, `continue` or a call that returns `never`.";
  return semantic.flatMap(({ code, start }) => {
    const keyword = code === NO_OVERLAP && marks.completions.get(start);
    return keyword ? [{ ...keyword, code: 62015, severity: "error", message }] : [];
  });
}
