// What a pattern means, with its spellings and the options resolved. Lowering and checking both read this form.
import type {
  BindingPattern,
  Expression,
  FieldPattern,
  Pattern,
  Primitive,
  TypeofName,
  VariantPattern,
} from "../syntax/nodes.js";

export type Core = Anything | NonNull | Bind | Literal | Constant | Range | TypeOf | Or | List | Shape;

interface Spelled {
  /** The syntax that it came from, without parentheses. */
  readonly node: Pattern;
}

export interface Anything extends Spelled {
  readonly kind: "anything";
}

export interface NonNull extends Spelled {
  readonly kind: "non-null";
}

/** `x` is `x @ _`, and `x!` is `x @ _!`. */
export interface Bind extends Spelled {
  readonly kind: "bind";
  readonly binding: BindingPattern;
  readonly inner: Core;
}

/** Matches by `===`, except that NaN matches NaN. */
export interface Literal extends Spelled {
  readonly kind: "literal";
  readonly value: Primitive;
}

export interface Constant extends Spelled {
  readonly kind: "constant";
  readonly expression: Expression;
}

export interface Range extends Spelled {
  readonly kind: "range";
  readonly low: Literal | Constant | null;
  readonly high: Literal | Constant | null;
  readonly includesHigh: boolean;
  /** "of-constants" when no bound is a literal: numbers or bigints, whichever the bounds hold. */
  readonly domain: "number" | "bigint" | "character" | "of-constants";
}

export interface TypeOf extends Spelled {
  readonly kind: "typeof";
  readonly name: TypeofName;
}

/** Two or more alternatives. */
export interface Or extends Spelled {
  readonly kind: "or";
  readonly alternatives: readonly Core[];
}

export interface Rest {
  readonly binding: BindingPattern | null;
}

/** An array or typed array. Without a rest, `suffix` is empty and the length is exact. */
export interface List extends Spelled {
  readonly kind: "list";
  readonly prefix: readonly Core[];
  readonly rest: Rest | null;
  readonly suffix: readonly Core[];
}

/** An object, array or function that passes `head`, and whose fields match. */
export interface Shape extends Spelled {
  readonly kind: "shape";
  readonly head: Head;
  /** A variant's payload is a field. Its tag is not. */
  readonly fields: readonly Field[];
  /** `...rest`, which leaves out the keys of `fields`. */
  readonly rest: BindingPattern | null;
}

export type Head =
  | { readonly kind: "object" }
  | { readonly kind: "variant"; readonly tag: string; readonly name: string; readonly node: VariantPattern }
  | { readonly kind: "instance"; readonly constructorName: Expression }
  /** `is Array` */
  | { readonly kind: "array" };

export type Key =
  { readonly kind: "named"; readonly name: string } | { readonly kind: "computed"; readonly expression: Expression };

export interface Field {
  readonly key: Key;
  /**
   * - "read": a missing property reads as `undefined`.
   * - "required": the property must exist (`in`).
   * - "optional": `undefined` matches too, and makes the names in `pattern` `undefined`.
   */
  readonly presence: "read" | "required" | "optional";
  readonly pattern: Core;
  /** Replaces `undefined`. With one, `presence` is "read" and `pattern` is a plain binding. */
  readonly fallback: Expression | null;
  /** Null for the payload in `Name(p)`. */
  readonly node: FieldPattern | null;
}
