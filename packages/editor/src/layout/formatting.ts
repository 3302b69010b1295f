import { lastIndexAtOrBefore, type Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { indentationAt, lineAt } from "../lines.js";
import { applyChanges, change, toSpan, touches } from "../spans.js";
import type { Skeleton } from "./skeleton.js";

/** Of the edits that format a skeleton, those that are right for the user's text. Patterns and guards only move. */
export function safeFormatting(text: string, { masks }: Skeleton, edits: readonly TS.TextChange[]): TS.TextChange[] {
  const kept = edits.filter(({ span: textSpan, newText }) => {
    const span = toSpan(textSpan);
    const mask = masks[lastIndexAtOrBefore(masks, span.end, ({ start }) => start)];
    if (!mask || !touches(mask, span)) return true;
    const isIndentation = /^[ \t]*$/.test(text.slice(lineAt(text, span.start).start, span.end) + newText);
    return isIndentation && span.end === mask.start;
  });

  const shifted: TS.TextChange[] = [];
  for (const mask of masks) {
    if (text.slice(mask.start, mask.end).includes("\n"))
      shifted.push(...followFirstLine(text, mask, [...kept, ...shifted]));
  }
  return [...kept, ...shifted].sort((a, b) => a.span.start - b.span.start);
}

/** A mask is one line in the skeleton, so its later lines get the change of indentation that its first line got. */
function followFirstLine(text: string, mask: Span, edits: readonly TS.TextChange[]): TS.TextChange[] {
  const { start } = lineAt(text, mask.start);
  const before = indentationAt(text, start);
  const own = edits.filter(({ span }) => span.start >= start && span.start + span.length <= start + before.length);
  const after = applyChanges(
    before,
    own.map(({ span, newText }) => ({ span: { ...span, start: span.start - start }, newText })),
  );
  const masked = text.slice(mask.start, mask.end);
  // The lines of a template, or of a string with a line continuation, are its value.
  if (after === before || /`|\\\r?\n/.test(masked)) return [];
  return [...masked.matchAll(/\n(?![ \t]*\r?\n)/g)]
    .map(({ index }) => mask.start + index + 1)
    .filter((line) => text.startsWith(before, line))
    .map((line) => change({ start: line, end: line + before.length }, after));
}
