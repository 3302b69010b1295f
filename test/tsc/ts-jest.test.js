const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { createProject, toolFolder } = require("../support/project");
const { TOOLS, TSPC, UNREACHABLE, tsconfig } = require("./tools");

const GLOBALS = "declare const test: (name: string, run: () => void) => void, expect: any;\n";

const FILES = {
  "size.ts": `export const size = (n: number) => match (n) {
  0 => "none",
  1..=9 => "few",
  _ =>
    throw new Error("too many"),
};`,
  "sign.ts": UNREACHABLE,
  "broken.ts": "export const one = match (1) {\n  1 => 1\n  2 => 2\n};",
  "passes.test.ts": `import { size } from "./size";\nimport { sign } from "./sign";\n${GLOBALS}
test("passes", () => expect(match (size(3), sign(true)) { ("few", 1) => true, _ => false }).toBe(true));`,
  "throws.test.ts": `import { size } from "./size";\n${GLOBALS}test("throws", () => void size(10));`,
  "broken.test.ts": `import { one } from "./broken";\n${GLOBALS}test("never runs", () => expect(one).toBe(1));`,
  "partial.test.ts": `export {};\n${GLOBALS}test("partial", () => match (1 < 2) { true => {} });`,
};

function runJest(compilerOptions) {
  const project = createProject(
    {
      ...FILES,
      "tsconfig.json": tsconfig({ module: "commonjs", ...compilerOptions }),
      "jest.config.json": { transform: { "\\.tsx?$": ["ts-jest", { compiler: "ts-patch/compiler" }] } },
    },
    { typescript: "typescript", "ts-jest": "ts-jest", "ts-patch": "ts-patch" },
  );
  const args = [
    "--runInBand",
    "--no-cache",
    "--json",
    "--outputFile",
    "results.json",
    "--cacheDirectory",
    project.path("cache"),
  ];
  const { stdout } = project.node([path.join(toolFolder("jest"), "bin/jest.js"), ...args], { env: TOOLS[TSPC].env });
  const results = JSON.parse(project.read("results.json")).testResults.map(({ name, status, message }) => [
    path.basename(name, ".test.ts"),
    status === "passed" ? status : stripVTControlCharacters(message),
  ]);
  return { stdout, ...Object.fromEntries(results) };
}

const whateverTheMode = {
  passes: "passed",
  throws: expect.stringMatching(/too many[^]*size\.ts:5:11/),
  broken: expect.stringMatching(/broken\.ts:3:3 - error TS62001/),
};

test("ts-jest runs matches, and checks them", () => {
  expect(runJest({})).toEqual({
    ...whateverTheMode,
    partial: expect.stringMatching(/partial\.test\.ts:3:23 - error TS62010.*`false`/),
    stdout: expect.stringContaining("sign.ts(4,3): warning TS62011"),
  });
});

test("ts-jest runs matches under isolatedModules, unchecked", () => {
  expect(runJest({ isolatedModules: true })).toMatchObject({ ...whateverTheMode, partial: "passed" });
});
