import type { Construct, Expression, Jump, Node, NodeOf, PatternDeclarator, Span } from "./nodes.js";

export type FunctionNode = NodeOf<
  | "FunctionDeclaration"
  | "FunctionExpression"
  | "ArrowFunctionExpression"
  | "ObjectMethod"
  | "ClassMethod"
  | "ClassPrivateMethod"
>;

export type Loop = NodeOf<"ForStatement" | "ForInStatement" | "ForOfStatement" | "WhileStatement" | "DoWhileStatement">;

export function isConstruct(node: Node): node is Construct {
  const { type } = node;
  return (
    type === "MatchExpression" || type === "MatchesExpression" || type === "LetCondition" || type === "PatternTarget"
  );
}

export function isFunction(node: Node): node is FunctionNode {
  switch (node.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return true;
    default:
      return false;
  }
}

export function isClassField(
  node: Node,
): node is NodeOf<"ClassProperty" | "ClassPrivateProperty" | "ClassAccessorProperty"> {
  return node.type === "ClassProperty" || node.type === "ClassPrivateProperty" || node.type === "ClassAccessorProperty";
}

export function isLoop(node: Node): node is Loop {
  switch (node.type) {
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return true;
    default:
      return false;
  }
}

export function hasImportOrExport({ body }: NodeOf<"Program">): boolean {
  return body.some(({ type }) => /^(Import|Export)/.test(type));
}

export function isStatement({ type }: Node): boolean {
  return /(Statement|Declaration|^TSExportAssignment)$/.test(type) && !type.startsWith("TSTypeParameter");
}

export function isJump(node: Node): node is Jump {
  switch (node.type) {
    case "ReturnStatement":
    case "ThrowStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return true;
    default:
      return false;
  }
}

export function asPatternDeclarator(node: Node): PatternDeclarator | undefined {
  const isPattern = node.type === "VariableDeclarator" && (node.id as Node).type === "PatternTarget";
  return isPattern ? (node as unknown as PatternDeclarator) : undefined;
}

/** Whether `node` only wraps an expression, and leaves its value as it is at run time. */
export function isWrapper(
  node: Node,
): node is NodeOf<
  "ParenthesizedExpression" | "TSAsExpression" | "TSSatisfiesExpression" | "TSNonNullExpression" | "TSTypeAssertion"
> {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return true;
    default:
      return false;
  }
}

/** The expression inside any parentheses and type assertions. */
export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The operands of a chain of `&&`, or the expression alone. */
export function conjunctsOf(condition: Expression): Expression[] {
  const conjuncts: Expression[] = [];
  while (condition.type === "LogicalExpression" && condition.operator === "&&") {
    conjuncts.push(condition.right);
    condition = condition.left;
  }
  return [condition, ...conjuncts.reverse()];
}

export function hasLetCondition(condition: Expression): boolean {
  return conjunctsOf(condition).some((conjunct) => conjunct.type === "LetCondition");
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
