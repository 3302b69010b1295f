// Turns rows of steps into a backtracking automaton (Le Fessant and Maranget, 2001).
//
// The first row's first test is asked once for all the rows that share it. A row further down joins them if it can
// be moved up, which it can past rows that no value shares with it. When none of a group matches, control falls out
// to the next group. So each row appears exactly once:
//
//     (A, 1) => a          switch (x) {
//     (_, 2) => b            case A: if (y === 1) a; break;
//     (B, 3) => c            case B: if (y === 3) c; break;
//                          }
//                          if (y === 2) b;
import type { Access } from "./access.js";
import { areDisjoint, areLiterals, isSameTest, sameValues } from "./relations.js";
import { isTest, type Step, type Test, type Value } from "./steps.js";

export interface Row<Leaf> {
  readonly steps: readonly Step[];
  /** Control may come back from the leaf. */
  readonly isGuarded: boolean;
  readonly leaf: Leaf;
}

/** Decisions stand in a list, and are tried in turn until a leaf takes the value. */
export type Decision<Leaf> =
  | { readonly kind: "leaf"; readonly row: Row<Leaf> }
  | { readonly kind: "if"; readonly steps: readonly Step[]; readonly then: readonly Decision<Leaf>[] }
  | { readonly kind: "switch"; readonly access: Access; readonly cases: readonly Case<Decision<Leaf>>[] };

export interface Case<Item> {
  readonly test: Equality;
  readonly then: readonly Item[];
}

type Equality = Extract<Test, { kind: "equals" }>;

/** How many rows a later row may be moved past. It keeps the work linear in the number of rows. */
const MAX_SKIPPED = 8;
/** Below this depth rows share nothing more, which bounds the nesting of the output. */
const MAX_DEPTH = 32;

export function decide<Leaf>(rows: readonly Row<Leaf>[], depth = 0): Decision<Leaf>[] {
  const decisions: Decision<Leaf>[] = [];
  const pending = rows.toReversed();
  for (let row = pending.at(-1); row; row = pending.at(-1)) {
    const [step] = row.steps;
    if (!step || !isTest(step) || depth >= MAX_DEPTH) decisions.push(alone(pending.pop()!));
    else if (step.kind === "equals") decisions.push(decideEquality(pending, step, depth));
    else decisions.push(decideTest(pending, step, depth));
  }
  return decisions;
}

/** Whether control never falls out of these decisions. */
export function isSettled<Leaf>(decisions: readonly Decision<Leaf>[]): boolean {
  return decisions.some((decision) => decision.kind === "leaf" && !decision.row.isGuarded);
}

function alone<Leaf>(row: Row<Leaf>): Decision<Leaf> {
  const leaf: Decision<Leaf> = { kind: "leaf", row };
  return row.steps.length === 0 ? leaf : { kind: "if", steps: row.steps, then: [leaf] };
}

function without<Leaf>(row: Row<Leaf>, step: Step): Row<Leaf> {
  const index = row.steps.indexOf(step);
  return { ...row, steps: row.steps.toSpliced(index, 1) };
}

function guardedBy<Leaf>(test: Test, rows: readonly Row<Leaf>[], depth: number): Decision<Leaf> {
  const then = rows.length === 1 ? [alone(rows[0]!)] : decide(rows, depth + 1);
  const only = then.length === 1 ? then[0]! : undefined;
  return only?.kind === "if" ? { ...only, steps: [test, ...only.steps] } : { kind: "if", steps: [test], then };
}

/** Offers `pending` rows to `join` in turn, and leaves those that it does not take. */
function gather<Leaf>(pending: Row<Leaf>[], join: (row: Row<Leaf>) => boolean): void {
  const skipped: Row<Leaf>[] = [];
  while (pending.length > 0 && skipped.length <= MAX_SKIPPED) {
    const row = pending.pop()!;
    const canMoveUp = skipped.every(({ steps }) => areDisjoint(steps, row.steps));
    if (!canMoveUp || !join(row)) skipped.push(row);
  }
  pending.push(...skipped.reverse());
}

function decideTest<Leaf>(pending: Row<Leaf>[], test: Test, depth: number): Decision<Leaf> {
  const group: Row<Leaf>[] = [];
  gather(pending, (row) => {
    const same = row.steps.find((step) => step === test || isSameTest(step, test));
    if (same) group.push(without(row, same));
    return same !== undefined;
  });
  return guardedBy(test, group, depth);
}

function decideEquality<Leaf>(pending: Row<Leaf>[], { access }: Equality, depth: number): Decision<Leaf> {
  const cases = new Cases<Leaf>();
  gather(pending, (row) => {
    const test = row.steps.find((step): step is Equality => step.kind === "equals" && step.access === access);
    return test !== undefined && cases.add(test, without(row, test));
  });
  const [first, second] = cases.all;
  if (!second) return guardedBy(first!.test, first!.then, depth);
  return {
    kind: "switch",
    access,
    cases: cases.all.map(({ test, then }) => ({ test, then: decide(then, depth + 1) })),
  };
}

/** The cases of one `switch`. It runs only the first case that fits, so no row may hide behind an earlier case. */
class Cases<Leaf> {
  readonly all: { test: Equality; then: Row<Leaf>[] }[] = [];
  readonly #byKey = new Map<string, Cases<Leaf>["all"][number]>();
  #hasConstants = false;
  /** Every case but the last takes each value that reaches it. */
  #earlierAreSettled = true;

  add(test: Equality, row: Row<Leaf>): boolean {
    const last = this.all.at(-1);
    const overlapping = this.#overlapping(test.values);
    const mayAlias = this.#hasConstants || !areLiterals(test.values);
    if (overlapping) {
      const fits = sameValues(overlapping.test.values, test.values) && (!mayAlias || overlapping === last);
      if (fits) overlapping.then.push(row);
      return fits;
    }

    const areSettled = this.#earlierAreSettled && (!last || last.then.some(takesAll));
    // A constant may equal any other value, which is harmless only if the earlier case keeps what it gets.
    if (mayAlias && !areSettled) return false;
    this.#earlierAreSettled = areSettled;
    this.#hasConstants = mayAlias;
    const added = { test, then: [row] };
    this.all.push(added);
    for (const { key } of test.values) this.#byKey.set(key, added);
    return true;
  }

  #overlapping(values: readonly Value[]): Cases<Leaf>["all"][number] | undefined {
    return values.map(({ key }) => this.#byKey.get(key)).find((found) => found !== undefined);
  }
}

function takesAll<Leaf>({ steps, isGuarded }: Row<Leaf>): boolean {
  return steps.length === 0 && !isGuarded;
}
