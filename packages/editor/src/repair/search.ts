// Looks for the smallest repair that makes a section parse: insertions first, then more and more blanking.
import type { Span } from "@match-syntax/compiler";
import { blanksFor, insertionsFor } from "./candidates.js";
import { RepairedText } from "./repaired-text.js";

export interface ParseError extends Span {
  readonly code: number;
  readonly reason: string;
}

export type Trial = (text: string) => ParseError | undefined;

const MAX_INSERTIONS = 5;
/** What a trial costs besides its text, in characters. */
const TRIAL_OVERHEAD = 300;

/** Bounds the characters that the trials for one version of a file may parse. */
export class Budget {
  #left: number;

  constructor(fileLength: number) {
    this.#left = 1_500_000 + 4 * fileLength;
  }

  /** False when too little is left. Insertions must leave some for blanking, which is surer to succeed. */
  spend(text: string, reserve: number): boolean {
    const cost = text.length + TRIAL_OVERHEAD;
    if (this.#left < cost * (1 + reserve)) return false;
    this.#left -= cost;
    return true;
  }
}

const TRIALS_KEPT_FOR_BLANKING = 12;

export function repairSection(text: string, errorIn: Trial, budget: Budget): RepairedText {
  const untouched = new RepairedText(text);
  const error = errorIn(text);
  if (!error) return untouched;

  /** Takes the first insertion that ends the errors, or else goes on from the one that gets the furthest. */
  function insert(repaired: RepairedText, at: ParseError, steps: number): RepairedText | undefined {
    let best: { repaired: RepairedText; error: ParseError } | undefined;
    let furthest = repaired.toUser(at.start);
    for (const { offset, added } of insertionsFor(repaired.text, at)) {
      if (!budget.spend(text, TRIALS_KEPT_FOR_BLANKING)) return undefined;
      const candidate = repaired.inserting(offset, added);
      const next = errorIn(candidate.text);
      if (!next) return candidate;
      if (candidate.toUser(next.start) <= furthest) continue;
      furthest = candidate.toUser(next.start);
      best = { repaired: candidate, error: next };
    }
    return best && steps > 1 ? insert(best.repaired, best.error, steps - 1) : undefined;
  }

  const inserted = insert(untouched, error, MAX_INSERTIONS);
  if (inserted) return inserted;

  const blanked = blanksFor(text, error).map((span) => untouched.blanking(span));
  for (const candidate of blanked) {
    if (!budget.spend(text, 0)) break;
    const next = errorIn(candidate.text);
    const mended = next ? next.start >= candidate.blanks[0]!.start && insert(candidate, next, 1) : candidate;
    if (mended) return mended;
  }
  return untouched.blanking({ start: 0, end: text.length });
}
