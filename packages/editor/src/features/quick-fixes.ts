// The edits for the checker's own diagnostics.
import type { Diagnostic as Finding } from "@match-syntax/checker";
import {
  contains,
  walk,
  type MatchExpression,
  type Node,
  type OrPattern,
  type ParsedFile,
  type Span,
} from "@match-syntax/compiler";
import type * as TS from "typescript";
import type { Document } from "../documents/document.js";
import { indentationAt, lineAt, startsLine } from "../lines.js";
import { change, pointAt, toSpan } from "../spans.js";

export const FIXABLE_CODES: readonly number[] = [62010, 62011, 62012];

const TODO = 'throw new Error("todo")';

export function quickFixFor(
  document: Document,
  finding: Finding,
  format: TS.FormatCodeSettings,
): TS.CodeFixAction | undefined {
  const { fileName, repaired } = document;
  const file = document.file!;
  const { fix } = finding;
  const span = repaired.toRepairedSpan(finding);
  const action = (fixName: string, description: string, changes: TS.TextChange[]): TS.CodeFixAction => {
    const textChanges = changes.map((each) => change(repaired.toUserSpan(toSpan(each.span)), each.newText));
    return { fixName, description, changes: [{ fileName, textChanges }] };
  };

  if (fix?.kind === "replace") return action("replacePattern", `Change to '${fix.text}'`, [change(fix.span, fix.text)]);
  const match = file.constructs.findLast(
    (each): each is MatchExpression => each.type === "MatchExpression" && contains(each, span),
  );
  if (fix?.kind === "add-arms" && match) {
    return action("addMissingArms", "Add missing arms", addArms(file, match, fix.patterns, format));
  }
  if (fix?.kind !== "remove") return undefined;
  const arm = match?.arms.find(({ pattern }) => isSame(pattern, span));
  if (match && arm) return action("removeUnreachableArm", "Remove unreachable arm", removeArm(file, match, arm));
  const removal = removeAlternative(file, span);
  return removal && action("removeUnreachableAlternative", "Remove unreachable alternative", [change(removal, "")]);
}

function isSame(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end;
}

/** The offset after the comma that follows an arm, if one does. */
function afterComma({ text }: ParsedFile, arm: Span): number | undefined {
  const spaceAndComma = /(?:\s|\/\/.*$|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/my;
  spaceAndComma.lastIndex = arm.end;
  return spaceAndComma.test(text) ? spaceAndComma.lastIndex : undefined;
}

function addArms(
  file: ParsedFile,
  match: MatchExpression,
  patterns: readonly string[],
  format: TS.FormatCodeSettings,
): TS.TextChange[] {
  const { text } = file;
  const close = match.end - 1;
  const last = match.arms.at(-1);
  const comma = last && afterComma(file, last);
  const arms = patterns.map((pattern) => `${pattern} => ${TODO}`);
  const lastCode = pointAt(text.slice(0, close).trimEnd().length);

  if (last && !/[\r\n]/.test(text.slice(match.open, match.arms[0]!.start)) && !startsLine(text, close)) {
    return [change(pointAt(comma ?? last.end), comma ? ` ${arms.join(", ")},` : `, ${arms.join(", ")}`)];
  }

  const newLine = (/\r?\n/.exec(text.slice(match.open)) ?? /\r?\n/.exec(text))?.[0] ?? format.newLineCharacter ?? "\n";
  const outer = indentationAt(text, match.open);
  const model = match.arms.findLast(({ start }) => startsLine(text, start));
  const indentation = model ? indentationAt(text, model.start) : outer + indentationStep(text, format);
  const lines = arms.map((arm) => `${newLine}${indentation}${arm},`).join("");
  const needsComma = last && !comma && last.body.type !== "BlockStatement";
  const separator = needsComma ? "," : "";
  const added = startsLine(text, close)
    ? change(lastCode, lines)
    : change({ start: lastCode.start, end: close }, lines + newLine + outer);
  if (!last || last.end === lastCode.start) return [{ ...added, newText: separator + added.newText }];
  return needsComma ? [change(pointAt(last.end), separator), added] : [added];
}

/** That of the file's first indented line, or else the editor's. */
function indentationStep(text: string, { convertTabsToSpaces = true, indentSize = 2 }: TS.FormatCodeSettings): string {
  return /^(\t| {2,})[^\s*]/m.exec(text)?.[1] ?? (convertTabsToSpaces ? " ".repeat(indentSize) : "\t");
}

function removeArm(file: ParsedFile, match: MatchExpression, arm: MatchExpression["arms"][number]): TS.TextChange[] {
  const { text } = file;
  const comma = afterComma(file, arm);
  const end = comma ?? arm.end;
  const line = lineAt(text, end);
  if (startsLine(text, arm.start) && /^\s*(\/\/.*)?$/.test(text.slice(end, line.end))) {
    const lineBreak = text.startsWith("\r\n", line.end) ? 2 : 1;
    return [change({ start: lineAt(text, arm.start).start, end: line.end + lineBreak }, "")];
  }
  const previous = match.arms[match.arms.indexOf(arm) - 1];
  const isOnlyComma = previous && /^\s*,\s*$/.test(text.slice(previous.end, arm.start));
  if (!comma && isOnlyComma && arm === match.arms.at(-1)) return [change({ start: previous.end, end }, "")];
  return [change({ start: arm.start, end: end + /^[ \t]*/.exec(text.slice(end))![0].length }, "")];
}

/** The alternative at `span`, with the `|` on one side of it. */
function removeAlternative(file: ParsedFile, span: Span): Span | undefined {
  let found: OrPattern | undefined;
  walk(file.program, (node: Node) => {
    if (!contains(node, span)) return "skip";
    if (node.type === "OrPattern" && node.alternatives.length > 1 && !isSame(node, span)) found = node;
    return undefined;
  });
  const index = found?.alternatives.findIndex((each) => contains(each, span)) ?? -1;
  if (!found || index < 0) return undefined;
  const [previous, own, next] = [index - 1, index, index + 1].map((at) => found!.alternatives[at]);
  return previous ? { start: previous.end, end: own!.end } : { start: own!.start, end: next!.start };
}
