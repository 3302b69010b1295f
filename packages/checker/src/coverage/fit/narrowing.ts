// Follows one pattern down a type, with no regard to the other arms.
import type { Budget } from "../budget.js";
import { cached } from "../collections.js";
import { acceptsKind, candidatesFor } from "../model/candidates.js";
import { unionOf } from "../model/members.js";
import { subPatternsOf, type Pattern, type Test } from "../model/pattern.js";
import type { Member, Type } from "../type-system.js";
import type { Case } from "../usefulness/case.js";
import { casesOfMember } from "../usefulness/cases.js";
import { keyOfPart, typeInCase } from "../usefulness/object-cases.js";

export class Narrowing {
  private readonly known = new Map<Pattern, Map<Type, boolean>>();

  constructor(private readonly budget: Budget) {}

  /** Anything fits `never`: an arm for a case without values is unreachable, but it is no slip. */
  fits(pattern: Pattern, type: Type): boolean {
    if (pattern.kind === "anything" || type.isError || type.members.length === 0) return true;
    const byType = cached(this.known, pattern, () => new Map());
    return cached(byType, type, () =>
      pattern.kind === "or" || pattern.kind === "maybe"
        ? subPatternsOf(pattern).some((inner) => this.fits(inner, type))
        : this.matchingCases(pattern, type).length > 0,
    );
  }

  /** The cases in which the whole of `test` can match. */
  matchingCases(test: Test, type: Type): Case[] {
    const parts = subPatternsOf(test);
    return this.casesAmong(test, candidatesFor(test, type)).filter((chosen) =>
      parts.every((part, index) => this.fits(part, typeOfPart(test, index, [chosen]))),
    );
  }

  /**
   * The cases that the writer most likely means: those that pass the test's own check, then its literal parts, then the
   * others. `misfit` is the index of the first part that would leave none. The part at `ignored` is not applied.
   */
  intendedCases(test: Test, type: Type, ignored?: number): { cases: Case[]; misfit?: number } {
    const isClassTest = test.kind === "shape" && test.head.kind === "instance";
    const members = isClassTest
      ? candidatesFor(test, type)
      : type.members.filter((member) => acceptsKind(test, member));
    let cases = this.casesAmong(test, members);
    const parts = subPatternsOf(test);
    const rank = (index: number): number => ({ value: 0, or: 1 })[parts[index]!.kind as string] ?? 2;
    for (const index of [...parts.keys()].sort((a, b) => rank(a) - rank(b))) {
      if (index === ignored || cases.length === 0) continue;
      const left = cases.filter((chosen) => this.fits(parts[index]!, typeOfPart(test, index, [chosen])));
      if (left.length === 0) return { cases, misfit: index };
      cases = left;
    }
    return { cases };
  }

  private casesAmong(test: Test, members: readonly Member[]): Case[] {
    this.budget.spend(1 + members.length);
    return members
      .flatMap((member) => casesOfMember(member, [{ row: 0, test }], this.budget))
      .filter(({ entries }) => entries.length > 0);
  }
}

/** The type that a field or element of `test` meets in those cases. */
export function typeOfPart(test: Test, index: number, cases: readonly Case[]): Type {
  return unionOf(cases.map((chosen) => typeInCase(chosen, keyOfPart(test, index, chosen))));
}
