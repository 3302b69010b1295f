// Lists the values that no arm takes. It walks the cases as the search did, into those that are not exhaustive.
import { OverBudget, type Budget } from "../budget.js";
import { sortedByText } from "../collections.js";
import { inhabitedMembers } from "../model/inhabited.js";
import { isNullish } from "../model/members.js";
import type { Test } from "../model/pattern.js";
import type { Case } from "./case.js";
import { casesOfMember } from "./cases.js";
import type { Matrix, Row, Split } from "./matrix.js";
import type { Place } from "./place.js";
import type { Reachability } from "./reachability.js";
import { run, type Recursion } from "./trampoline.js";

/** The case that a missing value has at a place, after the choices that led there. Other places hold anything. */
export interface Choice {
  readonly place: Place;
  readonly case: Case;
  /** Set when the case stands for others too: the pattern for them all. */
  readonly wider?: "_" | "_!";
  /** What the arms test at the place. */
  readonly tests: readonly Test[];
  readonly previous: Choice | undefined;
}

export interface Listener {
  /** A text that orders the cases of a place, since the order of a union differs between versions of TypeScript. */
  describe(choice: Choice): string;
  /** A place that must be split for the choice to be printed, although no arm may test it. */
  discriminantOf(choice: Choice): Place | undefined;
  found(last: Choice): "go-on" | "stop";
}

/** Reports each missing case, until the listener or the budget stops it. Returns whether that was all of them. */
export function listMissing(
  matrix: Matrix,
  reachability: Reachability,
  arms: readonly Row[],
  subject: Place,
  listener: Listener,
): boolean {
  function* visit(rows: readonly Row[], place: Place | undefined, previous?: Choice): Recursion<"go-on" | "stop"> {
    place ??= rows[0]?.pending!.place;
    if (!place) return listener.found(previous!);
    const split = matrix.split(rows, place);
    const tests = split.rows.flatMap(({ test }) => test ?? []);
    const choices = casesToList(split, tests, matrix.budget).map((chosen) => ({ ...chosen, place, tests, previous }));
    matrix.budget.spend(choices.length);
    for (const choice of sortedByText(choices, listener.describe)) {
      const remaining: Row[] = [];
      for (const [, row] of matrix.specialize(split, choice.case)) if (row.fallsTo === "none") remaining.push(row);
      if (reachability.isExhaustive(remaining)) continue;
      if ((yield visit(remaining, listener.discriminantOf(choice), choice)) === "stop") return "stop";
    }
    return "go-on";
  }

  try {
    const unguarded = arms.filter((row) => row.fallsTo === "none");
    return run(visit(unguarded, subject)) === "go-on";
  } catch (error) {
    if (error instanceof OverBudget) return false;
    throw error;
  }
}

function casesToList(
  { place: { type }, cases }: Split,
  tests: readonly Test[],
  budget: Budget,
): Pick<Choice, "case" | "wider">[] {
  const all = inhabitedMembers(type)
    .flatMap((member) => cases.get(member) ?? casesOfMember(member, [], budget))
    .filter(({ needsArm }) => needsArm);
  // What `unknown` or `object` leaves over is best said with `_`, which then takes in its other cases too.
  const isOpen = type.members.some((member) => member.kind === "object" && member.isOpen && member.keys.length === 0);
  const leftOver = isOpen && all.find(({ member, entries }) => member.kind !== "value" && entries.length === 0);
  if (leftOver) return [{ case: leftOver, wider: "_" }];

  const testsOnlyNull = tests.length > 0 && tests.every(({ kind }) => kind === "non-null" || kind === "present");
  const nonNull = testsOnlyNull ? all.find(({ member }) => !isNullish(member)) : undefined;
  const others = all.filter(({ member }) => !nonNull || isNullish(member)).map((each) => ({ case: each }));
  return nonNull ? [...others, { case: nonNull, wider: "_!" }] : others;
}
