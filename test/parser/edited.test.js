// After an edit, the parser may keep the statements around it. The tree must be that of a whole parse.
const fc = require("fast-check");
const { parseEdited, parseInFull } = require("../../dist/internal/compiler.js");
const { fixturesIn } = require("./fixtures.js");
const { mutated, sample } = require("./mutations.js");

const FILENAME = "a.ts";

function parsed(text) {
  try {
    return parseInFull(text, FILENAME);
  } catch (error) {
    if (!error.code) throw error;
  }
}

function contentsOf({ program, comments, constructs, parents, nodesByType }) {
  const idOf = (node) => `${node.type} ${node.start} ${node.end}`;
  const plain = (key, value) =>
    /^(loc|extra)$/.test(key) ? undefined : typeof value === "bigint" ? `${value}` : value;
  return {
    tree: JSON.stringify([program, comments], plain),
    constructs: constructs.map(idOf),
    parents: Array.from(parents, (pair) => pair.map(idOf).join(" in ")).sort(),
    nodes: [...nodesByType.keys()].sort().flatMap((type) => nodesByType.get(type).map(idOf)),
  };
}

const STATEMENTS = [
  ...fixturesIn("forms").flatMap(({ source, extensions }) => (extensions.includes("ts") ? source : [])),
  ...['"use strict"', "// note", "/* note */", "({ a, b = 1 } = { c })", "a", "`${a}`", "if (a) b", "/a/.b"],
];

const MEMBERS = [
  ...["a", "#b = 1", "get c() { return this.#b }", "static { d }", "@e f(@g h) {}", "async *i() { yield await j }"],
  ...["k(): void", "[l] = () => m matches N", "static", "/** note */ o = `${p}`", "q(Some(r)) { super.q(r) }"],
];

const listOf = (items, minLength) =>
  fc
    .array(fc.tuple(items, fc.constantFrom("\n", ";", ";\n")), { minLength, maxLength: 2 * minLength })
    .map((parts) => parts.flat().join(""));

const plain = fc.constantFrom(...STATEMENTS);
const inFunction = listOf(plain, 1);
const member = fc.oneof(
  fc.constantFrom(...MEMBERS),
  inFunction.map((body) => `async m() {${body}}`),
);
const nested = fc.oneof(
  listOf(member, 3).map((members) => `@a export class A extends B {#b;${members}}`),
  inFunction.map((body) => `describe((a = { b() {${body}} }) => { a })`),
  inFunction.map((body) => `namespace A.B {${body}}`),
  inFunction.map((body) => `const Some(c) = (function* () {${body}})() else { throw () => {${body}} }`),
);

const FILES = {
  "at the top level": listOf(plain, 3),
  "in classes, functions and namespaces": fc.tuple(plain, nested, plain).map((parts) => parts.join(";")),
};

test.each(Object.keys(FILES))(
  "a tree that is made from the one before an edit is the same as a new one, %s",
  (name) => {
    const files = FILES[name].map((source) => ({ source }));
    const pairs = files.chain((file) => fc.tuple(fc.constant(file), mutated(fc.constant(file))));
    let kept = 0;
    for (const [{ source: before }, { source: after }] of sample(pairs, 3000)) {
      let file = parsed(before);
      for (const text of [after, before]) {
        file = file && parseEdited(file, text);
        const whole = file && parsed(text);
        // A name that two statements declare is TypeScript's to report.
        if (!file || whole?.complaints.length > 0 || whole?.program.sourceType === "script") break;
        expect({ before, text, ...contentsOf(file) }).toEqual({ before, text, ...(whole && contentsOf(whole)) });
        kept++;
      }
    }
    expect(kept).toBeGreaterThan(200);
  },
);

test.each([
  ["statements", (items) => items, ({ body }) => body],
  ["members", (items) => `class A {${items.replaceAll("(x", " = (this.#x")} #x}`, ({ body }) => body[0].body.body],
  [
    "statements of a function",
    (items) => `a(() => {${items}})`,
    ({ body }) => body[0].expression.arguments[0].body.body,
  ],
])("of the %s, only the edited one is replaced", (_, around, itemsOf) => {
  const text = around(Array.from({ length: 7 }, (_, n) => `f${n}(x matches ${n});`).join("\n"));
  const earlier = parsed(text);
  const before = itemsOf(earlier.program);
  const after = itemsOf(parseEdited(earlier, text.replace("matches 3", "matches 30")).program);
  expect(after.slice(0, 7).map((item) => before.includes(item))).toEqual([true, true, true, false, true, true, true]);
});
