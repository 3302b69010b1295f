// Guesses at what is missing from half-typed code, likeliest first. The parser tells which guess is right.
import type { Span } from "@match-syntax/compiler";
import { indentationAt, lineAt, startsLine } from "../lines.js";
import { codeLinesBefore, endOfCode, openBrackets } from "./brackets.js";
import { HOLE } from "./repaired-text.js";

export interface Candidate {
  readonly offset: number;
  readonly added: string;
}

/** What may follow a pattern. An arm gets a guard, so that it takes no value from the arms after it. */
const AFTER_PATTERN = [` if ${HOLE} => ${HOLE},`, ` = ${HOLE}`];
const ENDINGS = ["", ",", ...AFTER_PATTERN, ` => ${HOLE},`, ";", " {}", " >;"];

/** The parser can read on for some lines before it fails. */
const LINES_BACK = 3;
const MAX_CLOSERS = 4;
const MAX_BLOCKS_OUT = 4;

export function* insertionsFor(text: string, error: Span): Generator<Candidate> {
  const unclosedString = /(["'])[\w-]*/y;
  unclosedString.lastIndex = error.start;
  const quote = unclosedString.exec(text);
  if (quote) yield { offset: unclosedString.lastIndex, added: quote[1]! };

  for (const offset of suspectPlaces(text, error.start)) {
    const line = lineAt(text, offset);
    const closers = openBrackets(text, { start: line.start, end: endOfCode(text, line) })
      .filter((bracket) => bracket.offset < offset)
      .map(({ closer }) => closer);
    const hole = /[\w$]/.test(text[offset - 1] ?? "") ? ` ${HOLE}` : HOLE;
    for (let count = Math.min(closers.length, MAX_CLOSERS); count >= 0; count--) {
      const closing = closers.slice(0, count).join("");
      const outer = closers.slice(count).join("");
      for (const ending of outer ? [...ENDINGS, ...AFTER_PATTERN.map((each) => each + outer)] : ENDINGS) {
        if (closing || ending) yield { offset, added: closing + ending };
        yield { offset, added: hole + closing + ending };
      }
    }
  }

  // Brackets that were opened on earlier lines. The line break ends any comment.
  const offset = text.slice(0, error.start).trimEnd().length;
  let closing = "\n";
  for (const { closer } of openBrackets(text, { start: 0, end: offset }).slice(0, MAX_CLOSERS)) {
    yield { offset, added: (closing += closer) };
  }
  yield { offset, added: "\n>" };
}

/** Where the user may have stopped typing. */
function suspectPlaces(text: string, error: number): Set<number> {
  const [bracket] = openBrackets(text, { start: 0, end: error });
  const earlier = [...codeLinesBefore(text, error, LINES_BACK), ...(bracket ? [lineAt(text, bracket.offset)] : [])];
  const lineEnds = earlier.map((line) => endOfCode(text, line)).filter((end) => !opensBlock(text, end));
  const onItsLine = [error, endOfCode(text, lineAt(text, error))];
  const unfinished = lineEnds.slice(0, 1).filter((end) => !/[,;}]\s*$/.test(text.slice(lineAt(text, end).start, end)));
  return new Set([...unfinished, ...(startsLine(text, error) ? lineEnds : []), ...onItsLine, ...lineEnds]);
}

/** Whether the code of a line ends with an opening bracket, and the next line is indented for it. */
function opensBlock(text: string, end: number): boolean {
  const line = lineAt(text, end);
  const next = line.end + text.slice(line.end).search(/\S|$/);
  const isIndented = indentationAt(text, next).length > indentationAt(text, end).length;
  return isIndented && /[([{<]\s*$/.test(text.slice(line.start, end));
}

/** Parts to leave out, smallest first: the token, the rest of its line, single lines, then blocks by indentation. */
export function blanksFor(text: string, error: Span): Span[] {
  const line = lineAt(text, error.start);
  const token = { start: error.start, end: Math.min(Math.max(error.end, error.start + 1), line.end) };
  const spans = [token, { start: error.start, end: line.end }, line, ...codeLinesBefore(text, error.start, LINES_BACK)];

  let indentation = indentationAt(text, error.start).length + 1;
  const blocks: Span[] = [];
  for (const { start } of [line, ...codeLinesBefore(text, error.start, Infinity)]) {
    if (indentationAt(text, start).length >= indentation) continue;
    indentation = indentationAt(text, start).length;
    if (blocks.push(blockAt(text, start, indentation)) === MAX_BLOCKS_OUT) break;
  }
  return [...spans, ...blocks].filter(({ start, end }) => start < end);
}

/** A line, the lines under it that are indented further, and the line that closes them. */
function blockAt(text: string, start: number, indentation: number): Span {
  const rest = new RegExp(
    `.*(\\r?\\n([ \\t]{${indentation + 1},}.*|[ \\t]*$|[ \\t]{${indentation}}[)\\]}>].*))*`,
    "my",
  );
  rest.lastIndex = start;
  return { start, end: start + rest.exec(text)![0].length };
}
