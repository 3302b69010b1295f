import { expect, test } from "@jest/globals";
import { evaluate } from "./evaluate";
import { parse } from "./parse";

const run = (source: string) => match (evaluate(parse(source))) {
  Ok(value) => String(value),
  Err(error) => `error: ${error}`,
};

test.each([
  ["1 + 2 * 3", "7"],
  ["(1 + 2) * 3", "9"],
  ["10 - 4 - 3", "3"],
  ["let x = 9 in let y = x / 2 in x + y", "13.5"],
  ["if 1 < 2 then 10 else 1 / 0", "10"],
  ["if true == false then 1 else 2", "2"],
  ["1 + missing", "error: missing is not defined"],
  ["let x = 1 / 0 in 2", "error: division by zero"],
  ["true + 1", "error: + needs two numbers"],
  ["if 1 then 2 else 3", "error: 1 is not a condition"],
  ["if x then 2 else 3", "error: x is not defined"],
])("%s gives %s", (source, expected) => {
  expect(run(source)).toBe(expected);
});

test.each([
  ["", "Unexpected end"],
  ["1 +", "Unexpected end"],
  ["1 2", "Unexpected 2"],
  ["* 2", "Unexpected *"],
  ["(1 + 2", "Expected )"],
])("%s is refused", (source, message) => {
  expect(() => parse(source)).toThrow(message);
});
