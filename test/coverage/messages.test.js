// Each message is kept beside its source, so that its wording gets read.
const { checkFiles, checkSource, VERSIONS } = require("./support/checker.js");

const TYPES = `
type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
type Result<T, E> = { _tag: "Ok"; value: T } | { _tag: "Err"; error: E };
type Shape = { kind: "circle"; r: number } | { kind: "square"; side: number };
type Message = { _tag: "Quit" } | { _tag: "Move"; x: number; y: number } | { _tag: "Say"; text: string };
type Reply = { data: string; error: null } | { data: null; error: Error };
type Day = "Mon" | "Tue" | "Wed" | "Thursday" | "Fri";
enum Color { Red, Green, Blue }
class Point { x = 0; y = 0 }
interface User { name: string; age: number }
declare const option: Option<number>, nested: Option<Result<number, string>>, infallible: Result<number, never>;
declare const shape: Shape, message: Message, reply: Reply, day: Day, color: Color, point: Point, user: User;
declare const a: boolean, b: boolean, n: number, text: string, items: number[], pair: [number, string], anything: unknown;
declare const paint: { color: Color.Red } | { color: Color.Green; shade: number };
declare const limits: { max: number }, limit: number, mixed: { id: "b" | null | 10 | "a" | 2 }[], quoted: "\`" | "\\"\\n";
`;

const SOURCES = {
  "one missing case": `match (option) { Some(_) => 1 }`,
  "nested missing cases, shortest first": `match (nested) { Some(Ok(0)) => 1 }`,
  "more than three missing cases": `match (day) { "Mon" => 1 }`,
  "a missing case behind a guard": `match (option) { Some(x) if x > 5 => 1, None => 0 }`,
  "a missing case behind a constant": `match (n) { limits.max => 1 }`,
  "a missing catch-all": `match (anything) { is string => 1 }`,
  "missing ranges": `match (n) { 0..=5 => 1, 6.. => 2 }`,
  "missing operands": `match (a, b) { (true, _) => 1, (_, true) => 2 }`,
  "missing lengths": `match (items) { [_] => 1 }`,
  "missing strings that need escapes": `match (quoted) { _ if a => 1 }`,

  "an arm after a wildcard": `match (option) {\n  _ => 0,\n  None => 1,\n}`,
  "an arm after a name that was meant as a constant": `match (n) {\n  limit => 0,\n  _ => 1,\n}`,
  "an arm that two others cover": `match (a, b) {\n  (true, _) => 1,\n  (false, _) => 2,\n  (_, true) => 3,\n}`,
  "an arm that many others cover": `match (day) {\n  "Mon" => 1,\n  "Tue" => 2,\n  "Wed" => 3,\n  "Thursday" => 4,\n  "Fri" => 5,\n  _ => 0,\n}`,
  "an alternative that an arm covers": `match (n) {\n  1..=9 => 0,\n  20 | 5 => 1,\n  _ => 2,\n}`,
  "an alternative that another covers": `option matches Some(1..=9 | (5))`,
  "an arm after a field that may be null": `match (reply) {\n  { data } => data,\n  { error } => error,\n}`,
  "an arm for a case without values": `match (infallible) { Ok(x) => x, Err(_) => 0 }`,

  "a misspelled variant": `match (option) { Sone(_) => 1 }`,
  "an unknown variant": `match (message) { Jump => 1 }`,
  "a variant under another tag": `match (shape) { circle { r } => r }`,
  "an unknown variant under another tag": `match (shape) { Triangle => 1 }`,
  "a variant for an enum member": `match (color) { Red => 1, Color::Green => 2, Purple => 3 }`,
  "a variant for an enum member in a field": `match (paint) { Green { shade } => shade }`,
  "a variant for a string": `match (day) { Mon => 1 }`,
  "a variant for a class": `match (point) { Point { x } => x }`,
  "a variant for an interface": `match (user) { User { name } => name }`,
  "a variant for a constant": `match (n) { Limit => 1 }`,
  "a payload that a variant lacks": `match (message) { Quit(_) => 0, Say(text) => text, Move(x, y) => x + y }`,
  "a misspelled field": `match (user) { { nmae } => nmae }`,
  "an unknown field of one case": `match (shape) { { kind: "circle", radius } => radius }`,
  "an unknown field of a variant": `match (message) { Move { left } => left }`,
  "an unknown field of a class": `match (anything) { is Point { depth } => depth }`,
  "a misspelled literal": `match (shape) { { kind: "cirlce" } => 1 }`,
  "a literal of another type": `match (n) { "1" => 1 }`,
  "a union inside a type, in one order": `match (mixed) { 1 => 1, [{ id: "2" }] => 2 }`,
  "a wrong length": `match (a, b) { (_, _, _) => 1, (_, _, _, ..) => 2 }`,
  "a promise taken for its value": `match (Promise.resolve(option)) { Some(_) => 1, _ => 0 }`,
  "a case that earlier code rules out": `if (option._tag === "Some") match (option) { Some(_) => 1, None => 0 }`,
  "a string taken for an object": `match (text) { [first, ..] => first, { length } => length, is String => 0 }`,

  "a refutable declaration": `const Some(x) = option;`,
  "a refutable loop variable": `for (const [first, .., last] of [items]) {}`,
  "a refutable parameter": `function f(Some(x): Option<number>) {}`,
  "an if that cannot fail": `if (let (x, y) = pair) {}`,
  "a while that cannot fail": `while (let x! = text) {}`,
  "an else that cannot run": `const (x, y) = pair else { throw 0; };`,
  "a chain that ends in a name": `if (let Some(x) = option && let double = x * 2) {}`,
};

function render(source, diagnostics) {
  const lines = source.split("\n");
  const describe = ({ start, end, severity, code, message, related = [], fix }) => {
    const before = source.slice(0, start).split("\n");
    const notes = [
      `${" ".repeat(before.at(-1).length)}${"^".repeat(end - start)}`,
      `${severity} ${code}: ${message}`,
      ...related.map((each) => `see ${source.slice(each.start, each.end)}: ${each.message}`),
    ];
    if (fix?.kind === "add-arms") notes.push(`fix: add ${fix.patterns.join("; ")}`);
    if (fix?.kind === "replace")
      notes.push(`fix: ${source.slice(0, fix.span.start)}${fix.text}${source.slice(fix.span.end)}`);
    lines[before.length - 1] += `\n${notes.join("\n")}`;
  };
  diagnostics.forEach(describe);
  return `\n${lines.join("\n")}\n`;
}

const names = Object.keys(SOURCES);
const files = Object.fromEntries(names.map((name, index) => [`${index}.ts`, SOURCES[name]]));
const check = (settings) =>
  checkFiles({ ...files, "types.d.ts": `declare global {${TYPES.replaceAll("declare ", "")}}\nexport {};` }, settings);

let results;
beforeAll(async () => {
  results = await check();
});

test.each(names.map((name, index) => [name, index]))("%s", (name, index) => {
  expect(results[`${index}.ts`]).not.toEqual([]);
  expect(render(SOURCES[name], results[`${index}.ts`])).toMatchSnapshot();
});

test.each(VERSIONS.filter((version) => version !== "6"))(
  "TypeScript %s gives the same messages as 6",
  async (version) => {
    expect(await check({ version })).toEqual(results);
  },
);

test("a match that is too complex", async () => {
  const source = "match ([true, false] as [boolean, boolean]) { (true, _) => 1, (_, true) => 2 }";
  expect(render(source, await checkSource(source, { stepLimit: 10 }))).toMatchSnapshot();
});
