// What one step says about another. Each answer is "surely" or "cannot tell".
import { isTest, type Step, type Test, type Value } from "./steps.js";

export function sameValues(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;
  const keys = new Set(a.map(({ key }) => key));
  return b.every(({ key }) => keys.has(key));
}

export function areLiterals(values: readonly Value[]): boolean {
  return values.every(({ pattern }) => pattern.kind === "literal");
}

export function isSameTest(a: Step, b: Step): boolean {
  if (!isTest(a) || !isTest(b) || a.access !== b.access) return false;
  switch (a.kind) {
    case "equals":
      return b.kind === a.kind && sameValues(a.values, b.values);
    case "typeof":
      return b.kind === a.kind && a.name === b.name;
    case "instance":
      return b.kind === a.kind && a.key === b.key;
    case "at-least":
      return b.kind === a.kind && a.count === b.count;
    case "range":
      return false;
    default:
      return b.kind === a.kind;
  }
}

/** Whether no value passes both. */
export function areDisjoint(a: readonly Step[], b: readonly Step[]): boolean {
  return a.some((left) => b.some((right) => excludes(left, right) || excludes(right, left)));
}

function excludes(a: Step, b: Step): boolean {
  if (!isTest(a) || !isTest(b) || a.access !== b.access) return false;
  if (a.kind === "typeof") return b.kind === "typeof" ? a.name !== b.name : a.name !== "object" && b.kind === "list";
  if (a.kind !== "equals" || !areLiterals(a.values)) return false;
  if (b.kind === "equals") {
    const keys = new Set(a.values.map(({ key }) => key));
    return areLiterals(b.values) && !b.values.some(({ key }) => keys.has(key));
  }
  return a.values.every(({ pattern }) => pattern.kind === "literal" && surelyFails(pattern.value, b));
}

function surelyFails(primitive: unknown, test: Test): boolean {
  switch (test.kind) {
    case "object":
    case "list":
    case "array":
    case "nan":
      return true;
    case "non-null":
      return primitive === null || primitive === undefined;
    case "defined":
      return primitive === undefined;
    case "typeof":
      return typeof primitive !== test.name;
    case "at-least":
      return typeof primitive === "number" && primitive < test.count;
    default:
      return false;
  }
}
