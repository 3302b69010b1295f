import type { Span } from "@match-syntax/compiler";
import type * as TS from "typescript";

export function toSpan({ start, length }: TS.TextSpan): Span {
  return { start, end: start + length };
}

export function toTextSpan({ start, end }: Span): TS.TextSpan {
  return { start, length: end - start };
}

export function pointAt(offset: number): Span {
  return { start: offset, end: offset };
}

/** Whether they overlap or meet. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** An empty span overlaps only what is on both sides of it. */
export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function change(span: Span, newText: string): TS.TextChange {
  return { span: toTextSpan(span), newText };
}

export function applyChanges(text: string, changes: readonly TS.TextChange[]): string {
  let result = "";
  let cursor = 0;
  for (const { span, newText } of changes.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(cursor, span.start) + newText;
    cursor = span.start + span.length;
  }
  return result + text.slice(cursor);
}
