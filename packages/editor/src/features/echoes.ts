// One mistake gives one diagnostic: these are the others that a syntax error, or its repair, would cause.
import type { Span } from "@match-syntax/compiler";
import type { Document, Fault } from "../documents/document.js";
import { lineAt } from "../lines.js";
import { HOLE } from "../repair/repaired-text.js";
import { pointAt, touches } from "../spans.js";

/** A name is not found, or not used. */
const ABOUT_A_NAME = new Set([2304, 2454, 2503, 2552, 6133, 6138, 6192, 6196, 6198, 6199, 18004]);
/** A function does not return on every path. */
const ABOUT_RETURNS = new Set([2355, 2366, 7030]);
/** A match misses a case, or has an arm too many. */
const ABOUT_COVERAGE = new Set([62010, 62011]);

/** `diagnostic` has its span in the user's text. */
export function echoesFault(document: Document, diagnostic: Fault): boolean {
  const { text, file, faults, repaired } = document;
  if (faults.length === 0) return false;
  const { code, message, start, end } = diagnostic;
  const line = lineAt(text, start);
  const damage: Span[] = repaired.places.length > 0 ? repaired.places : faults;
  if (damage.some((place) => touches(place, line)) || message.includes(HOLE)) return true;

  if (ABOUT_COVERAGE.has(code)) {
    const match = file?.constructs
      .map((construct) => repaired.toUserSpan(construct))
      .findLast((construct) => touches(construct, pointAt(start)));
    return !!match && damage.some((place) => touches(place, match));
  }
  if (ABOUT_RETURNS.has(code)) return repaired.blanks.some((blank) => blank.start > start);
  if (!ABOUT_A_NAME.has(code)) return false;
  const names = new Set(wordsOf(text.slice(start, end)));
  return repaired.blanks.some((blank) => wordsOf(text.slice(blank.start, blank.end)).some((word) => names.has(word)));
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}
