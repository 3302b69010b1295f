// The parser stops at its first error, and an editor needs a tree after every key. So the text is mended until it parses.
import {
  MatchSyntaxError,
  mayUseSyntax,
  parse,
  parseEdited,
  parseInFull,
  type ParsedFile,
  type SourceFile,
} from "@match-syntax/compiler";
import { RepairedText } from "./repaired-text.js";
import { Budget, repairSection, type ParseError } from "./search.js";
import { brokenStatements, narrowed } from "./sections.js";

export interface Parse {
  /** The tree of `repaired.text`, unless it does not parse. */
  readonly file: ParsedFile | undefined;
  readonly repaired: RepairedText;
  /** The first error of each broken section, in the user's text. */
  readonly errors: readonly ParseError[];
}

const MAX_BROKEN_SECTIONS = 20;

/** The parser reports errors only once it has seen the syntax, so trials start with some. */
const SOME_SYNTAX = "0 matches _;";

/** What is worth a repair in a broken file, though the parser has not come to any of the syntax. */
const SIGN_OF_SYNTAX =
  /\b(if|while)\s*\(\s*let\s|(?<![.\w$])match\s*\(.*\)[ \t]*[{<]|[\w$)\]] matches [A-Z_[({"'\d]|\b(const|let) [A-Z][\w:]*\(.*\)\s*=/;

/**
 * Undefined for a file without the syntax, even a broken one. `earlier` is the version before, if that had the syntax.
 * Its tree may be used up.
 */
export function parseWithRepairs(
  { filename, text }: SourceFile,
  earlier: Pick<Parse, "file"> | undefined,
): Parse | undefined {
  const untouched = new RepairedText(text);
  const quickly = (version: string): ParsedFile | undefined => earlier?.file && parseEdited(earlier.file, version);
  const first = quickly(text) ?? attempt(() => parse(text, filename));
  if (first && !(first instanceof MatchSyntaxError)) return { file: first, repaired: untouched, errors: [] };
  if (!first && !((earlier || SIGN_OF_SYNTAX.test(text)) && mayUseSyntax(text, filename))) return undefined;

  const errorIn = (trial: string): ParseError | undefined => firstError(trial, filename);
  const budget = new Budget(text.length);
  const errors: ParseError[] = [];
  let repaired = untouched;
  let repairedUpTo = 0;
  for (let error = first ?? errorIn(text); error; error = errorIn(repaired.text)) {
    const { code, reason } = error;
    const span = repaired.toUserSpan(error);
    const isStuck = span.start < repairedUpTo || code === 62004 || errors.length === MAX_BROKEN_SECTIONS;
    if (span.start >= repairedUpTo) errors.push({ code, reason, ...span });
    if (isStuck) return first && { file: undefined, repaired: untouched, errors };

    const section = narrowed(text, span.start, brokenStatements(text, span.start, repairedUpTo, errorIn));
    const mended = repairSection(text.slice(section.start, section.end), section.errorIn, budget);
    repaired = repaired.including(mended, section.start);
    repairedUpTo = section.end;
    const file = quickly(repaired.text);
    if (file) return { file, repaired, errors };
  }
  if (errors.length === 0) return undefined;

  let file = attempt(() => parseInFull(repaired.text, filename));
  if (first && !file) {
    // The repair took out the file's only construct, and without one there would be no view.
    repaired = repaired.inserting(repaired.text.length, `\n${SOME_SYNTAX}`);
    file = attempt(() => parseInFull(repaired.text, filename));
  }
  if (file && !(file instanceof MatchSyntaxError)) return { file, repaired, errors };
  return first && { file: undefined, repaired: untouched, errors };
}

function attempt(run: () => ParsedFile | undefined): ParsedFile | MatchSyntaxError | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof MatchSyntaxError) return error;
    throw error;
  }
}

function firstError(text: string, filename: string): ParseError | undefined {
  const outcome = attempt(() =>
    parseInFull(SOME_SYNTAX + text.replace(/^\uFEFF?#!/, (mark) => "/".repeat(mark.length)), filename),
  );
  if (!(outcome instanceof MatchSyntaxError)) return undefined;
  const { code, reason, start, end } = outcome;
  return { code, reason, start: Math.max(0, start - SOME_SYNTAX.length), end: Math.max(0, end - SOME_SYNTAX.length) };
}
