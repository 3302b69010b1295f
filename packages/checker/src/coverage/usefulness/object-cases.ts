import type { Budget } from "../budget.js";
import { append } from "../collections.js";
import { isEmpty } from "../model/inhabited.js";
import { elementType, fieldType, literalType, maxLengthOf, narrowTo, ONLY_ABSENT } from "../model/members.js";
import { allPatternsIn, type List, type Pattern, type Test } from "../model/pattern.js";
import type { Class, Declaration, Elements, ObjectMember, Type } from "../type-system.js";
import { inRowOrder, type Case, type Entry, type Length } from "./case.js";
import { intervalOf } from "./primitive-cases.js";

/** `{ 0: p }` tests an element. A larger index than this is taken for a property that may be absent. */
const MAX_INDEX = 255;
const MAX_LENGTH = 2 ** 32 - 1;

/** Splits objects by the classes that are tested, and arrays by length. */
export function objectCases(member: ObjectMember, entries: readonly Entry[], budget: Budget): Case[] {
  const classes = new Map<Declaration, Class>();
  const byClass = new Map<Declaration, Entry[]>();
  const classless: Entry[] = [];
  for (const entry of entries) {
    const { test } = entry;
    if (test.kind === "shape" && test.head.kind === "instance") {
      classes.set(test.head.class.declaration, test.head.class);
      append(byClass, test.head.class.declaration, entry);
    } else {
      classless.push(entry);
    }
  }
  if (classes.size === 0) return byLength({ member, entries, needsArm: !member.isIncidental }, budget);

  const instances = new Set([member, ...Array.from(classes.values(), (tested) => narrowTo(member, tested))]);
  const cases = Array.from(instances, (instance): Case => {
    const passing = [...instance.lineage].flatMap((ancestor) => byClass.get(ancestor) ?? []);
    budget.spend(passing.length + classless.length);
    return { member: instance, entries: inRowOrder([...passing, ...classless]), needsArm: !instance.isIncidental };
  });
  // An object literal can pose as an instance.
  cases.push({ member, entries: classless, needsArm: false });
  return cases.flatMap((each) => byLength(each, budget));
}

function byLength(whole: Case, budget: Budget): Case[] {
  const { elements } = whole.member as ObjectMember;
  if (!elements || !whole.entries.some(({ test }) => seesLength(test))) return [whole];
  return lengthsOf(elements, whole.entries).flatMap((length) => {
    budget.spend(1 + whole.entries.length);
    if (!hasValues(elements, length.least)) return [];
    return [{ ...whole, length, entries: whole.entries.filter(({ test }) => acceptsLength(test, length)) }];
  });
}

function indexOf(key: string): number | undefined {
  return /^(0|[1-9]\d*)$/.test(key) && Number(key) <= MAX_INDEX ? Number(key) : undefined;
}

function seesLength(test: Test): boolean {
  if (test.kind !== "shape") return test.kind === "list";
  return test.fields.some(({ key, pattern }) => (key === "length" ? isNumeric(pattern) : indexOf(key) !== undefined));
}

function isNumeric(pattern: Pattern): boolean {
  return pattern.kind !== "anything" && pattern.kind !== "present";
}

/** Each length up to where the tests see no more elements; from there, one case for each run of lengths they tell apart. */
function lengthsOf(elements: Elements, entries: readonly Entry[]): Length[] {
  let [fromStart, fromEnd, longestExact] = [elements.prefix.length, elements.suffix.length, -1];
  let longestIndexed = 0;
  const bounds = new Set<number>();
  for (const { test } of entries) {
    if (test.kind === "list" && !test.hasRest) longestExact = Math.max(longestExact, test.prefix.length);
    if (test.kind === "list" && test.hasRest) {
      fromStart = Math.max(fromStart, test.prefix.length);
      fromEnd = Math.max(fromEnd, test.suffix.length);
    }
    for (const { key, pattern } of test.kind === "shape" ? test.fields : []) {
      longestIndexed = Math.max(longestIndexed, (indexOf(key) ?? -1) + 1);
      if (key === "length") for (const bound of wholeBoundsIn(pattern)) bounds.add(bound);
    }
  }
  const visible = Math.max(Math.max(fromStart, longestIndexed) + fromEnd, longestExact + 1, elements.minLength);
  const lengths: Length[] = [];
  const end = elements.rest ? visible - 1 : maxLengthOf(elements);
  for (let length = elements.minLength; length <= end; length++) lengths.push({ visible: length, least: length });
  if (!elements.rest) return lengths;
  const starts = [visible, ...[...bounds].filter((bound) => bound > visible && bound <= MAX_LENGTH)];
  return [...lengths, ...starts.map((least) => ({ visible, least, fromEnd }))];
}

/** The whole numbers at which a pattern starts or stops matching. */
function* wholeBoundsIn(pattern: Pattern): Generator<number> {
  for (const inner of allPatternsIn(pattern)) {
    const interval = inner.kind === "value" || inner.kind === "range" ? intervalOf(inner) : undefined;
    for (const { at, side } of interval ? [interval.low, interval.high] : []) {
      yield side === "before" ? Math.ceil(Number(at)) : Math.floor(Number(at)) + 1;
    }
  }
}

function hasValues({ prefix, rest, suffix }: Elements, length: number): boolean {
  if (length > prefix.length + suffix.length && isEmpty(rest!)) return false;
  return !prefix.slice(0, length).some((type) => isEmpty(type));
}

function acceptsLength(test: Test, { visible, fromEnd }: Length): boolean {
  if (test.kind !== "list") return true;
  if (test.hasRest) return test.prefix.length + test.suffix.length <= visible;
  return fromEnd === undefined && test.prefix.length === visible;
}

/** The type of a field or element in one case of an object. */
export function typeInCase({ member, length }: Case, key: string): Type {
  const object = member as ObjectMember;
  if (!length) return fieldType(object, key);
  if (key === "length") return literalType(length.least);
  const index = Number(key);
  if (String(index) === key && Number.isInteger(index) && index >= 0 && index < length.visible) {
    return elementType(object.elements!, index, length.visible);
  }
  return indexOf(key) === undefined ? fieldType(object, key) : ONLY_ABSENT;
}

/** The key that one of a test's sub-patterns reads, in a case that the test accepts. */
export function keyOfPart(test: Test, index: number, { length }: Case): string {
  if (test.kind === "shape") return test.fields[index]!.key;
  const { prefix, suffix } = test as List;
  return String(index < prefix.length ? index : length!.visible - suffix.length + index - prefix.length);
}
