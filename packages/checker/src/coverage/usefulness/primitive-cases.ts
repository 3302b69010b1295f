import type { Budget } from "../budget.js";
import { append } from "../collections.js";
import { admitsPartOf } from "../model/candidates.js";
import { cutLine, intervalAt, positionOf, type Interval } from "../model/intervals.js";
import type { Test } from "../model/pattern.js";
import type { PrimitiveMember, Value } from "../type-system.js";
import { inRowOrder, type Case, type Entry } from "./case.js";

/** Splits strings, numbers, bigints or symbols by the literals and ranges that are tested. */
export function primitiveCases(member: PrimitiveMember, entries: readonly Entry[], budget: Budget): Case[] {
  const hasRanges = entries.some(({ test }) => test.kind === "range");
  const onLine: { entry: Entry; interval: Interval }[] = [];
  const byValue = new Map<Value, Entry[]>();
  const takingAll: Entry[] = [];
  for (const entry of entries) {
    const interval = hasRanges ? intervalOf(entry.test) : undefined;
    if (interval) onLine.push({ entry, interval });
    else if (entry.test.kind === "value") append(byValue, entry.test.value, entry);
    else takingAll.push(entry);
  }

  const caseOf = (own: readonly Entry[], needsArm: boolean): Case => {
    budget.spend(1 + takingAll.length);
    return { member, entries: inRowOrder([...own, ...takingAll]), needsArm: needsArm && !member.isIncidental };
  };
  // Only ranges can use up numbers and bigints. Otherwise some value is left that no literal names.
  const isLine = hasRanges && member.typeof !== "string";
  const cases = isLine ? [] : [caseOf([], true)];
  if (hasRanges) {
    const { pieces, within } = cutLine(onLine.map(({ interval }) => interval));
    const taking = pieces.map((): Entry[] => []);
    for (const { entry, interval } of onLine) {
      const { from, to } = within(interval);
      budget.spend(Math.max(0, to - from));
      for (let index = from; index < to; index++) taking[index]!.push(entry);
    }
    pieces.forEach((part, index) => {
      if (admitsPartOf(member, { interval: part })) cases.push({ ...caseOf(taking[index]!, isLine), part });
    });
  }
  if (isLine && member.typeof === "number") {
    cases.push({ ...caseOf(byValue.get(NaN) ?? [], true), part: "NaN" });
    byValue.delete(NaN);
  }
  for (const own of byValue.values()) cases.push(caseOf(own, false));
  return cases;
}

export function intervalOf(test: Test): Interval | undefined {
  if (test.kind === "range") return test.interval;
  const position = test.kind === "value" ? positionOf(test.value) : undefined;
  return position === undefined ? undefined : intervalAt(position);
}
