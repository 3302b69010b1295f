import { Err, Ok, type Result } from "match-syntax/data";
import type { Expr, Operator, Value } from "./syntax";

type Outcome = Result<Value, string>;

export function evaluate(expr: Expr, scope: ReadonlyMap<string, Value> = new Map()): Outcome {
  return match (expr) {
    Literal(value) => Ok(value),
    Name(name) if let value! = scope.get(name) => Ok(value),
    Name(name) => Err(`${name} is not defined`),
    Binary(left, operator, right) => match (evaluate(left, scope), evaluate(right, scope)) {
      (Ok(a), Ok(b)) => apply(a, operator, b),
      (Err(error), _) | (_, Err(error)) => Err(error),
    },
    Let { name, bound, body } => match (evaluate(bound, scope)) {
      Ok(value) => evaluate(body, new Map(scope).set(name, value)),
      Err(error) => Err(error),
    },
    If { test, yes, no } => match (evaluate(test, scope)) {
      Ok(true) => evaluate(yes, scope),
      Ok(false) => evaluate(no, scope),
      Ok(number) => Err(`${number} is not a condition`),
      Err(error) => Err(error),
    },
  };
}

function apply(left: Value, operator: Operator, right: Value): Outcome {
  if (operator === "==") return Ok(left === right);
  const (a @ is number, b @ is number) = [left, right] as const else {
    return Err(`${operator} needs two numbers`);
  };
  return match (operator, b) {
    ("+", _) => Ok(a + b),
    ("-", _) => Ok(a - b),
    ("*", _) => Ok(a * b),
    ("/", 0) => Err("division by zero"),
    ("/", _) => Ok(a / b),
    ("<", _) => Ok(a < b),
  };
}
