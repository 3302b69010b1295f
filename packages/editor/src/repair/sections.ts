// Finds a small part of a file that has the error, since each trial of a repair parses all of that part.
import type { Span } from "@match-syntax/compiler";
import type { Trial } from "./search.js";

export interface Section extends Span {
  /** Parses a text in this section's place. */
  readonly errorIn: Trial;
}

/** In characters. */
const LONG_SECTION = 2000;

/** A line that most likely starts a top-level statement. */
const SECTION_START = /^(?:export|import|function|async|class|abstract|const|let|var|type|interface|enum|declare)\s/gm;

/**
 * The top-level statements that hold the cause of the error at `offset`. A
 * bracket that was left open gets closed before the next statement.
 */
export function brokenStatements(text: string, offset: number, from: number, errorIn: Trial): Section {
  const starts = [from, ...Array.from(text.matchAll(SECTION_START), ({ index }) => index).filter((at) => at > from)];
  const ends = [...starts.slice(1), text.length];
  const isSound = (first: number, last: number): boolean => !errorIn(text.slice(starts[first], ends[last]));

  const last = starts.findLastIndex((start) => start <= offset);
  if (last === 0 || isSound(0, last - 1)) return { start: starts[last]!, end: ends[last]!, errorIn };
  // Either an earlier statement is unfinished, or what looked like the start of one is in a template or a block.
  let first = 0;
  while (first < last && isSound(first, first)) first++;
  return { start: starts[first]!, end: first < last && isSound(first + 1, last) ? ends[first]! : ends[last]!, errorIn };
}

/** In a long class or function, the member or statement that gives the same error on its own. */
export function narrowed(text: string, offset: number, section: Section): Section {
  const code = text.slice(section.start, section.end);
  const indentation = /^[ \t]+(?=[\w$#@])/m.exec(code)?.[0];
  if (code.length < LONG_SECTION || !indentation) return section;

  const lines = code.matchAll(new RegExp(`^(${indentation}[\\w$#@]|[)}])`, "gm"));
  const starts = Array.from(lines, ({ index }) => section.start + index);
  const [start, end] = [starts.findLast((at) => at <= offset), starts.find((at) => at > offset)];
  if (start === undefined || end === undefined) return section;

  const head = /^[\w ]*\bclass\b/.test(code) ? "class _ {" : "async function* _() {";
  const errorIn: Trial = (member) => {
    const error = section.errorIn(`${head}${member}}`);
    const inMember = (at: number): number => Math.min(Math.max(at - head.length, 0), member.length);
    return error && { ...error, start: inMember(error.start), end: inMember(error.end) };
  };
  const isSameError = errorIn(text.slice(start, end))?.start === offset - start;
  const isRestSound = (): boolean => !section.errorIn(text.slice(section.start, start) + text.slice(end, section.end));
  return isSameError && isRestSound() ? { start, end, errorIn } : section;
}
