const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { transform } = require("match-syntax");
const { CLI_6, CLI_7, TSPC, UNREACHABLE, brief, diagnosticsIn, setUp, tsconfig } = require("./tools");

const LIBRARY = `import { Level, type Option } from "./types.js";

export const orZero = (o: Option<number>) => match (o) {
  Some(n) => n,
  None => 0,
};

export function describe(level: Level) {
  return match (level) {
    Level.Low => "low",
    Level.High =>
      throw new Error("too high"),
  };
}

export function area((w, h): [number, number]) {
  return w * h;
}
`;

const TYPES = `export type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
export const enum Level { Low, High }`;

const PARITY = 'export const parity = (n: number) => match (n % 2) { 0 => "even", _ => "odd" };';

describe.each([TSPC, CLI_7])("the output of %s", (tool) => {
  let project;
  let result;
  const evaluate = (code) => project.node(["--enable-source-maps", "-p", code]).output.trim();

  beforeAll(() => {
    project = setUp(tool, {
      "tsconfig.json": tsconfig({
        declaration: true,
        declarationMap: true,
        sourceMap: true,
        inlineSources: true,
        allowJs: true,
        jsx: "react",
        jsxFactory: "h",
        noEmitOnError: true,
      }),
      "library.ts": LIBRARY,
      "types.ts": TYPES,
      "module.mts": PARITY,
      "common.cts": PARITY,
      "untyped.js": "exports.first = (list) => match (list) { [first, ..] => first };",
      "view.tsx": `const h = (tag: string, _props: null, ...children: unknown[]) => [tag, ...children];
declare global { namespace JSX { interface IntrinsicElements { b: {}; i: {} } } }
export const view = (n: number) => <b>{match (n) { 0 => <i>none</i>, _ => n }}</b>;`,
      "lazy.ts": `export const load = (n: number) => match (n) < 0 => import("./hidden/late.js"), _ => undefined >;`,
      "ordinary.ts": `const match = (n: number) => n;\nexport const found = "a".match(/a/) && match (1)\n{ void 0 }`,
      "warned.ts": UNREACHABLE,
    });
    project.write({
      "tsconfig.json": { ...JSON.parse(project.read("tsconfig.json")), include: ["*"] },
      "hidden/late.ts": PARITY,
    });
    result = project.tsc("--listEmittedFiles");
  });

  test("a warning is printed once, and changes neither the exit code nor the emit", () => {
    expect(brief(result)).toEqual(["warned.ts(4): warning 62011"]);
    expect(result.status).toBe(0);
    expect(result.output).toContain(`TSFILE: ${project.path("out/warned.js")}`);
  });

  test("is CommonJS or an ES module, as the file asks", () => {
    expect(project.read("out/module.mjs")).toContain("export const parity");
    expect(evaluate('require("./out/common.cjs").parity(3)')).toBe("odd");
  });

  test("covers JavaScript, JSX, and a file that only an arm imports", () => {
    expect(evaluate('require("./out/untyped.js").first([7])')).toBe("7");
    expect(evaluate('JSON.stringify(require("./out/view.js").view(0))')).toBe('["b",["i","none"]]');
    expect(evaluate('require("./out/hidden/late.js").parity(2)')).toBe("even");
  });

  test("inlines constant enums and drops imports of types", () => {
    expect(project.read("out/library.js")).not.toContain("require(");
    expect(evaluate('require("./out/library.js").describe(0)')).toBe("low");
  });

  test("declarations have the inferred types and nothing of the syntax", () => {
    expect(project.read("out/library.d.ts")).toMatchSnapshot();
  });

  test("a stack trace names the user's line", () => {
    expect(evaluate('require("./out/library.js").describe(1)')).toMatch(/at .*describe \(.*library\.ts:12:13\)/);
    expect(JSON.parse(project.read("out/library.js.map")).sourcesContent).toEqual([LIBRARY]);
  });

  test("a declaration map leads to the user's text", () => {
    const lines = project.read("out/library.d.ts").split("\n");
    const line = lines.findIndex((text) => text.includes("area"));
    const map = new TraceMap(project.read("out/library.d.ts.map"));
    expect(originalPositionFor(map, { line: line + 1, column: lines[line].indexOf("area") })).toMatchObject({
      source: "../library.ts",
      line: 16,
      column: 16,
    });
  });
});

describe.each([TSPC, CLI_7])("%s", (tool) => {
  test("reads files as people save them, and maps inline", () => {
    const source = 'export const size = (é: "😀" | 1) =>\n\t["😀", match (é) { 1 => throw new Error("one") }];';
    const utf16 = Buffer.from(`\uFEFF${source}`, "utf16le");
    const files = {
      "big-endian.ts": Buffer.from(utf16).swap16(),
      "bom.ts": `\uFEFF${source}`,
      "clean.ts": source,
      "crlf.ts": source.replace("\n", "\r\n"),
      "in a folder/with spaces.ts": source,
      "little-endian.ts": utf16,
    };
    const project = setUp(tool, {
      ...files,
      "package.json": '\uFEFF{ "matchSyntax": {} }',
      "shebang.ts": `#!/usr/bin/env node\n${source}`,
    });
    const { output } = project.tsc("--inlineSourceMap");

    expect(diagnosticsIn(output)).toMatchObject([
      ...Object.keys(files).map((file) => ({ file, line: 2, column: 9, code: 62010 })),
      { file: "shebang.ts", line: 3, column: 9, code: 62010 },
    ]);
    expect(project.read("out/shebang.js")).toMatch(/^#!\/usr\/bin\/env node\n/);
    const calls = Object.keys(files).map((file) => {
      return `try { require("./out/${file.replace(/ts$/, "js")}").size(1) } catch ({ stack }) { console.log(stack.split("\\n")[1]) }`;
    });
    const frames = project.node(["--enable-source-maps", "--eval", calls.join("")]).output;
    expect(frames.match(/\.ts:\d+:\d+/g)).toEqual(Object.keys(files).map(() => ".ts:2:32"));
  });

  test("never writes over an input", () => {
    const source = "exports.one = match (1) { n => n };";
    const project = setUp(tool, { "tsconfig.json": tsconfig({ allowJs: true, outDir: undefined }), "a.js": source });
    expect(project.tsc().output).toContain("TS5055");
    expect(project.read("a.js")).toBe(source);
  });
});

test("--outFile bundles files with and without the syntax", () => {
  const project = setUp(CLI_6, {
    "tsconfig.json": tsconfig({
      module: "system",
      moduleResolution: "node10",
      outFile: "all.js",
      sourceMap: true,
      ignoreDeprecations: "6.0",
    }),
    "a.ts": "const limit = 3;",
    "b.ts": 'match (limit) {\n  3 =>\n    throw new Error("three"),\n}',
  });
  expect(project.tsc()).toMatchObject({ status: 0, output: "" });
  expect(project.node(["--enable-source-maps", "all.js"]).output).toMatch(/Error: three\n.*b\.ts:3:11/);
});

test("keeps and drops the same imports as tsc does on the lowered text", () => {
  const uses = `export const all = (n: Kind) => match (n) {
    0 => [whole.one, renamed, { short }, main.name, required.one, Level.Low],
    _ => ((unused: { one: 1 }) => unused.one)({ one: 1 }),
  };`;
  const imports = `import * as whole from "./a.js";
import { one as renamed } from "./b.js";
import { one as short } from "./c.js";
import main from "./d.js";
import { Kind } from "./e.js";
import { Level } from "./f.js";
import * as unused from "./g.js";
import required = require("./h.js");`;
  const sources = {
    "before.ts": `${imports}\n${uses}`,
    "after.ts": `${uses}\n${imports}`,
    "element.tsx": `${imports}\nexport const it = <short>{1 matches 1}<whole.default /></short>;`,
    "aliases.ts": `${imports}\nexport import T = unused.Kind; export import v = whole.one; 1 matches 1;`,
    "inner.ts": `${imports}\nexport namespace inner { import alias = unused.one; export const it = alias matches 1; }`,
  };
  const library = `export const one = 1; export type Kind = number; export const enum Level { Low }
    export default function main() {}`;
  const shared = {
    "tsconfig.json": tsconfig({ jsx: "react" }),
    ...Object.fromEntries([..."abcdefgh"].map((name) => [`${name}.ts`, library])),
  };
  const lowered = Object.entries(sources).map(([filename, text]) => [filename, transform(text, { filename }).code]);
  const [ours, plain] = [sources, Object.fromEntries(lowered)].map((files) => {
    const project = setUp(TSPC, { ...shared, ...files });
    project.tsc();
    return Object.keys(sources).map((name) => project.read(`out/${name.replace(/tsx?$/, "js")}`));
  });
  expect(ours).toEqual(plain);
  expect(ours[0].match(/(?<=require\("\.\/)\w/g).join("")).toBe("abcdh");
});
