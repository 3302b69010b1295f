const fs = require("node:fs");
const path = require("node:path");
const { caseFiles, errorCases, runCases } = require("../support/cases.js");
const { largeSources } = require("./large-sources.js");
const { STRICTEST_OPTIONS, VERSIONS, check, differences } = require("./support.js");

const FIXTURES = path.join(__dirname, "fixtures");
const fixtures = Object.fromEntries(
  fs.readdirSync(FIXTURES).map((name) => [`fixtures/${name}`, fs.readFileSync(path.join(FIXTURES, name), "utf8")]),
);
const files = { ...fixtures, ...caseFiles([...runCases, ...errorCases]) };

describe.each(VERSIONS)("on TypeScript %s, with the strictest options", (_, typescript) => {
  let diagnostics;
  beforeAll(() => {
    diagnostics = check(files, typescript, STRICTEST_OPTIONS);
  });

  test.each(Object.keys(files))("%s has just the types and diagnostics that it names", (name) => {
    expect(differences(files[name], diagnostics[name])).toEqual([]);
  });

  test("no message names anything generated", () => {
    const messages = Object.values(diagnostics).flatMap((found) => found.map(({ message }) => message));
    expect(messages.filter((message) => /\$m|\b(Verdict|RuledOut|Taken|Slice|Units|Items)\b/.test(message))).toEqual(
      [],
    );
  });
});

test("with strict off, correct code is clean and bindings keep their types", () => {
  const loose = `
    import { is, use, type Option } from "./fixtures/support.js";
    export function f(o: Option<string>, xs: number[], user: { name?: string }, side: "l" | "r") {
      match (o) { Some(null) => {} Some(s) => is<typeof s>("string"), None => {} }
      match (xs) { [a, m @ .., z] => use(is<typeof a>("number"), is<typeof m>("number[]"), z), _ => {} }
      const name = match (user) { { name: undefined } => null, { name = "" } => name };
      const n = match (side) { "l" => { switch (side) { case "l": throw 0; } } "r" => xs.length };
      const Some(_a) = o else { use(is<typeof name>("string"), is<typeof n>("number")); }; //~ 62015
    }`;
  // The case on types asserts some that need `strictNullChecks`.
  const sources = { ...caseFiles(runCases.filter((name) => name !== "run/types.ts")), "loose.ts": loose };
  const diagnostics = check({ ...sources, "fixtures/support.ts": files["fixtures/support.ts"] }, "typescript-7", {
    strict: false,
  });
  expect(Object.keys(sources).flatMap((name) => differences(sources[name], diagnostics[name]))).toEqual([]);
});

test("large inputs stay within the limits of TypeScript's flow analysis", () => {
  const sources = ["literal arms in an expression", "variants of a union", "matches in a row"].map((name) => {
    const [size, sourceOf] = largeSources[name];
    return [`${name}.ts`, sourceOf(size)];
  });
  const diagnostics = check(Object.fromEntries(sources), "typescript-7", STRICTEST_OPTIONS);
  expect(Object.values(diagnostics).flat()).toEqual([]);
});
