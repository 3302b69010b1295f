// The first law: valid JavaScript and TypeScript keep their meaning.
const fc = require("fast-check");
const ts = require("typescript");
const { transform } = require("match-syntax");
const { parseInFull } = require("../../dist/internal/compiler.js");
const { themesIn } = require("./fixtures.js");
const { changeOfMeaning } = require("./trees.js");

describe.each(themesIn("ordinary"))("%s", (_, fixtures) => {
  test.each(fixtures)("$line", ({ source, extensions }) => {
    for (const extension of extensions) {
      const filename = `a.${extension}`;
      expect({ filename, change: changeOfMeaning(source, filename) }).toEqual({ filename, change: undefined });
      expect(transform(source, { filename }).code).toBe(source);
    }
  });
});

test("a valid file that reads like the start of an arm is left as it is", () => {
  const source = "x = match (a) < b\nif (c) (d) => e";
  expect(transform(source, { filename: "a.ts" }).code).toBe(source);
});

test("angle text that is valid as type arguments is no match in JavaScript either", () => {
  const source = "x = match (p) < (a, b) => [b, a] >;";
  expect(transform(source, { filename: "a.js" }).code).toBe(source);
});

test.each([
  "const a = ;",
  "text.match(a) {",
  "const a = b |> f(%); // match (x) { 1 => 2 }",
  "class A { match(x) { a |> b(%) } }",
])("the faults of a file without the syntax are left to the host: %s", (source) => {
  expect(transform(source, { filename: "a.js" }).code).toBe(source);
});

test("no binding that TypeScript's parser accepts is a pattern", () => {
  const name = fc.constantFrom("a", "_", "None", "MAX", "mut", "is", "ref", "of", "undefined", "await", "yield", "let");
  const key = fc.constantFrom("a", "if", '"b"', "0", "1n", "[c]", "#d");
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
  const rarely = (...texts) => fc.oneof({ weight: 5, arbitrary: fc.constant("") }, fc.constantFrom(...texts));
  const listOf = (open, item, close) =>
    joined(
      fc.array(item, { maxLength: 3 }).map((items) => open + items.join(", ")),
      rarely(","),
    ).map((text) => text + close);
  const { binding } = fc.letrec((tie) => {
    const decorated = (item) => joined(rarely("..."), item, rarely(" = 1", " = 1", "!", "?"));
    const property = fc.oneof(name, joined(key, fc.constant(": "), tie("binding")));
    const shapes = [listOf("[", decorated(tie("binding")), "]"), listOf("{ ", decorated(property), " }")];
    return { binding: fc.oneof({ maxDepth: 3 }, name, ...shapes) };
  });
  const places = ["const $ = x;", "let $!: T;", "for (const $ of x);", "function f($?: T) {}", "($) => 1;"];

  const valid = fc
    .sample(fc.tuple(fc.constantFrom(...places), binding), { seed: 1, numRuns: 3000 })
    .map(([place, text]) => place.replace("$", text))
    .filter((source) => ts.createSourceFile("a.ts", source, ts.ScriptTarget.Latest).parseDiagnostics.length === 0);
  const isClaimed = (source) => {
    try {
      return parseInFull(source, "a.ts") !== undefined;
    } catch {
      return true;
    }
  };
  expect(valid.length).toBeGreaterThan(1000);
  expect(valid.filter(isClaimed).slice(0, 10)).toEqual([]);
});
