const { stripVTControlCharacters } = require("node:util");
const { CLI_6, CLI_7, PLUGIN, TSPC, UNREACHABLE, brief, diagnosticsIn, setUp, shapes, tsconfig } = require("./tools");

const MISTAKES = {
  "a.ts": `type Option = { _tag: "Some"; value: number } | { _tag: "None" };
export const shout = (o: Option) => match (o) {
  Some(n) => n.toUpperCase(),
};
export const first = (o: Option) => match (o) { _ => 0 }; export interface Point { x: number }
`,
  "b.ts": `import type { Point } from "./a.js";
export const origin: Point = {};
// @ts-expect-error: the match is not exhaustive
export const expected = (b: boolean) => match (b) { true => 1 };
// @ts-ignore
export const ignored = (b: boolean) => match (b) { _ => 1, true => 2 };
// @ts-expect-error: nothing is wrong here
export const unexpected = (b: boolean) => match (b) { _ => 1 };
`,
  "c.ts": UNREACHABLE,
  "unchecked.ts": "// @ts-nocheck\nexport const one = (b: boolean) => match (b) { true => 1 };",
  "untyped.js": "/** @param {boolean} b */\nexports.one = (b) => match (b) { true => 1 };",
  "z.cjs": "// @ts-check\n/** @param {boolean} b */\nexports.one = (b) => match (b) { true => 1 };",
};

describe.each([TSPC, CLI_7])("%s", (tool) => {
  test("--pretty shows the user's text, and noEmitOnError writes nothing", () => {
    const project = setUp(tool, MISTAKES);
    const { status, output } = project.tsc("--pretty", "--noEmitOnError", "--allowJs");
    expect(output).toContain("\x1b[91merror\x1b[0m");
    expect(stripVTControlCharacters(output)).toMatchSnapshot();
    expect(status).toBe(1);
    expect(project.exists("out")).toBe(false);
  });

  test("a syntax error brings no others, in its file or in those that import it", () => {
    const project = setUp(tool, {
      "broken.ts": "export const a = match (1) { 1 => { } } } } 2 => 3 };\nexport const b: string = 1;",
      "direct.ts": 'export * from "./broken.js";\nimport { missing } from "./broken.js";',
      "indirect.ts": 'import { missing } from "./direct.js";',
    });
    const result = project.tsc("--noEmitOnError");
    expect(brief(result)).toEqual(["broken.ts(1): error 62001"]);
    expect(result.status).toBe(1);
  });

  test("options come from an extended tsconfig's plugin entry, over package.json", () => {
    const project = setUp(tool, {
      "package.json": { matchSyntax: { tag: "other", unreachable: "error" } },
      "base.json": tsconfig({ plugins: [{ name: "match-syntax/editor" }, { ...PLUGIN, tag: "kind" }] }),
      "tsconfig.json": { extends: "./base" },
      "shape.ts": shapes.two,
      "corners.ts": shapes.match("./shape.js"),
      "sign.ts": UNREACHABLE,
    });
    expect(brief(project.tsc())).toEqual(["sign.ts(4): error 62011"]);
    expect(shapes.run(project, "out/corners.js")).toBe("4");
  });

  test('`unreachable: "off"` drops the warnings, and what TypeScript says of an arm that no value reaches', () => {
    const project = setUp(tool, {
      "package.json": { matchSyntax: { unreachable: "off" } },
      "a.ts": `export const dead = (b: boolean) => match (b) { true => 1, false => 0, other => other.valueOf() };
export function sure(b: boolean) { if (let true | false = b) return; }
export const short = (b: boolean) => match (b) { true => 1 };`,
    });
    expect(brief(project.tsc())).toEqual(["a.ts(3): error 62010"]);
  });

  test("an unknown option is named once, and no file with the syntax is written", () => {
    const project = setUp(tool, {
      "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, tags: "kind" }] }),
      "a.ts": UNREACHABLE,
      "b.ts": UNREACHABLE,
    });
    expect(project.tsc()).toMatchObject({
      status: 2,
      output:
        'error TS62000: match-syntax: Unknown option "tags" in the "match-syntax/ts-patch" entry of tsconfig.json. Did you mean "tag"?\n',
    });
    expect(project.exists("out")).toBe(false);
  });
});

test.each([CLI_6, CLI_7])("%s refuses a pattern nested 50,000 deep", (tool) => {
  const pattern = `${"Some(".repeat(50_000)}x${")".repeat(50_000)}`;
  const project = setUp(tool, { "deep.ts": `export const f = (o: any) => match (o) { ${pattern} => x, _ => 0 };` });
  const { status, output } = project.tsc();
  expect(diagnosticsIn(output)).toMatchObject([{ file: "deep.ts", line: 1, code: 62004 }]);
  expect(status).toBe(2);
});

test("tspc says so when transformProgram is left out", () => {
  const project = setUp(TSPC, {
    "tsconfig.json": tsconfig({ plugins: [{ transform: PLUGIN.transform }] }),
    "a.ts": UNREACHABLE,
  });
  expect(project.tsc("--noEmit").output).toMatch(/^error TS62000: match-syntax: Add "transformProgram": true/);
});

test("an error that TypeScript gives no place keeps none", () => {
  const source = "exports.a = match (1) { _ => 1 };\n/** @extends {Object} */\n/** Another. */\nclass A {}";
  const { output } = setUp(TSPC, { "a.js": source }).tsc("--checkJs");
  expect(output).toBe("error TS8022: JSDoc '@extends' is not attached to a class.\n");
});
