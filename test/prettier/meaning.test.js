const fc = require("fast-check");
const { parse, validate } = require("../../dist/internal/compiler.js");
const { caseFiles, runCases } = require("../support/cases.js");
const { formatAll } = require("./support/format.js");
const { meaningOf } = require("./support/meaning.js");
const { programs } = require("./support/programs.js");

const STYLES = [
  {},
  { printWidth: 20, semi: false, trailingComma: "none" },
  { printWidth: 50, parser: "babel-ts", arrowParens: "avoid", quoteProps: "consistent" },
  { printWidth: 200, trailingComma: "none" },
  { printWidth: 35, experimentalOperatorPosition: "start" },
];

function expectSameMeaningAndStable(jobs) {
  for (const [index, { once, twice, error }] of formatAll(jobs).entries()) {
    const { source } = jobs[index];
    expect({ source, error }).toEqual({ source });
    expect({ once, ...meaningOf(once, "file.ts") }).toEqual({ once, ...meaningOf(source, "file.ts") });
    expect(twice).toBe(once);
  }
}

function isValidUse(source) {
  try {
    const file = parse(source, "file.ts");
    return validate(file).length === 0 && file.complaints.length === 0;
  } catch {
    return false;
  }
}

test("the run cases keep their trees and comments in each style, and a second run changes nothing", () => {
  const files = caseFiles(runCases);
  expectSameMeaningAndStable(runCases.flatMap((name) => STYLES.map((style) => ({ source: files[name], ...style }))));
});

test.each([
  ["without comments", false],
  ["with comments in the forms", true],
])("so do random programs %s", (_name, withComments) => {
  const sources = fc
    .sample(programs(withComments), { seed: Number(process.env.SEED ?? 1), numRuns: 200 })
    .filter((source) => source.length < 800 && isValidUse(source));
  expect(sources.length).toBeGreaterThan(40);
  expectSameMeaningAndStable(sources.map((source, index) => ({ source, ...STYLES[index % STYLES.length] })));
});

test("so do the texts that read differently without their parentheses or line breaks", () => {
  const sources = [
    "match (x) { 1 => (a < b), (p, q) => c > (d + 1) * 2 }",
    "function f() { match (x) < 1 => return ok ? aLongOperand > anotherLongOperand : 0, 2 => throw (a > as) > }",
    "const s = `${(match (x) < 1 => 2 >) + 1}`;",
    "const a = x matches None\n(f || g)()",
    "class A { a = x matches None\n['b'] = 1 }",
    "if (a) match (x) { _ => 1 } else b",
    "for (let a = x matches None; a; ) {}",
    "function* f() { match (x) { _ => { yield (1), yield* g(); } } }",
    "const a = new (match (x) { _ => A })(), b = (f<T>) matches _;",
    "const [| a, b] = pair, ([c]) = one;",
  ];
  expectSameMeaningAndStable(sources.flatMap((source) => STYLES.map((style) => ({ source, ...style }))));
});
