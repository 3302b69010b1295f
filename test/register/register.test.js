const { caseFiles, runCases, syntaxCases } = require("../support/cases.js");
const { fileTypes, printedByFileTypes } = require("../support/file-types.js");
const { nodes } = require("../support/newer.js");
const { createProject } = require("../support/project.js");

const ES_MODULES = { "package.json": { type: "module" } };
const COMMONJS = { "package.json": { type: "commonjs" } };
const STACK_FRAME = /^\s+at /m;

const eachFile = (files, statement) => files.map((file) => statement(JSON.stringify(`./${file}`))).join("\n");

describe.each(Object.keys(nodes))("Node %s", (version) => {
  /** Runs the first of `files` that is named app. */
  function run(files, { flags = ["--import", "match-syntax/register"], env } = {}) {
    const project = createProject(files);
    const entry = Object.keys(files).find((file) => /(^|\/)app\./.test(file));
    return { project, ...project.run(nodes[version], [...flags, entry], { env }) };
  }

  test("the run cases and all eight file types run", () => {
    const files = [...runCases, ...Object.keys(fileTypes)];
    const app = eachFile(files, (file) => `await import(${file});`);
    expect(run({ ...ES_MODULES, ...caseFiles(runCases), ...fileTypes, "app.ts": app })).toMatchObject({
      status: 0,
      output: printedByFileTypes,
    });
  });

  test("all eight file types can be required", () => {
    const app = eachFile(Object.keys(fileTypes), (file) => `require(${file});`);
    expect(run({ ...COMMONJS, ...fileTypes, "app.ts": app }).output).toBe(printedByFileTypes);
  });

  test("the syntax cases are refused, and the error can be caught", () => {
    const files = Object.fromEntries(syntaxCases.map(({ source }, index) => [`${index}.ts`, source]));
    const app = `const errors = [];
      ${eachFile(Object.keys(files), (file) => `await import(${file}).catch((error) => errors.push(error));`)}
      console.log(JSON.stringify(errors.map(({ code, line, reason }) => ({ code, line, reason }))));`;
    expect(JSON.parse(run({ ...ES_MODULES, ...files, "app.ts": app }).stdout)).toEqual(
      syntaxCases.map(({ code, line, text }) => ({ code, line, reason: expect.stringContaining(text) })),
    );
  });

  describe.each([
    ["an ES module", ES_MODULES],
    ["CommonJS", COMMONJS],
  ])("as %s", (_, manifest) => {
    test("specifiers resolve as in TypeScript", () => {
      const names = ["output", "bare", "folder", "view", "script", "alias", "strict"];
      const { output } = run({
        ...manifest,
        "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./a b/*"] } } },
        "a b/output.ts": "export const output = 1;",
        "a b/output.js": "export const output = 'stale';",
        "a b/bare.name.ts": "export const bare = 2;",
        "a b/folder/index.ts": "export const folder = 3;",
        "a b/view.tsx": "export const view = 4;",
        "a b/script.js": "export const script = match (0) { _ => 5 };",
        "a b/alias.ts": "export const alias = 6;",
        "a b/strict.mts": "export const strict = 7;",
        "a b/app.ts": `import { output } from "./output.js";
          import { bare } from "./bare.name";
          import { folder } from "./folder";
          import { view } from "./view.js";
          import { script } from "./script";
          import { alias } from "@/alias";
          import { strict } from "./strict.mjs";
          console.log(${names});`,
      });
      expect(output).toBe("1 2 3 4 5 6 7\n");
    });

    test("stack traces name the user's lines and columns", () => {
      const { project, stdout } = run({
        ...manifest,
        "a b/fail.ts": `enum Level { Low }\n\nexport const fail = (x: unknown) => match (x) {\n  [Level.Low] => { throw new Error("low"); }\n};`,
        "app.ts": `import { fail } from "./a b/fail.js";\ninterface Unused {}\nfor (const x of [[0], 1]) {\n  try { fail(x); } catch (error) { console.log(error.stack); }\n}`,
      });
      expect(stdout).toContain(`${project.path("a b/fail.ts")}:4:26`);
      expect(stdout).toContain(`${project.path("a b/fail.ts")}:3:37`);
      expect(stdout).toContain(`${project.path("app.ts")}:4:9`);
    });

    test("a syntax error is printed alone", () => {
      const { project, status, output } = run({
        ...manifest,
        "bad.ts": "export const y = match (x) { 1: 2 };",
        "app.ts": 'import "./bad.js";',
      });
      expect(status).toBe(1);
      expect(output.startsWith(`${project.path("bad.ts")}(1,31): error TS62001: `)).toBe(true);
      expect(output.trimEnd()).toMatch(/\^$/);
      expect(output).not.toMatch(STACK_FRAME);
    });

    test("--require works as --import does", () => {
      const files = {
        ...manifest,
        "one.ts": "export const one: number = 1;",
        "app.ts": 'import { one } from "./one.js"; console.log(one matches 1);',
      };
      expect(run(files, { flags: ["--require", "match-syntax/register"] }).output).toBe("true\n");
    });
  });

  test("import and require share a CommonJS module, with its named exports", () => {
    const { output } = run({
      "inner.cts": "export const inner = {};",
      "outer.cts": 'export * from "./inner.cjs"; export const isMain = require.main === module;',
      "assigned.cts": 'import path = require("node:path"); export = path.sep;',
      "app.mts": `import { createRequire } from "node:module";
        import { inner, isMain } from "./outer.cjs";
        import separator from "./assigned.cjs";
        console.log(inner === createRequire(import.meta.url)("./inner.cjs").inner, isMain, separator);`,
    });
    expect(output).toBe("true false /\n");
  });

  test("a CommonJS entry is the main module, and loads ES modules both ways", () => {
    const { output } = run({
      "waits.mts": "export default await Promise.resolve(match (1) { n => n + 1 });",
      "leaf.mts": "export const name: string = import.meta.url.split('/').at(-1);",
      "plain.mts": 'export { name } from "./leaf.mjs";',
      "app.cts": `console.log(require.main === module, __filename in require.cache, require("./plain.mjs").name);
        import("./waits.mjs").then((waits) => console.log(waits.default));`,
    });
    expect(output).toBe("true true leaf.mts\n2\n");
  });

  test("without a package type, the tsconfig or else the file's syntax gives the format", () => {
    const { output } = run({
      "old/tsconfig.json": { compilerOptions: { module: "commonjs" } },
      "old/index.ts": "export const old = typeof __dirname;",
      "script.ts": "exports.script = typeof __dirname as string;",
      "app.ts": `import { old } from "./old"; import { script } from "./script";
        console.log(old, script, await typeof __dirname);`,
    });
    expect(output).toBe("string string undefined\n");
  });

  test("the tsconfig decides JSX, decorators and class fields", () => {
    const program = `function kind(...args: unknown[]) { console.log(typeof args[1]); }
      class A { field?: number; @kind method() {} }
      console.log("field" in new A(), match (1) { n => <b>{n}</b> });`;
    const { output } = run({
      ...ES_MODULES,
      "base.json": { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
      "legacy/tsconfig.json": `{ "extends": "../base.json", /* a comment */ "compilerOptions": { "jsxFactory": "String" } }`,
      "legacy/a.tsx": program,
      "modern/tsconfig.json": { compilerOptions: { jsx: "react-jsx", jsxImportSource: "ui", target: "es2022" } },
      "modern/a.tsx": program,
      "node_modules/ui/package.json": { exports: { "./jsx-runtime": "./runtime.js" } },
      "node_modules/ui/runtime.js": "exports.jsx = (tag, { children }) => tag + children;",
      "app.ts": 'import "./legacy/a.js"; import "./modern/a.js";',
    });
    expect(output).toBe("string\nfalse b\nobject\ntrue b1\n");
  });

  test("NODE_OPTIONS reaches a worker", () => {
    const { output } = run(
      {
        ...ES_MODULES,
        "worker.ts": "console.log([1] as unknown matches [_]);",
        "app.ts": 'import { Worker } from "node:worker_threads"; new Worker(new URL("worker.ts", import.meta.url));',
      },
      { flags: [], env: { NODE_OPTIONS: "--import match-syntax/register" } },
    );
    expect(output).toBe("true\n");
  });
});

test.each([
  ["TypeScript's own syntax", { "app.ts": 'const é = "😀"; let = = 1;' }, "app.ts(1,23): error TS62001: "],
  ["top-level await in CommonJS", { ...COMMONJS, "app.ts": "f(match (1) { [a] => a }); await 1;" }, "app.ts(1,28)"],
  ["an unknown option", { "package.json": { matchSyntax: { tga: "x" } }, "app.ts": "1 matches 1;" }, '"tga"'],
  ["a broken tsconfig", { "tsconfig.json": { extends: "./gone.json" }, "app.ts": "" }, "gone.json"],
])("%s is reported with no stack trace", (_, files, text) => {
  const { status, output } = createProject(files).node(["--import", "match-syntax/register", "app.ts"]);
  expect(output).toContain(text);
  expect(output).not.toMatch(STACK_FRAME);
  expect(status).toBe(1);
});

test("a script with a byte-order mark, a shebang and CRLF runs, named without its extension", () => {
  const project = createProject({ "app.ts": '\uFEFF#!/usr/bin/env node\r\nconsole.log(match (1) {\r\n1 => "é" });' });
  expect(project.node(["--import", "match-syntax/register", "app"])).toMatchObject({ status: 0, output: "é\n" });
});

test("a program's own handler still gets an uncaught syntax error", () => {
  const project = createProject({
    "bad.ts": "match (x) { 1: 2 }",
    "app.cts": 'process.on("uncaughtException", (error) => console.log(error.code)); import("./bad.ts");',
  });
  expect(project.node(["--import", "match-syntax/register", "app.cts"])).toMatchObject({
    status: 0,
    output: "62001\n",
  });
});
