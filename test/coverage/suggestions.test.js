const { checkSource } = require("./support/checker.js");

const PRELUDE = `
type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
type Shape = { kind: "circle"; r: number } | { kind: "square"; side: number; "is-full": boolean };
type Message = { _tag: "Quit" } | { _tag: "Move"; x: number; y: number };
enum Color { Red, Green }
declare const nested: Option<Option<Color>>, shape: Shape, message: Message, failure: Error | Date | null, on: boolean;
`;

/** `^` marks the cursor. */
async function suggest(marked) {
  const source = PRELUDE + marked;
  const [suggestions] = await checkSource(source.replace("^", ""), { suggestAt: [source.indexOf("^")] });
  return suggestions?.map(({ kind, text }) => `${kind} ${text}`);
}

test.each([
  ["match (nested) { ^_ => 0 }", ["variant None", "variant Some(_)"]],
  ["match (message) { Quit | Mo^ => 0 }", ["variant Move { .. }", "variant Quit"]],
  ["match (nested) { Some(Some(x^)) => 0 }", ["enum-member Color.Green", "enum-member Color.Red"]],
  ["if (let { kind: ^_ } = shape) {}", ['literal "circle"', 'literal "square"']],
  ["shape matches { r, kind: x^ }", ['literal "circle"']],
  ['match (shape) { { s^, kind: "square" } => 0 }', ['field "is-full"', "field side"]],
  ["match (message) { Move { x, ^ } => 0 }", ["field y"]],
  ["match (failure) { ^_ => 0 }", ["class is Date", "class is Error", "literal null"]],
  ["match (shape, on) { (_, ^_) => 0 }", ["literal false", "literal true"]],
  ["match (on) { _ => ^on }", undefined],
  ["match (shape) { { r = ^on } => 0 }", undefined],
])("%s", async (source, expected) => {
  expect(await suggest(source)).toEqual(expected);
});
