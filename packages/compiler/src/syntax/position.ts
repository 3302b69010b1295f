// Where a match stands decides whether it can become statements, and so whether its arms may jump.
import type { BlockStatement, MatchExpression, Node, NodeOf, Statement } from "./nodes.js";
import type { ParsedFile } from "./parsed-file.js";
import { isWrapper } from "./queries.js";

/** Parentheses and type assertions around a match do not change its position. */
export type Position =
  /** An `ExpressionStatement`, whose value a block arm may still use. */
  | { readonly kind: "statement"; readonly owner: NodeOf<"ExpressionStatement"> }
  | { readonly kind: "initializer"; readonly owner: NodeOf<"VariableDeclarator"> }
  | { readonly kind: "assignment"; readonly owner: NodeOf<"AssignmentExpression"> }
  | { readonly kind: "return"; readonly owner: NodeOf<"ReturnStatement"> }
  | { readonly kind: "throw"; readonly owner: NodeOf<"ThrowStatement"> }
  | { readonly kind: "arrow-body"; readonly owner: NodeOf<"ArrowFunctionExpression"> }
  | { readonly kind: "arm-value"; readonly owner: NodeOf<"MatchArm"> }
  | { readonly kind: "nested" };

/** The outermost of `node` and the wrappers around it. */
export function withWrappers(node: Node, file: ParsedFile): Node {
  for (let parent = file.parents.get(node)!; isWrapper(parent); parent = file.parents.get(node)!) node = parent;
  return node;
}

export function positionOf(match: MatchExpression, file: ParsedFile): Position {
  const value = withWrappers(match, file);
  const owner = file.parents.get(value)!;
  switch (owner.type) {
    case "ExpressionStatement":
      return { kind: "statement", owner };
    case "VariableDeclarator":
      return { kind: "initializer", owner };
    case "ReturnStatement":
      return { kind: "return", owner };
    case "ThrowStatement":
      return { kind: "throw", owner };
    case "ArrowFunctionExpression":
      return { kind: "arrow-body", owner };
    case "MatchArm":
      return owner.body === value ? { kind: "arm-value", owner } : { kind: "nested" };
    case "AssignmentExpression": {
      const isStatement = file.parents.get(withWrappers(owner, file))!.type === "ExpressionStatement";
      return isStatement && owner.operator === "=" && owner.right === value
        ? { kind: "assignment", owner }
        : { kind: "nested" };
    }
    default:
      return { kind: "nested" };
  }
}

/** The statement that gives a block arm its value. */
export function lastStatementOf(block: BlockStatement): Statement | undefined {
  return block.body.findLast((statement) => statement.type !== "EmptyStatement");
}
