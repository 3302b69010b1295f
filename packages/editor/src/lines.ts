import type { Span } from "@match-syntax/compiler";

/** The line that holds `offset`, without its line break. */
export function lineAt(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (start > 0 && !"\r\n".includes(text[start - 1]!)) start--;
  while (end < text.length && !"\r\n".includes(text[end]!)) end++;
  return { start, end };
}

export function indentationAt(text: string, offset: number): string {
  const { start, end } = lineAt(text, offset);
  return /^[ \t]*/.exec(text.slice(start, end))![0];
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineAt(text, offset).start, offset).trim() === "";
}

/** Spaces of the same length, with the same lines. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

export function overwrite(text: string, offset: number, replacement: string): string {
  return text.slice(0, offset) + replacement + text.slice(offset + replacement.length);
}
