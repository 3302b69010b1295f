// A rough reading of code that does not parse. It knows strings and comments, but not regular expressions or JSX.
import type { Span } from "@match-syntax/compiler";
import { lineAt } from "../lines.js";

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|`(?:\\[^]|[^`\\])*`|["'`].*|[()[\]{}]/g;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export interface OpenBracket {
  readonly offset: number;
  readonly closer: string;
}

/** The brackets that `span` opens and does not close, and a string that it ends in, innermost first. */
export function openBrackets(text: string, { start, end }: Span): OpenBracket[] {
  const open: OpenBracket[] = [];
  for (const { 0: token, index } of text.slice(start, end).matchAll(TOKEN)) {
    const offset = start + index;
    const first = token[0]!;
    if (first in CLOSERS) {
      open.push({ offset, closer: CLOSERS[first]! });
    } else if (open.at(-1)?.closer === token) {
      open.pop();
    } else if (first !== "/" && !")]}".includes(first) && offset + token.length === end) {
      if (token.length === 1 || !token.endsWith(first)) open.push({ offset, closer: first });
    }
  }
  return open.reverse();
}

/** The end of a line, or the start of its closing comment. */
export function endOfCode(text: string, { start, end }: Span): number {
  const last = [...text.slice(start, end).matchAll(TOKEN)].at(-1);
  return last?.[0].startsWith("//") ? start + last.index : end;
}

/** Up to `count` lines with code before the one that holds `offset`, nearest first. */
export function codeLinesBefore(text: string, offset: number, count: number): Span[] {
  const lines: Span[] = [];
  for (let line = lineAt(text, offset); line.start > 0 && lines.length < count;) {
    line = lineAt(text, line.start - 1);
    if (text.slice(line.start, endOfCode(text, line)).trim() !== "") lines.push(line);
  }
  return lines;
}
