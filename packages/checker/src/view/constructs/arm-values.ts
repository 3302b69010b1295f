// Where an arm's value comes from.
import { isJump, lastStatementOf, type MatchExpression, type Node } from "@match-syntax/compiler";
import { withoutParentheses } from "../patterns/subjects.js";

export type Ending =
  /** `node` is the arm's body, or an expression statement. */
  | { readonly kind: "value"; readonly node: Node; readonly expression: Node }
  /** The value is `undefined` when the statement completes, which it always can. */
  | { readonly kind: "nothing"; readonly node: Node }
  /** The same, but only TypeScript knows whether the statement can complete. */
  | { readonly kind: "nothing-or-jump"; readonly node: Node }
  | { readonly kind: "missing-else"; readonly node: Node };

export function endingsOfArm(body: Node): Ending[] {
  if (body.type === "BlockStatement" || isJump(body)) return endingsOf(body);
  return [{ kind: "value", node: body, expression: body }];
}

function endingsOf(node: Node): Ending[] {
  switch (node.type) {
    case "ExpressionStatement":
      return [{ kind: "value", node, expression: node.expression }];
    case "BlockStatement": {
      const last = lastStatementOf(node);
      return last ? endingsOf(last) : [{ kind: "nothing", node }];
    }
    case "IfStatement":
      return [...endingsOf(node.consequent), ...(node.alternate ? endingsOf(node.alternate) : [missingElse(node)])];
    case "TryStatement":
      return [...endingsOf(node.block), ...(node.handler ? endingsOf(node.handler.body) : [])];
    case "SwitchStatement":
    case "LabeledStatement":
    case "DoWhileStatement":
      return [{ kind: "nothing-or-jump", node }];
    case "WhileStatement":
    case "ForStatement":
      return [{ kind: !node.test || node.test.type === "BooleanLiteral" ? "nothing-or-jump" : "nothing", node }];
    default:
      return isJump(node) ? [] : [{ kind: "nothing", node }];
  }
}

function missingElse(node: Node): Ending {
  return { kind: "missing-else", node };
}

/** The match that `expression` is, but for parentheses. */
export function asMatch(expression: Node): MatchExpression | undefined {
  const inner = withoutParentheses(expression);
  return inner.type === "MatchExpression" ? inner : undefined;
}

/** The endings that give a match its value, through any matches that are the value of an arm. */
export function endingsOfMatch(match: MatchExpression): Ending[] {
  return match.arms
    .flatMap(({ body }) => endingsOfArm(body))
    .flatMap((ending) => {
      const inner = ending.kind === "value" && asMatch(ending.expression);
      return inner ? endingsOfMatch(inner) : [ending];
    });
}

/** The text of an ending that is a primitive literal. */
export function literalOf(ending: Ending, text: string): string | undefined {
  if (ending.kind === "nothing" || ending.kind === "missing-else") return "void 0";
  if (ending.kind !== "value") return undefined;
  const node = withoutParentheses(ending.expression);
  const unsigned = node.type === "UnaryExpression" && node.operator === "-" ? node.argument : node;
  const isLiteral =
    /^(String|Numeric|BigInt|Boolean|Null)Literal$/.test(unsigned.type) ||
    (node.type === "TemplateLiteral" && node.expressions.length === 0);
  const literal = text.slice(node.start, node.end);
  return isLiteral && !/[\r\n\u2028\u2029]/.test(literal) ? literal : undefined;
}
