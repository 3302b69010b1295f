// Where a pattern ends, and which words only start one.
import { tokenIsIdentifier, tt } from "../../babel/tokens.js";
import type { Reader } from "../../reader.js";
import { rustPrefix } from "../slips.js";

/** "open-ended": a statement may end after the pattern, so what extends it must be on the same line. */
export type Ending = "open-ended" | "delimited";

/** Words that may follow a whole pattern. */
export const FOLLOWERS: ReadonlySet<unknown> = new Set(["of", "as", "satisfies", "matches"]);

export function continues(reader: Reader, ending: Ending): boolean {
  return ending === "delimited" || reader.onSameLine;
}

export function atContents(reader: Reader, ending: Ending): boolean {
  return (reader.at(tt.parenL) || reader.at(tt.braceL)) && continues(reader, ending);
}

export function eatBang(reader: Reader, ending: Ending): boolean {
  // `x!=> 1` and `let x!= e` hold no `!=`, but `a matches x != b` does.
  return ending === "delimited" ? reader.eatText("!") : reader.onSameLine && reader.eat(tt.bang);
}

/** Whether the current word is a prefix, as `mut` is in `mut x`, rather than a name. */
export function isPrefix(reader: Reader, keywords: readonly unknown[] = []): boolean {
  const next = reader.nextOnLine();
  return !!next && (tokenIsIdentifier(next.type) ? !FOLLOWERS.has(next.value) : keywords.includes(next.value));
}

export function rejectRustPrefix(reader: Reader): void {
  if ((reader.word === "ref" || reader.word === "box") && isPrefix(reader)) throw rustPrefix(reader);
}
