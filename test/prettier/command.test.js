const { caseFiles, runCases, syntaxCases } = require("../support/cases.js");
const { createProject } = require("../support/project.js");
const { formatAll } = require("./support/format.js");

function prettierProject(files) {
  const config = { ".prettierrc": { plugins: ["match-syntax/prettier"] } };
  const project = createProject({ ...config, ...files }, { prettier: "prettier" });
  return { ...project, prettier: (...args) => project.node(["node_modules/prettier/bin/prettier.cjs", ...args]) };
}

test("formats all eight file types, and leaves a file with a syntax error as it was", () => {
  const names = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].map((extension) => `a.${extension}`);
  const broken = "const  a = match (x) { 1: 2 };\n";
  const project = prettierProject({
    ...Object.fromEntries(names.map((name) => [name, "let a=match(x)<1=>2>"])),
    "broken.ts": broken,
  });
  const { status, stderr } = project.prettier("--write", "broken.ts", ...names);
  expect(names.map(project.read)).toEqual(names.map(() => "let a = match (x) <\n  1 => 2,\n>;\n"));
  expect([status, project.read("broken.ts")]).toEqual([2, broken]);
  expect(stderr).toMatchSnapshot();
});

test("every run case still passes after formatting", () => {
  const project = prettierProject({ "package.json": { type: "module" }, ...caseFiles(runCases) });
  const before = runCases.map(project.read);
  expect(project.prettier("--debug-check", "run/places.ts")).toMatchObject({ status: 0 });
  expect(project.prettier("--write", "run").status).toBe(0);
  expect(runCases.filter((name, index) => project.read(name) === before[index])).toEqual([]);

  project.write({ "all.ts": `${runCases.map((name) => `import "./${name}";\n`).join("")}console.log("ran");` });
  expect(project.node(["--import", "match-syntax/register", "all.ts"])).toMatchObject({ status: 0, output: "ran\n" });
});

test("refuses each syntax case with its code, at its line", () => {
  const results = formatAll(syntaxCases.map(({ source }) => ({ source })));
  for (const [index, { code, line, text }] of syntaxCases.entries()) {
    const [headline] = results[index].error.split("\n");
    expect(headline).toContain(`TS${code}`);
    expect(headline).toContain(text);
    expect(results[index].loc.start.line).toBe(line);
  }
});

test("an error of Prettier's own parser is at the user's line and column", () => {
  const [{ error, loc }] = formatAll([
    { source: "match (x) {\n  _ => { const a = 1; class B { abstract c() {} } }\n}" },
  ]);
  expect(error).not.toContain("TS620");
  expect(loc.start.line).toBe(2);
  expect(error).toContain("abstract c()");
});

describe("ordinary code is printed as stock Prettier prints it", () => {
  const ORDINARY = `#!/usr/bin/env node
    import a,{b} from 'a'
    const match=(x)=>x, o={'a':1,b(){}}; match (1)
    { /** @type {A} */ (o).matches }
    class A{@d() x=1;static async *m(){}} // last`;
  const files = ["file.ts", "file.js"].map((filepath) => ({ filepath }));

  test("in a file without the syntax, broken or not", () => {
    const jobs = files.flatMap((file) => [ORDINARY, "const a = ;"].map((source) => ({ ...file, source })));
    expect(formatAll(jobs)).toEqual(formatAll(jobs.map((job) => ({ ...job, stock: true }))));
  });

  test("around a match", () => {
    const results = formatAll(
      files.flatMap((file) => [
        { ...file, source: `${ORDINARY}\nmatch (x) { _ => 1 }` },
        { ...file, source: ORDINARY, stock: true },
      ]),
    );
    for (const index of [0, 2])
      expect(results[index].once).toBe(`${results[index + 1].once}match (x) {\n  _ => 1,\n}\n`);
  });
});

test("keeps an editor's cursor, selection and line endings", () => {
  const source = "let  a;\r\nfor (;;) {\r\n  match(x){Some(name)=>break}\r\n}\r\n";
  const [whole, range] = formatAll([
    { source, endOfLine: "auto", cursorOffset: source.indexOf("ame") },
    { source, rangeStart: source.indexOf("match"), rangeEnd: source.indexOf("break") },
  ]);
  expect(whole.once.slice(whole.cursorOffset)).toBe("ame) => break,\r\n  }\r\n}\r\n");
  expect(range.once).toBe("let  a;\nfor (;;) {\n  match (x) {\n    Some(name) => break,\n  }\n}\n");
});
