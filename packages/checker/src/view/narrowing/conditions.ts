// Tests as conditions. Some tests have no exact condition, so each is written in one of two ways:
// - "may": true of every value that passes, which makes its true branch sound;
// - "sure": true only of values that pass, which makes its false branch sound.
import { call, code, evaluated, joined, type Code } from "../text/code.js";
import { isReachable, isWithin, lineageOf, referenceTo, type Place, type Roots } from "./places.js";
import { canFail, isGroup, UNDEFINED, type Atom, type Test } from "./tests.js";

/** How to refer to places, and whose types matter. */
export interface Scope {
  readonly roots: Roots;
  /** The places whose types the user's code can see, with all that is inside them. */
  readonly observed: readonly Place[];
}

/** Longer chains of `===` and `||` take TypeScript quadratic time, and in the end overflow its flow analysis. */
const MOST_COMPARISONS = 8;
const MOST_ALTERNATIVES = 32;

export function conjunction(conditions: readonly (Code | undefined)[]): Code | undefined {
  const present = conditions.filter((condition) => condition !== undefined);
  return present.length > 0 ? joined(present, " && ") : undefined;
}

export function disjunction(conditions: readonly Code[]): Code {
  return conditions.length === 1 ? conditions[0]! : code`(${joined(conditions, " || ")})`;
}

export function zeros(count: number): string {
  return `[${Array(count).fill(0).join(", ")}]`;
}

/** Undefined when there is nothing to learn. */
export function mayPass(test: Test, scope: Scope): Code | undefined {
  if (test.kind === "capture") return undefined;
  if (!isGroup(test)) return isReachable(test.place, scope.roots) ? mayPassAtom(test, scope) : undefined;
  if (test.kind === "any" && test.parts.length > MOST_ALTERNATIVES) return undefined;
  const parts = test.parts.map((part) => mayPass(part, scope));
  if (test.kind === "all") return conjunction(parts);
  return parts.every((part) => part !== undefined) ? disjunction(parts) : undefined;
}

/** Whether the condition from `mayPass` is sure too, and its false branch narrows all that can be narrowed. */
export function isExact(test: Test, scope: Scope): boolean {
  if (isGroup(test)) return test.parts.length <= MOST_ALTERNATIVES && test.parts.every((part) => isExact(part, scope));
  if (test.kind === "capture") return true;
  if (test.kind === "equals" && test.values.length > MOST_COMPARISONS) return false;
  return canFail(test) && test.kind !== "range" && ownersToFilter(test, scope).length === 0;
}

function mayPassAtom(atom: Atom, scope: Scope): Code | undefined {
  const { roots } = scope;
  const value = referenceTo(atom.place, roots);
  if (atom.kind === "mention") return evaluated(value);
  if (atom.kind === "element") return isObserved(atom.place, scope) ? isPresent(atom, roots) : undefined;

  let native: Code;
  if (atom.kind === "range") native = isOfType(value, atom.types);
  else if (atom.kind === "equals") native = isAmong("mayBeOneOf", atom, roots);
  else native = surelyPasses(atom, roots)!;

  // No type shows that a field is always there, or that a list is always short.
  const passesUndefined = atom.kind === "equals" && atom.values.some(({ text }) => text === UNDEFINED);
  const rulesOutNothing = passesUndefined || (atom.kind === "size" && atom.isOpen);
  const filters = (rulesOutNothing ? [] : ownersToFilter(atom, scope)).map((owner) => {
    const description = describe(atom, owner);
    return description && code`!${call("cannot", referenceTo(owner, roots), description)}`;
  });
  return conjunction([native, ...filters]);
}

/** Undefined when no condition is sure. */
export function surelyPasses(atom: Atom, roots: Roots): Code | undefined {
  const value = referenceTo(atom.place, roots);
  switch (atom.kind) {
    case "equals":
      return isAmong("isOneOf", atom, roots);
    case "typeof":
      return atom.name === "object" ? isObject(value) : isOfType(value, [atom.name]);
    case "nonNull":
      return code`${value} != null`;
    case "nonUndefined":
      return code`${value} !== ${UNDEFINED}`;
    case "nonPrimitive":
      return disjunction([isObject(value), isOfType(value, ["function"])]);
    case "array":
    case "list":
      return call(atom.kind, value);
    case "has":
      return code`${atom.field.key} in ${value}`;
    case "instance":
      return code`${value} instanceof ${atom.constructorName}`;
    case "size":
      if (!atom.isOpen) return code`${value}.length === ${String(atom.size)}`;
      if (atom.size > MOST_COMPARISONS) return code`!${call("isOneOf", code`${value}.length`, below(atom.size))}`;
      return conjunction(Array.from({ length: atom.size }, (_, size) => code`${value}.length !== ${String(size)}`));
    case "range": {
      const type = `{ at: [], typeOf: "${atom.types[0]}" }`;
      const description = describe(atom, atom.place);
      return description && call("must", value, `[${atom.types.length === 1 ? `${type}, ` : ""}${description}]`);
    }
    default:
      return undefined;
  }
}

export function isPresent({ place, after }: Atom & { kind: "element" }, roots: Roots): Code | undefined {
  if (!isReachable(place.parent!, roots)) return undefined;
  const [list, element] = [referenceTo(place.parent!, roots), referenceTo(place, roots)];
  return after === undefined
    ? call("element", list, place.key, element)
    : call("fromEnd", list, zeros(after), element, "0");
}

function isObserved(place: Place, { observed }: Scope): boolean {
  return observed.some((outer) => isWithin(place, outer));
}

/**
 * The places whose union members a helper must sort out by this test, where that shows. TypeScript itself narrows
 * the place that is tested, and its owner by a discriminant, but goes no further out.
 */
export function ownersToFilter(atom: Atom, scope: Scope): Place[] {
  if (scope.observed.length === 0 || (atom.kind === "has" && !atom.isAlone)) return [];
  const lineage = lineageOf(atom.place);
  const nativeCount = atom.kind === "equals" ? 2 : atom.kind === "range" || atom.kind === "size" ? 0 : 1;
  const fromEnd = lineage.findIndex(({ kind }) => kind === "from-end");
  return lineage.filter((owner, index) => {
    if (index < nativeCount || (fromEnd >= 0 && index > fromEnd) || !isReachable(owner, scope.roots)) return false;
    const inner = lineage[index - 1];
    const isBeside = (place: Place): boolean => isWithin(place, owner) && !(inner && isWithin(place, inner));
    return isObserved(owner, scope) || scope.observed.some(isBeside);
  });
}

/** The atom as the `Verdict` type reads it, starting from `owner`. */
export function describe(atom: Atom, owner: Place): string | undefined {
  const path = lineageOf(atom.place).filter((place) => place.id.length > owner.id.length);
  const test = descriptionOf(atom);
  return (
    test &&
    `{ at: [${path
      .map(({ key }) => key)
      .reverse()
      .join(", ")}], ${test} }`
  );
}

function descriptionOf(atom: Atom): string | undefined {
  switch (atom.kind) {
    case "equals":
      return `equals: ${valuesOf(atom)}`;
    case "typeof":
      return atom.name === "object" ? undefined : `typeOf: "${atom.name}"`;
    case "nonNull":
    case "nonPrimitive":
    case "array":
    case "list":
      return `typeOf: "${atom.kind}"`;
    case "has":
      return `has: ${atom.field.key}`;
    case "instance":
      return `instance: ${atom.constructorName}`;
    case "size":
      return `size: ${zeros(atom.size)}, open: ${atom.isOpen}`;
    case "range":
      return atom.bounds;
    default:
      return undefined;
  }
}

function valuesOf({ values }: Atom & { kind: "equals" }): string {
  return `[${values.map(({ text }) => text).join(", ")}]`;
}

function isAmong(helper: "isOneOf" | "mayBeOneOf", atom: Atom & { kind: "equals" }, roots: Roots): Code {
  const { place } = atom;
  const value = referenceTo(place, roots);
  if (atom.values.length > MOST_COMPARISONS) {
    // A predicate narrows the owner of its argument only through `?.`.
    const operand = roots.has(place.id) ? value : code`${referenceTo(place.parent!, roots)}?.[${place.linkedKey}]`;
    return call(helper, operand, valuesOf(atom));
  }
  // From `alias !== true`, TypeScript wrongly concludes that what the alias stands for is falsy.
  const spell = (text: string): string => (helper === "isOneOf" && /^(true|false)$/.test(text) ? `!!${text}` : text);
  return disjunction(atom.values.map(({ text }) => code`${value} === ${spell(text)}`));
}

function below(size: number): string {
  return `[${Array.from({ length: size }, (_, index) => index).join(", ")}]`;
}

function isOfType(value: Code, names: readonly string[]): Code {
  return disjunction(names.map((name) => code`typeof ${value} === "${name}"`));
}

function isObject(value: Code): Code {
  return code`(typeof ${value} === "object" && !${call("isNull", value)})`;
}
