const { transform } = require("match-syntax");
const { run } = require("./support/run.js");

function failureOf(body, value, options) {
  try {
    run(body, { value }, options);
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

test.each([
  ["a match", "match (value) { 0 => 0 }"],
  ["a match with no arm", "match (value) {}"],
  ["a match in an expression", "[match (value) { 0 => 0 }];"],
  ["a declaration", "const (a, b) = value;"],
  ["an else block that completes", "const (a, b) = value else {};"],
  ["a loop", "for (const (a, b) of [value]);"],
  ["a parameter", "(((a, b)) => 0)(value);"],
  ["a generator's parameter", "(function* ((a, b)) {})(value);"],
  [
    "shadowed built-ins",
    "const TypeError = 0, Object = 0, String = 0, JSON = 0, Error = 0, Array = 0; match (value) { 0 => 0 }",
  ],
])("%s throws a TypeError whose cause is the value", (_, body) => {
  const value = { _tag: "Stray" };
  const error = failureOf(body, value);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(/^Non-exhaustive match.*Stray/);
  expect(error.cause).toBe(value);
  expect(error.stack).not.toContain("noMatch");
});

test("the message names what was got", () => {
  const values = [
    1,
    "a",
    2n,
    null,
    undefined,
    Symbol("s"),
    new Map(),
    Object.create(null),
    () => {},
    [1, [2]],
    { kind: "dot" },
    { _tag: "B", type: 1 },
  ];
  const messages = values.map((value) => failureOf("match (value) { A => 0 }", value).message);
  const others = [
    failureOf("match (value, 1) { (A, _) => 0 }", { _tag: "B" }),
    failureOf("match (value) { { kind: 'line' } => 0 }", { kind: "dot" }),
    failureOf("match (value) { A => 0 }", { _tag: "A" }, { tag: "kind" }),
  ];
  expect([...messages, ...others.map(({ message }) => message)]).toMatchSnapshot();
});

test.each([
  "async function f() { delete a?.[match (1) { _ => { await 1; } }]; }",
  "async function f() { for (const { a = match (1) { _ => { await 1; } } } of b); }",
  "class A { constructor((a, b), private c = a) {} }",
])("a form past a limit is refused: %s", (source) => {
  expect(() => transform(source, { filename: "a.ts" })).toThrowErrorMatchingSnapshot();
});
