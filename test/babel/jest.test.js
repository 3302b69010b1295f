const path = require("node:path");
const { createProject, toolFolder } = require("../support/project.js");

const JEST = path.join(toolFolder("jest"), "bin/jest.js");

const manifest = (more) => ({
  babel: {
    plugins: ["match-syntax/babel"],
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  },
  jest: { prettierPath: null, cacheDirectory: "<rootDir>/.cache", coverageReporters: ["json", "html", "lcov"] },
  ...more,
});

function createJestProject(files) {
  const tools = { "@babel/preset-env": "@babel/preset-env", "@babel/preset-typescript": "@babel/preset-typescript" };
  const project = createProject({ "package.json": manifest(), ...files }, tools);
  project.jest = (...args) => {
    const { stdout, stderr } = project.node([JEST, "--runInBand", "--ci=false", "--no-watchman", "--json", ...args]);
    if (!stdout) throw new Error(stderr);
    const { testResults } = JSON.parse(stdout);
    return Object.fromEntries(testResults.map((result) => [path.basename(result.name), result]));
  };
  return project;
}

const SNAPSHOTS = `const size = (n: number) => match (n) { 0 => "none", _ => "some" };
test("snapshots", async () => {
  expect(size(0)).toMatchInlineSnapshot(«\`"none"\`»);
  match ([1]) {
    [n] => expect(n).toMatchInlineSnapshot(«\`1\`»),
    _ => {}
  }
  expect(match ([2]) {
    [n] => await Promise.resolve(n), // stays
    _ => 0,
  })
    .toMatchInlineSnapshot(«\`2\`»);
  expect([] matches [_]).toMatchInlineSnapshot(«\`false\`»);
  expect({ id: 1 }).toMatchInlineSnapshot<object>(match (1) { _ => ({ id: 1 }) }«, \`
{
  "id": 1,
}
\`»);
});
`;

const COVERED = `export function describe(shape: unknown, loud: boolean) {
  const text = match (shape) {
    Circle { r: 0 } | Square { side: 0 } => "point",
    Circle { r } if r > 9 => loud ? "BIG" : "big",
    [first, ..] => match (first) {
      is string => "words",
      _ => { throw new Error("not words"); }
    },
    /* istanbul ignore next */
    null => loud ? "NULL" : "null",
    _ => "other",
  };
  return text;
}
export const first = ([x, ..]: number[], fallback: number) => [match (x) { 0 => fallback, _ => x }];
export function sum(list: unknown) {
  const [a, b] = list else { return 0; };
  if (let n @ 1.. = a) return n + b;
  return b;
}
`;

describe("one run of jest", () => {
  let project, results;
  beforeAll(() => {
    project = createJestProject({
      "failure.test.ts": `test("fails", () => {\n  match ([1]) {\n    [] => {}\n    [n, ..] => expect(n).toBe(2),\n  }\n});\n`,
      "unmatched.test.ts": `test("throws", () => {\n  const n: number = 1;\n  match (n) {\n    0 => {}\n  }\n});\n`,
      "syntax.test.ts": `test("refused", () => {\n  match (1) { 1: 2 }\n});\n`,
      "snapshots.test.ts": SNAPSHOTS.replace(/«[^»]*»/g, "").replace("[_]).toMatchInlineSnapshot(", "$&`old`"),
      "real.ts": "export const size = (_: unknown) => 'real';",
      "mock.test.ts": `import { size } from "./real";
        jest.mock("./real", () => ({
          size: (x: unknown) => match (x) { [_, _] => "pair", 'a'..='z' => "letter" },
          loaded: match (Date.now()) { 0 => throw new Error("no clock"), _ => true },
        }));
        test("mocks", () => {
          expect([size([1, 2]), size("q")]).toEqual(["pair", "letter"]);
          expect(() => size(1)).toThrow("Non-exhaustive match");
        });`,
      "covered.ts": COVERED,
      "covered.test.ts": `import { describe, first, sum } from "./covered";
        test("covers", () => {
          const shapes = [{ _tag: "Circle", r: 0 }, { _tag: "Circle", r: 10 }, ["a"], ["b"]];
          expect(shapes.map((shape) => describe(shape, false))).toEqual(["point", "big", "words", "words"]);
          expect([first([0], 1), first([2], 1)]).toEqual([[1], [2]]);
          expect([sum(0), sum([1, 2]), sum([0, 2])]).toEqual([0, 3, 2]);
        });`,
    });
    results = project.jest("--updateSnapshot", "--coverage", "--collectCoverageFrom=covered.ts");
  });

  test("a failure points at the user's line", () => {
    expect(results["failure.test.ts"].message).toContain("> 4 |");
    expect(results["failure.test.ts"].message).toContain("failure.test.ts:4:26");
  });

  test("a value that no arm matches points at the match", () => {
    expect(results["unmatched.test.ts"].message).toContain("> 3 |   match (n) {");
  });

  test("a syntax error points at the user's line", () => {
    expect(results["syntax.test.ts"].message).toMatch(/syntax\.test\.ts: error TS62001: .*\(2:15\)/);
  });

  test("inline snapshots are written in place, and nothing else changes", () => {
    expect(results["snapshots.test.ts"].status).toBe("passed");
    expect(project.read("snapshots.test.ts")).toBe(SNAPSHOTS.replace(/[«»]/g, ""));
  });

  test("a mock factory can hold a match", () => {
    expect(results["mock.test.ts"]).toMatchObject({ status: "passed", message: "" });
  });

  test("coverage counts the user's arms, and no generated code", () => {
    expect(results["covered.test.ts"]).toMatchObject({ status: "passed", message: "" });
    const coverage = JSON.parse(project.read("coverage/coverage-final.json"))[project.path("covered.ts")];
    const textOf = ({ start, end }) =>
      COVERED.split("\n")[start.line - 1].slice(start.column, end.line === start.line ? end.column : undefined);
    const counted = (places, counts) => Object.keys(counts).map((id) => [textOf(places[id]), counts[id]]);
    const branches = Object.values(coverage.branchMap).map(({ loc }) => loc);

    const missed = counted(coverage.statementMap, coverage.s).filter(([, count]) => count === 0);
    expect(missed.map(([text]) => text).sort()).toEqual([
      '_ => "other"',
      '_ => { throw new Error("not words"); }',
      'throw new Error("not words");',
    ]);
    expect(Object.fromEntries(counted(branches, coverage.b))).toEqual({
      'Circle { r: 0 } | Square { side: 0 } => "point"': [1],
      'Circle { r } if r > 9 => loud ? "BIG" : "big"': [1],
      'loud ? "BIG" : "big"': [0, 1],
      "[first, ..] => match (first) {": [2],
      'is string => "words"': [2],
      '_ => { throw new Error("not words"); }': [0],
      '_ => "other"': [0],
      "0 => fallback": [1],
      "_ => x": [1],
    });
    expect(Object.values(coverage.f)).toEqual([4, 2, 3]);
  });
});

test("a change to the options in package.json gets past jest's cache", () => {
  const project = createJestProject({
    "tag.test.js": `test("tag", () => expect({ kind: "A" } matches A).toBe(true));`,
  });
  expect(project.jest()["tag.test.js"].status).toBe("failed");
  project.write({ "package.json": manifest({ matchSyntax: { tag: "kind" } }) });
  expect(project.jest()["tag.test.js"].status).toBe("passed");
});
