import { Expr, type Operator } from "./syntax";

/** An expression, and the tokens after it. */
type Parsed = [Expr, string[]];

const PRECEDENCE: Record<Operator, number> = { "==": 1, "<": 1, "+": 2, "-": 2, "*": 3, "/": 3 };

export function parse(source: string): Expr {
  const tokens = source.match(/\d+(\.\d+)?|[a-z]\w*|==|\S/gi) ?? [];
  return match (expression(tokens)) {
    (expr, []) => expr,
    (_, [extra, ..]) => throw new SyntaxError(`Unexpected ${extra}`),
  };
}

function expression(tokens: string[], floor = 0): Parsed {
  let [left, rest] = operand(tokens);
  while (let [operator @ ("+" | "-" | "*" | "/" | "<" | "=="), ...after] = rest && PRECEDENCE[operator] > floor) {
    const [right, remaining] = expression(after, PRECEDENCE[operator]);
    [left, rest] = [Expr.Binary(left, operator, right), remaining];
  }
  return [left, rest];
}

function operand(tokens: string[]): Parsed {
  return match (tokens) {
    ["(", ...rest] => expressionUntil(")", rest),
    ["let", name, "=", ...rest] => {
      const [bound, afterIn] = expressionUntil("in", rest);
      const [body, after] = expression(afterIn);
      return [Expr.Let({ name, bound, body }), after];
    }
    ["if", ...rest] => {
      const [test, afterThen] = expressionUntil("then", rest);
      const [yes, afterElse] = expressionUntil("else", afterThen);
      const [no, after] = expression(afterElse);
      return [Expr.If({ test, yes, no }), after];
    }
    [word @ ("true" | "false"), ...rest] => [Expr.Literal(word === "true"), rest],
    [digits, ...rest] if /^\d/.test(digits) => [Expr.Literal(Number(digits)), rest],
    [name, ...rest] if /^[a-z]/i.test(name) => [Expr.Name(name), rest],
    [other, ..] => throw new SyntaxError(`Unexpected ${other}`),
    [] => throw new SyntaxError("Unexpected end"),
  };
}

function expressionUntil(closer: string, tokens: string[]): Parsed {
  return match (expression(tokens)) {
    (expr, [next, ...rest]) if next === closer => [expr, rest],
    _ => throw new SyntaxError(`Expected ${closer}`),
  };
}
