// The nodes that stand for the added syntax in Prettier's tree.
import type { AddedNode, Span } from "@match-syntax/compiler";
import type { Tree } from "./stock.js";

/** Each kind of form, with the fields that hold its children, in source order. */
export const CHILDREN = {
  MatchExpression: ["subjects", "arms"],
  MatchArm: ["pattern", "guard", "body"],
  MatchesExpression: ["left", "pattern", "guard"],
  LetCondition: ["pattern", "subject"],
  PatternTarget: ["pattern", "typeAnnotation"],
  WildcardPattern: [],
  BindingPattern: ["pattern"],
  RangePattern: ["low", "high"],
  OrPattern: ["alternatives"],
  ParenthesizedPattern: ["pattern"],
  ListPattern: ["elements"],
  RestPattern: [],
  FieldsPattern: ["fields"],
  FieldPattern: ["key", "pattern", "fallback"],
  VariantPattern: ["contents"],
  TypeofPattern: [],
  InstancePattern: ["constructorName", "contents"],
  /** `if test` */
  Guard: ["test"],
  /** Those that the added syntax needs, and that the stock printer cannot know of. */
  Parentheses: ["expression"],
  /** A parameter's pattern with its decorators. */
  Decorated: ["decorators", "expression"],
} as const satisfies Record<string, readonly string[]>;

export type Kind = keyof typeof CHILDREN;

/** `syntax` is the compiler's node, which has the details that are not children. */
export interface Form<Of extends Kind = Kind> extends Tree {
  readonly form: Of;
  readonly syntax: Extract<AddedNode, { type: Of }>;
}

/** The child that an expression starts with. */
export const FIRST_CHILD: Readonly<Record<string, string>> = {
  BinaryExpression: "left",
  LogicalExpression: "left",
  MatchesExpression: "left",
  ConditionalExpression: "test",
  TSAsExpression: "expression",
  TSSatisfiesExpression: "expression",
  TSNonNullExpression: "expression",
  ChainExpression: "expression",
  MemberExpression: "object",
  OptionalMemberExpression: "object",
  CallExpression: "callee",
  OptionalCallExpression: "callee",
  TaggedTemplateExpression: "tag",
};

const FILLER = { type: "SpreadElement", argument: { type: "ThisExpression" } };

/**
 * The stock printer lays a node out by the types of its parent and children. So a form poses as the node whose
 * treatment it should get: `f(match … { … })` hugs as `f({ … })` does, and an arm's body is an arrow function's.
 */
const DISGUISES: Partial<Record<Kind, Tree>> = {
  MatchExpression: { type: "ObjectExpression", properties: [FILLER] },
  MatchArm: { type: "ArrowFunctionExpression", params: [] },
  MatchesExpression: { type: "BinaryExpression", operator: "instanceof", right: FILLER.argument },
  LetCondition: { type: "ThisExpression" },
  PatternTarget: { type: "ArrayPattern", elements: [] },
  Parentheses: { type: "ParenthesizedExpression" },
  Decorated: { type: "ChainExpression" },
};

export function createForm(form: Kind, { start, end }: Span, fields: object): Tree {
  return { type: `Added${form}`, ...DISGUISES[form], form, start, end, range: [start, end], ...fields };
}

export function isForm<Of extends Kind>(node: Tree | null | undefined, ...kinds: Of[]): node is Form<Of> {
  return kinds.includes(node?.form);
}

/** The stock type of a node, or its kind if it is a form. */
export const kindOf = (node: Tree): string => node.form ?? node.type;

export const isMatchStatement = (node: Tree): boolean =>
  node.type === "ExpressionStatement" && isForm(node.expression, "MatchExpression");
