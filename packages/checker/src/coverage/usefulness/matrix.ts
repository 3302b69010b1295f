// The rows that are still in the running, and the one step of the search: splitting them by the cases of a place.
import type { Budget } from "../budget.js";
import { cached } from "../collections.js";
import { inhabitedMembers } from "../model/inhabited.js";
import { ABSENT } from "../model/members.js";
import { subPatternsOf, type Pattern, type Test } from "../model/pattern.js";
import type { Member, Type } from "../type-system.js";
import type { Case, Entry } from "./case.js";
import { casesOf } from "./cases.js";
import { keyOfPart, typeInCase } from "./object-cases.js";
import type { Place } from "./place.js";

/** The patterns that a row has yet to match. Equal lists are one object. A wildcard is never in one. */
export interface Pending {
  readonly id: number;
  readonly place: Place;
  readonly pattern: Pattern;
  readonly next: Pending | undefined;
}

/**
 * Which rows a value can still reach once it has matched this one:
 * - "none": it is taken;
 * - "other-arms": a guard may fail, and does not run again for a later alternative;
 * - "all": the row may not have matched after all.
 */
export type FallsTo = "none" | "other-arms" | "all";

export interface Row {
  readonly arm: number;
  readonly pending: Pending | undefined;
  readonly fallsTo: FallsTo;
}

/** A row with one choice of alternatives at the place that is being split, and without its pattern there. */
export interface Expanded extends Row {
  /** The index of the row that it came from. */
  readonly source: number;
  readonly alternatives: readonly Pattern[];
  readonly test: Test | undefined;
}

export interface Split {
  readonly place: Place;
  readonly rows: readonly Expanded[];
  /** The indexes of the rows without a test. */
  readonly wildcards: readonly number[];
  /** Members that no test accepts are left out. */
  readonly cases: ReadonlyMap<Member, readonly Case[]>;
}

export class Matrix {
  private readonly lists = new Map<Pattern, Map<Place, Map<Pending | undefined, Pending>>>();
  private count = 0;

  constructor(readonly budget: Budget) {}

  prepend(place: Place, pattern: Pattern, next: Pending | undefined): Pending | undefined {
    if (pattern.kind === "anything" || (pattern.kind === "present" && place.type.members.at(-1) !== ABSENT))
      return next;
    this.budget.spend(1);
    const byNext = cached(
      cached(this.lists, pattern, () => new Map()),
      place,
      () => new Map(),
    );
    return cached(byNext, next, () => ({ id: ++this.count, place, pattern, next }));
  }

  split(rows: readonly Row[], place: Place): Split {
    const expanded: Expanded[] = [];
    rows.forEach(({ arm, pending: before, fallsTo }, source) => {
      const { pattern: found, pending } = this.take(before, place);
      const expand = (pattern: Pattern | undefined, alternatives: readonly Pattern[], fallsTo: FallsTo): void => {
        this.budget.spend(1);
        if (pattern?.kind === "maybe") {
          expand(pattern.pattern, alternatives, "all");
        } else if (pattern?.kind === "or") {
          for (const inner of pattern.alternatives) expand(inner, [...alternatives, inner], fallsTo);
        } else {
          const test = pattern?.kind === "anything" ? undefined : pattern;
          expanded.push({ arm, pending, fallsTo, source, alternatives, test });
        }
      };
      expand(found, [], fallsTo);
    });
    const entries: Entry[] = [];
    const wildcards: number[] = [];
    expanded.forEach(({ test }, row) => (test ? entries.push({ row, test }) : wildcards.push(row)));
    return { place, rows: expanded, wildcards, cases: casesOf(place.type, entries, this.budget) };
  }

  /** The rows that accept a case, in order, each with the patterns for the case's fields and elements in front. */
  *specialize({ place, rows, wildcards }: Split, chosen: Case | undefined): Generator<[index: number, row: Row]> {
    const entries = chosen?.entries ?? [];
    const types = new Map<string, Type>();
    for (let tested = 0, untested = 0; tested < entries.length || untested < wildcards.length;) {
      this.budget.spend(1);
      const isTested = (entries[tested]?.row ?? Infinity) < (wildcards[untested] ?? Infinity);
      const index = isTested ? entries[tested++]!.row : wildcards[untested++]!;
      const { arm, fallsTo, test } = rows[index]!;
      let { pending } = rows[index]!;
      const parts = test ? subPatternsOf(test) : [];
      this.budget.spend(parts.length);
      for (let part = parts.length - 1; part >= 0; part--) {
        const pattern = parts[part]!;
        if (pattern.kind === "anything") continue;
        const key = keyOfPart(test!, part, chosen!);
        const type = cached(types, key, () => typeInCase(chosen!, key));
        pending = this.prepend(place.child(key, type), pattern, pending);
      }
      yield [index, { arm, fallsTo, pending }];
    }
  }

  private take(list: Pending | undefined, place: Place): { pattern?: Pattern; pending: Pending | undefined } {
    const skipped: Pending[] = [];
    let found = list;
    for (; found && found.place !== place; found = found.next) skipped.push(found);
    this.budget.spend(skipped.length);
    if (!found) return { pending: list };
    const pending = skipped.reduceRight((next, item) => this.prepend(item.place, item.pattern, next), found.next);
    return { pattern: found.pattern, pending };
  }
}

const namedCounts = new WeakMap<Type, number>();

/** Whether some values at the place are accepted by no test, and whether any of those need an arm. */
export function untestedValues({ place: { type }, cases }: Split): { exist: boolean; needArm: boolean } {
  const members = inhabitedMembers(type);
  const countNamed = (some: Iterable<Member>): number => [...some].filter((member) => !member.isIncidental).length;
  const untested = [...cases.values()].flat().filter(({ entries }) => entries.length === 0);
  const named = cached(namedCounts, type, () => countNamed(members));
  return {
    exist: untested.length > 0 || cases.size < members.length,
    needArm: untested.some(({ needsArm }) => needsArm) || countNamed(cases.keys()) < named,
  };
}
