// Where the value of a match comes from.
import {
  isJump,
  lastStatementOf,
  unwrap,
  type MatchExpression,
  type Node,
  type NodeOf,
  type Statement,
} from "@match-syntax/compiler";

/** The match that an expression is, under any parentheses and type assertions. */
export function matchIn(expression: Node | null | undefined): MatchExpression | undefined {
  const inner = expression && unwrap(expression);
  return inner?.type === "MatchExpression" ? inner : undefined;
}

/** The statements that may give a block its value. */
export function valueStatementsOf(statement: Statement | null | undefined): NodeOf<"ExpressionStatement">[] {
  switch (statement?.type) {
    case "BlockStatement":
      return valueStatementsOf(lastStatementOf(statement));
    case "IfStatement":
      return [statement.consequent, statement.alternate].flatMap(valueStatementsOf);
    case "TryStatement":
      return [statement.block, statement.handler?.body].flatMap(valueStatementsOf);
    default:
      return statement?.type === "ExpressionStatement" ? [statement] : [];
  }
}

/** The expressions that may give a match its value, through any match that is one of them. */
export function valuesOf({ arms }: MatchExpression): Node[] {
  return arms
    .flatMap(({ body }): Node[] => {
      if (body.type === "BlockStatement") return valueStatementsOf(body).map(({ expression }) => expression);
      return isJump(body) ? [] : [body];
    })
    .flatMap((value) => {
      const inner = matchIn(value);
      return inner ? valuesOf(inner) : value;
    });
}
