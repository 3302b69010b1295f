import { Cursor } from "./babel/cursor.js";
import type { Fault, Hint } from "./fault.js";

/** What the grammar keeps track of during one parse. */
export class Reader extends Cursor {
  readonly hints: Hint[] = [];
  /** The offsets of the declarators that turned out to have an `else`. */
  readonly declaratorsWithElse = new Set<number>();
  sawSyntax = false;
  sawDecorator = false;
  sawImportOrExport = false;
  patternDepth = 0;
  matchDepth = 0;
  /** The bracket depth of the arm body in which a `>` may close a block, or -1. */
  angleBodyDepth = -1;
  /** The bracket depth of the innermost arm body, in which a `,` ends the arm. */
  armBodyDepth = -1;

  /** The better message that a hint has for a failure of the ordinary reading. */
  explain(failure: Fault): Fault | undefined {
    const explained = this.hints
      .filter((hint) => (this.sawSyntax || !hint.needsSyntax) && hint.covers(failure.span.start))
      .map((hint) => hint.explain(failure));
    return explained.find(({ kind }) => kind === "limit") ?? (failure.kind === "limit" ? undefined : explained[0]);
  }

  /** Speaks with `fault` if the ordinary reading fails from `start` through `end()`. */
  hint(fault: Fault, start: number, end: () => number, more?: Pick<Hint, "needsSyntax" | "rejectsPatterns">): void {
    this.hints.push({ start, covers: (offset) => start <= offset && offset <= end(), explain: () => fault, ...more });
  }
}
