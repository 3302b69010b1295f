// Runs random matches on every value of their types, and asks TypeScript whether each value that a name held fits it.
const { inspect } = require("node:util");
const { transform } = require("match-syntax");
const { randomMatches } = require("./random-matches.js");
const { check } = require("./support.js");

const COUNT = Number(process.env.SOUNDNESS_RUNS ?? 25);
const SEED = Number(process.env.SOUNDNESS_SEED ?? 1);

const namesIn = (pattern) => ["v", ...(pattern.match(/\bx\d+/g) ?? [])];
const textOf = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

/** `body(pattern)` gives an expression for the place where that pattern has matched. */
function statements({ patterns }, body) {
  const [first, second] = patterns;
  return [
    `match (v) { ${[...patterns, "_"].map((pattern, index) => `${pattern} => ${body(index, pattern)}`).join(",\n")} }`,
    `v matches ${first} ? ${body("then", "")} : ${body("else", "")}`,
    `if (let ${second} = v) ${body("let", second)}; else ${body("no let", "")}`,
  ];
}

function withObservedValues(testCase, index) {
  const seen = new Map();
  const note = (place, values) => {
    const texts = Object.entries(values).map(([name, value]) => `(${textOf(value)}) satisfies typeof ${name}`);
    seen.set(place, new Set([...(seen.get(place) ?? []), ...texts]));
  };
  const noting = statements(testCase, (place, pattern) => `note("${place}", { ${namesIn(pattern)} })`);
  const run = new Function("v", "note", transform(noting.join(";\n"), { filename: "run.js" }).code);
  for (const value of testCase.type.values) run(value, note);

  const claims = statements(testCase, (place) => `[${[...(seen.get(String(place)) ?? [])].join(", ")}]`);
  return claims
    .map((claim, part) => `export function f${index}_${part}(v: ${testCase.type.type}) {\n${claim}\n}\n`)
    .join("");
}

test.each([
  ["as they come", SEED, {}],
  [
    "with exact optional properties and checked indexes",
    SEED + 1,
    { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  ],
])("no binding or subject gets a type that is narrower than the truth, %s", (_, seed, options) => {
  const source = randomMatches(COUNT, seed).map(withObservedValues).join("");
  expect(source.match(/satisfies typeof x/g).length).toBeGreaterThan(COUNT);

  const lines = source.split("\n");
  const errors = check({ "random.ts": source }, "typescript-7", options)["random.ts"].filter(
    ({ code }) => code < 62000,
  );
  const describe = ({ line, message }) => {
    const head = lines.slice(0, line).findLastIndex((text) => text.startsWith("export"));
    return [...lines.slice(head, line).map((text) => text.replace(/\[\(.* satisfies .*/, "…")), message].join("\n");
  };
  expect(errors.slice(0, 5).map(describe)).toEqual([]);
});
