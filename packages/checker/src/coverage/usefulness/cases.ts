// Splits a type into cases, so finely that each test takes all of a case or none of it, and no further.
import type { Budget } from "../budget.js";
import { append } from "../collections.js";
import { candidatesFor } from "../model/candidates.js";
import { isEmptyMember } from "../model/inhabited.js";
import type { Member, Type } from "../type-system.js";
import type { Case, Entry } from "./case.js";
import { objectCases } from "./object-cases.js";
import { primitiveCases } from "./primitive-cases.js";

/** The cases of each member that some test may match. `entries` is in the order of its rows. */
export function casesOf(type: Type, entries: readonly Entry[], budget: Budget): Map<Member, Case[]> {
  const byMember = new Map<Member, Entry[]>();
  for (const entry of entries) {
    const candidates = candidatesFor(entry.test, type);
    budget.spend(1 + candidates.length);
    for (const member of new Set(candidates)) if (!isEmptyMember(member)) append(byMember, member, entry);
  }
  return new Map(Array.from(byMember, ([member, matching]) => [member, casesOfMember(member, matching, budget)]));
}

export function casesOfMember(member: Member, entries: readonly Entry[], budget: Budget): Case[] {
  if (member.kind === "value" || entries.length === 0) return [{ member, entries, needsArm: !member.isIncidental }];
  return member.kind === "object" ? objectCases(member, entries, budget) : primitiveCases(member, entries, budget);
}
