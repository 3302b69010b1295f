// The syntax tree: Babel's, with parenthesised expressions as nodes, plus the nodes below.
// It keeps every spelling; `patterns/core.ts` holds the smaller form that the later stages read.
import type * as t from "@babel/types";

/** Offsets in the user's text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A Babel node as the parser returns it: with its offsets, and likewise its children. */
export type Parsed<T> = T extends t.Node
  ? Span & { readonly [Key in keyof T as Exclude<Key, keyof Span>]: Parsed<T[Key]> }
  : T extends readonly (infer Item)[]
    ? readonly Parsed<Item>[]
    : T;

export type Identifier = Parsed<t.Identifier>;
export type BlockStatement = Parsed<t.BlockStatement>;
export type Comment = t.Comment & Span;

// Babel's types do not know the added nodes. Widen a child to `Expression`, `Statement` or `Node` before testing it.
export type Expression = Parsed<t.Expression> | MatchExpression | MatchesExpression | LetCondition;
export type Statement = Parsed<t.Statement>;
export type Node = Parsed<t.Node> | AddedNode;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

export type AddedNode =
  MatchExpression | MatchArm | MatchesExpression | LetCondition | PatternTarget | Pattern | RestPattern | FieldPattern;

/** The forms that hold patterns. */
export type Construct = MatchExpression | MatchesExpression | LetCondition | PatternTarget;

/** `match (subjects) { arms }`. As a statement, it is the expression of an `ExpressionStatement`. */
export interface MatchExpression extends Span {
  readonly type: "MatchExpression";
  readonly subjects: readonly Expression[];
  readonly brackets: "braces" | "angles";
  /** The offset of the opening `{` or `<`. */
  readonly open: number;
  readonly arms: readonly MatchArm[];
}

export type Jump = NodeOf<"ReturnStatement" | "ThrowStatement" | "BreakStatement" | "ContinueStatement">;

/** `pattern if guard => body`, without the comma. A bare jump has no semicolon. */
export interface MatchArm extends Span {
  readonly type: "MatchArm";
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly body: Expression | BlockStatement | Jump;
}

/** `subject matches pattern if guard` */
export interface MatchesExpression extends Span {
  readonly type: "MatchesExpression";
  readonly subject: Expression;
  readonly pattern: Pattern;
  readonly guard: Expression | null;
}

/** `let pattern = subject`: an operand of the `&&` chain that is a guard, or the test of an `if` or `while`. */
export interface LetCondition extends Span {
  readonly type: "LetCondition";
  readonly pattern: Pattern;
  readonly subject: Expression;
}

/**
 * A pattern where JavaScript has a binding: a declarator's `id` (in `for … of` too), a parameter, or the `left` of
 * a parameter's `AssignmentPattern`. Its span includes the type annotation.
 */
export interface PatternTarget extends Span {
  readonly type: "PatternTarget";
  readonly pattern: Pattern;
  readonly typeAnnotation?: NodeOf<"TSTypeAnnotation" | "TypeAnnotation">;
  readonly decorators?: readonly NodeOf<"Decorator">[];
}

/** A declarator whose `id` is a pattern. */
export interface PatternDeclarator extends Span {
  readonly type: "VariableDeclarator";
  readonly id: PatternTarget;
  /** Null in `for … of`. */
  readonly init: Expression | null;
  readonly otherwise?: BlockStatement;
  /** The offset of the `else` keyword before `otherwise`. */
  readonly elseStart?: number;
}

export type Pattern =
  | WildcardPattern
  | BindingPattern
  | LiteralPattern
  | ConstantPattern
  | RangePattern
  | OrPattern
  | ParenthesizedPattern
  | ListPattern
  | FieldsPattern
  | VariantPattern
  | TypeofPattern
  | InstancePattern;

/** `_`, `_!` */
export interface WildcardPattern extends Span {
  readonly type: "WildcardPattern";
  readonly nonNull: boolean;
}

/** `x`, `mut x`, `x!`, `x @ pattern` */
export interface BindingPattern extends Span {
  readonly type: "BindingPattern";
  readonly id: Identifier;
  readonly mutable: boolean;
  readonly nonNull: boolean;
  readonly pattern: Pattern | null;
}

export type Primitive = string | number | bigint | boolean | null | undefined;

/** A literal, with its sign, or one of `undefined`, `NaN` and `Infinity`. */
export interface LiteralPattern extends Span {
  readonly type: "LiteralPattern";
  readonly value: Primitive;
}

/** `MAX`, `Color.Red`, `this.mode` */
export interface ConstantPattern extends Span {
  readonly type: "ConstantPattern";
  readonly expression: Expression;
}

export type RangeBound = LiteralPattern | ConstantPattern;

export interface RangePattern extends Span {
  readonly type: "RangePattern";
  readonly low: RangeBound | null;
  readonly operator: ".." | "..=" | "...";
  readonly high: RangeBound | null;
}

/** Its span includes a leading `|`, after which one alternative is enough. */
export interface OrPattern extends Span {
  readonly type: "OrPattern";
  readonly alternatives: readonly Pattern[];
}

export interface ParenthesizedPattern extends Span {
  readonly type: "ParenthesizedPattern";
  readonly pattern: Pattern;
}

/** `[p, q]`, `(p, q)`, and the parentheses of a variant. */
export interface ListPattern extends Span {
  readonly type: "ListPattern";
  readonly brackets: "square" | "round";
  readonly elements: readonly (Pattern | RestPattern)[];
}

/** `..`, `rest @ ..`, `...rest` */
export interface RestPattern extends Span {
  readonly type: "RestPattern";
  readonly binding: BindingPattern | null;
}

/** `{ … }`, alone or after a variant or class name. */
export interface FieldsPattern extends Span {
  readonly type: "FieldsPattern";
  readonly fields: readonly (FieldPattern | RestPattern)[];
}

/** `key: pattern`, `key?: pattern`, `key: name = fallback`, or a shorthand, whose `key` is its binding's `id`. */
export interface FieldPattern extends Span {
  readonly type: "FieldPattern";
  readonly key: Expression;
  readonly computed: boolean;
  readonly shorthand: boolean;
  readonly optional: boolean;
  readonly pattern: Pattern;
  readonly fallback: Expression | null;
}

/** `None`, `Some(p)`, `Message::Move { x }` */
export interface VariantPattern extends Span {
  readonly type: "VariantPattern";
  /** The names before the last `::`. */
  readonly qualifier: readonly Identifier[];
  readonly name: Identifier;
  readonly contents: ListPattern | FieldsPattern | null;
}

export type TypeofName = "string" | "number" | "boolean" | "bigint" | "symbol" | "function" | "object";

/** `is string` */
export interface TypeofPattern extends Span {
  readonly type: "TypeofPattern";
  readonly name: TypeofName;
}

/** `is Point`, `is geo.Point { x }`, `is Array` */
export interface InstancePattern extends Span {
  readonly type: "InstancePattern";
  readonly constructorName: Expression;
  readonly contents: FieldsPattern | null;
}
