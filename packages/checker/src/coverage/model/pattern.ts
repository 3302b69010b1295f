// A pattern as a set of values: without its bindings, and with its constants and classes looked up.
import type { FieldPattern, Pattern as Syntax, TypeofName, VariantPattern } from "@match-syntax/compiler";
import type { Class, Value } from "../type-system.js";
import type { Interval } from "./intervals.js";

export type Pattern = Anything | Or | Maybe | Test;

/** A pattern that itself tells some values from others. */
export type Test = Present | NonNull | Exactly | Range | TypeOf | List | Shape;

interface Written {
  /** Absent from a pattern that the user did not write, such as the test of a variant's tag. */
  readonly node?: Syntax | undefined;
}

export interface Anything extends Written {
  readonly kind: "anything";
}

export interface Or extends Written {
  readonly kind: "or";
  readonly alternatives: readonly Pattern[];
}

/** Matches some of what `pattern` does, and the types do not say which: a constant of type `number`, say. */
export interface Maybe extends Written {
  readonly kind: "maybe";
  readonly pattern: Pattern;
}

/** Anything but an absent property. */
export interface Present extends Written {
  readonly kind: "present";
}

export interface NonNull extends Written {
  readonly kind: "non-null";
}

export interface Exactly extends Written {
  readonly kind: "value";
  readonly value: Value;
}

export interface Range extends Written {
  readonly kind: "range";
  /** A range of strings holds code points. */
  readonly typeof: "number" | "bigint" | "string";
  readonly interval: Interval;
}

export interface TypeOf extends Written {
  readonly kind: "typeof";
  readonly name: TypeofName;
}

export interface List extends Written {
  readonly kind: "list";
  readonly prefix: readonly Pattern[];
  readonly hasRest: boolean;
  readonly suffix: readonly Pattern[];
}

export interface Shape extends Written {
  readonly kind: "shape";
  readonly head: Head;
  /** Each key once. A variant's tag comes first. */
  readonly fields: readonly FieldTest[];
}

export type Head =
  | { readonly kind: "object" | "array" }
  | { readonly kind: "variant"; readonly node: VariantPattern }
  | { readonly kind: "instance"; readonly class: Class };

export interface FieldTest {
  readonly key: string;
  readonly pattern: Pattern;
  /** Absent from a variant's tag and payload. */
  readonly node?: FieldPattern | undefined;
}

export const ANYTHING: Anything = { kind: "anything" };

export function subPatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "or":
      return pattern.alternatives;
    case "maybe":
      return [pattern.pattern];
    case "list":
      return [...pattern.prefix, ...pattern.suffix];
    case "shape":
      return pattern.fields.map((field) => field.pattern);
    default:
      return [];
  }
}

/** The pattern and all that it holds, in source order. */
export function* allPatternsIn(pattern: Pattern): Generator<Pattern> {
  const pending = [pattern];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const inner of subPatternsOf(next).toReversed()) pending.push(inner);
  }
}

/** The alternatives that the user wrote directly in `pattern`. */
export function alternativesOf(pattern: Pattern): readonly Pattern[] {
  return pattern.kind === "or" && pattern.node ? pattern.alternatives : [];
}
