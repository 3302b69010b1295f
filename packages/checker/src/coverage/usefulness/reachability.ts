// Which arms and alternatives some value reaches: usefulness (Maranget 2007), for all arms in one pass.
//
// A *row* is an arm with the patterns that it has yet to match, each at a *place* in the subject. The search takes the
// place of the first row's first pattern, splits its type into *cases*, and goes on in each case with the rows that
// accept it. A first row with nothing left to match is reached. One more row, a wildcard, follows the last arm: the
// match is exhaustive when nothing reaches that.
//
//     match (o) { Some(true) => …, None => …, Some(true) => … }
//
//     o is Some          rows 1, 3, end
//       value is true    rows 1, 3, end    1 is reached, and blocks the others
//       value is false   end               the end is reached: `Some(false)` is missing
//     o is None          rows 2, end       2 is reached. Row 3 never was.
//
// A place that no row tests is never split, which is what ends recursive types. Two things keep the search small:
// - Relevancy, as in rustc. When no test accepts some case, a row with a wildcard there has the fewest rows ahead of it
//   in that case, so it need not be followed into the others. Nor need a row that is already known to be reached.
// - Cases that leave the same rows are explored once.
import { distinct } from "../collections.js";
import { alternativesOf, subPatternsOf, type Pattern } from "../model/pattern.js";
import type { Case } from "./case.js";
import { untestedValues, type Expanded, type Matrix, type Row, type Split } from "./matrix.js";
import { run, type Recursion } from "./trampoline.js";

/** "reached", or else the first few arms that take the row's values. With none, it has no values. */
export type Outcome = "reached" | readonly number[];

/** How many blocking arms an outcome keeps. */
export const MAX_BLOCKERS = 4;

const UNREACHED: Outcome = [];
/** Stands for the values that need an arm and have none. */
const END: Row = { arm: -1, pending: undefined, fallsTo: "none" };

interface Followed extends Row {
  /** Whether its outcome is wanted. Otherwise it is there only to block later rows. */
  readonly isRelevant: boolean;
}

export class Reachability {
  private readonly alternatives = new Map<Pattern, Outcome>();
  private readonly explored = new Map<string, readonly Outcome[]>();
  /** Patterns in which every alternative is reached. */
  private readonly settled = new Set<Pattern>();

  constructor(private readonly matrix: Matrix) {}

  analyze(rows: readonly Row[]): { outcomes: readonly Outcome[]; isExhaustive: boolean } {
    const outcomes = run(this.explore([...rows, END].map((row) => ({ ...row, isRelevant: true }))));
    return { outcomes: outcomes.slice(0, -1), isExhaustive: outcomes.at(-1) !== "reached" };
  }

  isExhaustive(rows: readonly Row[]): boolean {
    const followed = [...rows, END].map((row) => ({ ...row, isRelevant: row === END }));
    return run(this.explore(followed)).at(-1) !== "reached";
  }

  /** The outcome of an alternative, after `analyze`. */
  outcomeOf(alternative: Pattern): Outcome {
    return this.alternatives.get(alternative) ?? UNREACHED;
  }

  private *explore(rows: readonly Followed[]): Recursion<readonly Outcome[]> {
    const key = rows
      .map((row) => `${row.arm} ${row.pending?.id ?? 0}${row.fallsTo[0]}${Number(row.isRelevant)}`)
      .join();
    const known = this.explored.get(key);
    if (known) return known;

    const outcomes = rows.map(() => UNREACHED);
    const open = settleFinishedRows(rows, outcomes);
    if (open.length > 0) {
      const remaining = open.map((index) => rows[index]!);
      const split = this.matrix.split(remaining, remaining[0]!.pending!.place);
      const found = yield* this.exploreCases(split, remaining);
      split.rows.forEach(({ source }, index) => {
        outcomes[open[source]!] = merge(outcomes[open[source]!]!, found[index]!);
      });
    }
    this.explored.set(key, outcomes);
    return outcomes;
  }

  /** The outcome of each of `split.rows`. */
  private *exploreCases(
    split: Split,
    sources: readonly Followed[],
  ): Generator<Recursion<readonly Outcome[]>, Outcome[], readonly Outcome[]> {
    const outcomes = split.rows.map(() => UNREACHED);
    const untested = untestedValues(split);
    const tested = [...split.cases.values()].flat().filter(({ entries }) => entries.length > 0);

    const isRelevant = (index: number, chosen: Case | undefined): boolean => {
      const row = split.rows[index]!;
      if (!sources[row.source]!.isRelevant) return false;
      if (row.arm === END.arm) {
        return outcomes[index] !== "reached" && (chosen ? chosen.needsArm && !untested.needArm : untested.needArm);
      }
      if (chosen && untested.exist && !row.test) return false;
      return outcomes[index] !== "reached" || this.holdsUnreachedAlternative(row);
    };

    for (const chosen of untested.exist ? [undefined, ...tested] : tested) {
      const rows: Followed[] = [];
      const indexes: number[] = [];
      let taker: number | undefined;
      for (const [index, row] of this.matrix.specialize(split, chosen)) {
        const relevant = isRelevant(index, chosen);
        if (taker !== undefined) {
          if (relevant) this.record(split.rows[index]!, (outcomes[index] = merge(outcomes[index]!, [taker])));
        } else if (relevant || row.fallsTo !== "all") {
          rows.push({ ...row, isRelevant: relevant });
          indexes.push(index);
          if (!row.pending && row.fallsTo === "none") taker = row.arm;
        }
      }
      rows.length = rows.findLastIndex((row) => row.isRelevant) + 1;
      if (rows.length === 0) continue;
      const found = yield this.explore(rows);
      rows.forEach((row, position) => {
        const index = indexes[position]!;
        if (row.isRelevant)
          this.record(split.rows[index]!, (outcomes[index] = merge(outcomes[index]!, found[position]!)));
      });
    }
    return outcomes;
  }

  private record({ alternatives }: Expanded, outcome: Outcome): void {
    for (const alternative of alternatives) {
      this.alternatives.set(alternative, merge(this.outcomeOf(alternative), outcome));
    }
  }

  private holdsUnreachedAlternative({ test, pending }: Expanded): boolean {
    if (test && !this.isSettled(test)) return true;
    for (let item = pending; item; item = item.next) if (!this.isSettled(item.pattern)) return true;
    return false;
  }

  private isSettled(pattern: Pattern): boolean {
    this.matrix.budget.spend(1);
    if (this.settled.has(pattern)) return true;
    const isSettled =
      alternativesOf(pattern).every((alternative) => this.outcomeOf(alternative) === "reached") &&
      subPatternsOf(pattern).every((inner) => this.isSettled(inner));
    if (isSettled) this.settled.add(pattern);
    return isSettled;
  }
}

/** Gives an outcome to the leading rows that have matched, and to those they block. Returns the indexes of the rest. */
function settleFinishedRows(rows: readonly Followed[], outcomes: Outcome[]): number[] {
  const open: number[] = [];
  let matched: Row | undefined;
  rows.forEach((row, index) => {
    if (matched && (matched.fallsTo === "none" || matched.arm === row.arm)) {
      outcomes[index] = [matched.arm];
    } else if (row.pending || open.length > 0) {
      open.push(index);
    } else {
      outcomes[index] = "reached";
      if (row.fallsTo !== "all") matched = row;
    }
  });
  return open.slice(0, open.findLastIndex((index) => rows[index]!.isRelevant) + 1);
}

function merge(a: Outcome, b: Outcome): Outcome {
  if (a === "reached" || b === "reached") return "reached";
  if (a.length === 0) return b;
  if (b.every((arm) => a.includes(arm))) return a;
  return distinct([...a, ...b])
    .sort((x, y) => x - y)
    .slice(0, MAX_BLOCKERS);
}
