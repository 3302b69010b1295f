const fs = require("node:fs");
const { CLI_6, CLI_7, TSPC, UNREACHABLE, brief, setUp, shapes, tsconfig } = require("./tools");

const modified = (project, file) => fs.statSync(project.path(file)).mtimeMs;

const single = { "shape.ts": shapes.two, "corners.ts": shapes.match("./shape.js") };

const solution = {
  "tsconfig.json": { files: [], references: [{ path: "app" }] },
  "lib/tsconfig.json": tsconfig({ composite: true }),
  "lib/shape.ts": `${shapes.two}\nexport const one = match (1) { n => n };`,
  "app/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../lib" }] }),
  "app/corners.ts": shapes.match("../lib/out/shape.js"),
};

describe.each([TSPC, CLI_7])("%s", (tool) => {
  test("--incremental repeats its diagnostics, and follows changes to types and options", () => {
    const project = setUp(tool, { ...single, "shape.ts": shapes.three, "sign.ts": UNREACHABLE });
    const first = project.tsc("--incremental");
    expect(brief(first).sort()).toEqual(["corners.ts(3): error 62010", "sign.ts(4): warning 62011"]);
    const written = modified(project, "out/sign.js");
    expect(project.tsc("--incremental").output).toBe(first.output);

    project.write({ "shape.ts": shapes.two });
    const mended = project.tsc("--incremental");
    expect([mended.status, ...brief(mended)]).toEqual([0, "sign.ts(4): warning 62011"]);
    expect(modified(project, "out/sign.js")).toBe(written);
    expect(shapes.run(project, "out/corners.js")).toBe("0");

    project.write({ "package.json": { matchSyntax: { tag: "kind", unreachable: "off" } } });
    expect(project.tsc("--incremental")).toMatchObject({ status: 0, output: "" });
    expect(shapes.run(project, "out/corners.js")).toBe("4");
  });

  test("--build follows a variant across projects, skips what is up to date, and repeats warnings", () => {
    const project = setUp(tool, { ...solution, "app/sign.ts": UNREACHABLE });
    expect(project.tsc("-b").status).toBe(0);
    expect(shapes.run(project, "app/out/corners.js")).toBe("0");

    const again = project.tsc("-b", "--verbose");
    expect([again.status, ...brief(again)]).toEqual([0, "app/sign.ts(4): warning 62011"]);
    expect(again.output).toContain("Project 'lib/tsconfig.json' is up to date");

    project.write({ "lib/shape.ts": shapes.three, "app/sign.ts": "" });
    const broken = project.tsc("-b");
    expect([broken.status, ...brief(broken)]).toEqual([2, "app/corners.ts(3): error 62010"]);

    project.write({ "lib/shape.ts": shapes.two });
    expect(project.tsc("-b")).toMatchObject({ status: 0, output: "" });
  });

  test("--watch follows types, syntax errors, new files and options", async () => {
    const project = setUp(tool, single);
    const until = project.watch();
    await until([]);
    await until(["corners.ts(3): error 62010"], { "shape.ts": shapes.three });
    await until([], { "shape.ts": shapes.two });
    await until(["corners.ts(3): error 62001"], { "corners.ts": single["corners.ts"].replace("0,", "0") });
    await until([], single);
    await until(["new/sign.ts(4): warning 62011"], { "new/sign.ts": UNREACHABLE });
    await until(["new/sign.ts(4): error 62011"], {
      "package.json": { matchSyntax: { tag: "kind", unreachable: "error" } },
    });
    expect(shapes.run(project, "out/corners.js")).toBe("4");
  });

  test("--build --watch follows a variant across projects, and options", async () => {
    const project = setUp(tool, solution);
    const until = project.watch("-b");
    await until([]);
    await until(["app/corners.ts(3): error 62010"], { "lib/shape.ts": shapes.three });
    await until([], { "lib/shape.ts": shapes.two });
    const corners = () => shapes.run(project, "app/out/corners.js");
    expect(corners()).toBe("0");
    await until([], { "package.json": { matchSyntax: { tag: "kind" } } }, () => corners() === "4");
  });
});

test.each([
  [TSPC, { tag: "_tag" }],
  [CLI_6, undefined],
  [CLI_7, undefined],
])("--build by %s sees a change of the options in package.json from %j", (tool, matchSyntax) => {
  const project = setUp(tool, { ...single, "package.json": { matchSyntax } });
  expect(project.tsc("-b")).toMatchObject({ status: 0, output: "" });
  project.write({ "package.json": { matchSyntax: { tag: "kind" } } });
  expect(project.tsc("-b")).toMatchObject({ status: 0, output: "" });
  expect(shapes.run(project, "out/corners.js")).toBe("4");
});

test("errors that a syntax error hid come back once it is mended", async () => {
  const project = setUp(TSPC, {
    "a.ts": "export const a = match (1) { 1 => 2 3 };",
    "b.ts": 'export { a } from "./a.js";',
    "c.ts": 'import { a } from "./b.js";\nexport const c: string = a;',
  });
  const until = project.watch("--noEmitOnError", "--isolatedModules");
  await until(["a.ts(1): error 62001"]);
  await until(["c.ts(2): error 2322"], { "a.ts": "export const a = match (1) { 1 => 2 };" });
});
