// A pattern, flattened: steps that must all pass, in an order in which none can throw, and then the bindings.
import type { Constant, Literal, Range } from "../../patterns/core.js";
import type { BindingPattern, Expression, TypeofName } from "../../syntax/nodes.js";
import type { Access } from "./access.js";

/** A value to compare with. Two with the same `key` are equal. Two literals with different keys are not. */
export interface Value {
  readonly key: string;
  readonly pattern: Pick<Literal, "kind" | "value"> | Constant;
}

export type Check =
  | { readonly kind: "equals"; readonly values: readonly Value[] }
  | { readonly kind: "typeof"; readonly name: TypeofName }
  | { readonly kind: "instance"; readonly constructorName: Expression; readonly key: string }
  | { readonly kind: "at-least"; readonly count: number }
  | { readonly kind: "range"; readonly range: Range }
  /** "object" lets functions pass. "list" is an array or a view of a buffer. "exists" is `in`, on the parent. */
  | { readonly kind: "nan" | "non-null" | "defined" | "object" | "list" | "array" | "exists" | "one-code-point" };

/** A question about one part of the subject, with no side effect. */
export type Test = Check & { readonly access: Access; readonly origin: number };

export type Step =
  | Test
  | { readonly kind: "never" }
  /** The first alternative that passes. No later step depends on one that `stores` bindings. */
  | { readonly kind: "either"; readonly alternatives: readonly (readonly Step[])[]; readonly stores?: true }
  /** Always passes. */
  | { readonly kind: "assign"; readonly variable: string; readonly source: Source }
  | { readonly kind: "counter"; readonly counter: string; readonly operator: "===" | "!=="; readonly index: number };

/** Runs all that follows, the guard included, once for each value of `counter` for which `step` passes. */
export interface Retry {
  readonly counter: string;
  readonly count: number;
  readonly step: Step;
}

export type Source =
  | { readonly kind: "access"; readonly access: Access }
  | { readonly kind: "slice"; readonly access: Access; readonly skipFirst: number; readonly skipLast: number }
  | { readonly kind: "other-fields"; readonly access: Access; readonly without: readonly Access[] }
  | { readonly kind: "expression"; readonly expression: Expression }
  | { readonly kind: "literal"; readonly value: number | undefined };

export interface Binding {
  readonly node: BindingPattern;
  readonly source: Source;
  /** The defaults of this name. With a `selector`, that variable holds the index of the one that applies, or -1. */
  readonly fallbacks: readonly Expression[];
  readonly selector?: string;
}

export interface Flattened {
  readonly steps: readonly Step[];
  readonly retries: readonly Retry[];
  readonly bindings: readonly Binding[];
}

export function isTest(step: Step): step is Test {
  return "access" in step;
}
