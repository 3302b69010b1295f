import type { Span } from "../syntax/nodes.js";

/**
 * An error in the new syntax. It is no `SyntaxError`, so Babel's backtracking does not swallow it, and no `Error`,
 * so throwing one while looking ahead is cheap.
 */
export class Fault {
  constructor(
    readonly span: Span,
    readonly reason: string,
    /** "slip": a spelling from Rust, which shows that a pattern was meant. "limit": error 62004. */
    readonly kind: "syntax" | "slip" | "limit" = "syntax",
  ) {}

  static tooDeep(span: Span, what: string, limit: number): Fault {
    return new Fault(span, `This ${what} is nested past the limit of ${limit} levels.`, "limit");
  }
}

/**
 * Where text might be a misspelt form or valid code, the parser reads it as ordinary code and leaves a hint.
 * The hint speaks only if that reading then fails nearby, so it can never refuse a valid file.
 */
export interface Hint {
  /** The first offset that it can cover. */
  readonly start: number;
  covers(offset: number): boolean;
  explain(failure: Fault): Fault;
  /** It speaks only in a file that is known to use the syntax. */
  readonly needsSyntax?: boolean;
  /** It speaks also if a pattern is found in its range, since the arms of a match can read as arrow functions. */
  readonly rejectsPatterns?: boolean;
}

export function isStackOverflow(error: unknown): boolean {
  // The name, because a sandbox such as jest's has its own `RangeError`.
  return (error as Error | undefined)?.name === "RangeError";
}
