const { version } = require("match-syntax/package.json");
const { createProject } = require("../support/project");
const { CLI, CLI_6, CLI_7, PLUGIN, UNREACHABLE, brief, setUp, shapes, tsconfig } = require("../tsc/tools");

const single = { "shape.ts": shapes.three, "corners.ts": shapes.match("./shape.js") };
const refusal = (text) => ({ status: 1, output: expect.stringMatching(text) });

describe.each([CLI_6, CLI_7])("%s", (tool) => {
  test("check reports as tsc --noEmit does, with no plugin listed", () => {
    const project = setUp(tool, {
      "app/tsconfig.json": tsconfig({ plugins: undefined }),
      "app/shape.ts": shapes.three,
      "app/corners.ts": shapes.match("./shape.js"),
      "app/sign.ts": UNREACHABLE,
    });
    const result = project.cli("check", "-p", "app");
    expect([result.status, ...brief(result)]).toEqual([
      2,
      "app/corners.ts(3): error 62010",
      "app/sign.ts(4): warning 62011",
    ]);
    expect(project.exists("app/out")).toBe(false);
  });

  test("check follows a tsconfig that only lists others", () => {
    const project = setUp(tool, {
      ...single,
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": tsconfig({ noEmit: true }),
    });
    const result = project.cli("check");
    expect([result.status, ...brief(result)]).toEqual([2, "corners.ts(3): error 62010"]);
  });

  test("build takes tsc's flags over the tsconfig", () => {
    const project = setUp(tool, {
      "a.ts": "export const a = match (1) { n => n };",
      "b.js": "exports.b = 1 matches 1;",
    });
    expect(project.cli("build", "--outDir", "dist", "--declaration", "--allowJs")).toMatchObject({
      status: 0,
      output: "",
    });
    expect(project.node(["-p", 'require("./dist/a.js").a + " " + require("./dist/b.js").b']).output).toBe("1 true\n");
    expect(project.exists("dist/a.d.ts")).toBe(true);
  });

  test("an unknown flag is named", () => {
    expect(setUp(tool, single).cli("check", "--wacth")).toMatchObject(
      refusal(/^error TS502\d: .*'--wacth'.*\nRun `match-syntax --help`/),
    );
  });
});

describe("on TypeScript 7, where the command line is this package's own", () => {
  test("--noEmit --watch writes nothing, and follows the tsconfig", async () => {
    const project = setUp(CLI_7, single);
    const until = project.watch("--noEmit");
    await until(["corners.ts(3): error 62010"]);
    await until(["tsconfig.json(1): error 5023"], {
      "shape.ts": shapes.two,
      "tsconfig.json": '{ "compilerOptions": { "odd": 1 } }',
    });
    await until([], { "tsconfig.json": tsconfig() });
    expect(project.exists("out")).toBe(false);
  });

  test("files can be named in place of a tsconfig", () => {
    const project = setUp(CLI_7, single);
    expect(project.cli("check", "corners.ts")).toMatchObject(refusal(/Add --ignoreConfig/));
    const result = project.cli("check", "--ignoreConfig", "--lib", "es2022", "corners.ts");
    expect(brief(result)).toEqual(["corners.ts(3): error 62010"]);
  });

  test("--build takes --dry, --stopBuildOnErrors and --clean", () => {
    const project = setUp(CLI_7, {
      "tsconfig.json": tsconfig({}, { files: ["main.ts"], references: [{ path: "lib" }] }),
      "main.ts": "",
      "lib/tsconfig.json": tsconfig({ composite: true }),
      "lib/a.ts": "export const a = (b: boolean) => match (b) { true => 1 };",
    });
    const written = () => ["lib/out/a.js", "out/main.js"].filter(project.exists);
    expect(project.cli("build", "-b", "--dry").output).toContain("would build project 'lib/tsconfig.json'");
    expect(project.cli("build", "-b", "--outDir", "all")).toMatchObject(refusal(/--outDir cannot be used/));
    expect(written()).toEqual([]);
    expect(project.cli("build", "-b", "--stopBuildOnErrors").status).toBe(1);
    expect(written()).toEqual(["lib/out/a.js"]);
    expect(project.cli("build", "-b", "--clean").status).toBe(0);
    expect(written()).toEqual([]);
  });

  test("a cycle of references, and an output that cannot be written, are errors", () => {
    const project = setUp(CLI_7, {
      "a.ts": "",
      out: "a file",
      "loop.json": { files: [], references: [{ path: "loop.json" }] },
    });
    expect(project.cli("build", "-b", "loop.json")).toMatchObject(
      refusal(/^match-syntax: Project references form a cycle/),
    );
    expect(project.cli("build")).toMatchObject({ status: 2, output: expect.stringMatching(/^error TS5033: .*a\.js/) });
  });
});

describe("lower", () => {
  const lower = (files, ...args) => createProject(files).node([CLI, "lower", ...args]);

  test("prints what transform gives, and needs no TypeScript", () => {
    const { code } = require("match-syntax").transform(UNREACHABLE, { filename: "a.ts" });
    expect(lower({ "a.ts": Buffer.from(`\uFEFF${UNREACHABLE}`, "utf16le") }, "a.ts")).toMatchObject({
      status: 0,
      output: code,
    });
  });

  test("prints a file without the syntax as it is", () => {
    expect(lower({ "a.js": "\uFEFFtext.match(x)\r\n" }, "a.js").output).toBe("\uFEFFtext.match(x)\r\n");
  });

  test("takes the options of the tsconfig's plugin entry", () => {
    const project = setUp(CLI_7, { ...single, "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, tag: "kind" }] }) });
    expect(project.cli("lower", "corners.ts").output).toContain(".kind");
  });

  test("prints nothing but the error for bad input", () => {
    expect(lower({ "a.ts": "match (x) { 5..=1 => 1 }" }, "a.ts")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^a\.ts\(1,13\): error TS62002: [^]*> 1 \|/),
    });
  });
});

describe("mistakes in the set-up get one line that says what to do", () => {
  const config = { "tsconfig.json": {} };
  const old = { ...config, "node_modules/typescript/package.json": { name: "typescript", version: "5.4.5" } };
  test.each([
    [["check"], {}, /Cannot find a tsconfig\.json in .*`npx tsc --init`/],
    [["build", "-p", "nowhere"], config, /Cannot find .*nowhere\. Name a tsconfig/],
    [["check"], config, /Cannot find the "typescript" package .*npm install --save-dev typescript/],
    [["build"], old, /Found TypeScript 5\.4\.5, but 5\.9, 6 or 7 .*npm install/],
    [["chekc"], {}, /Unknown command "chekc"\. Did you mean "check"\?/],
    [["--nope"], {}, /Unknown flag "--nope".*--help/],
    [["lower"], {}, /Name one file/],
    [["lower", "a.ts"], {}, /Cannot find the file a\.ts/],
    [["lower", "package.json"], {}, /Cannot lower package\.json/],
    [["lower", "--fast", "a.ts"], {}, /Unknown flag "--fast"/],
    [["lower", "a.ts"], { "a.ts": UNREACHABLE, "package.json": { matchSyntax: { tga: 1 } } }, /Unknown option "tga"/],
  ])("%j", (args, files, message) => {
    const { status, stderr } = createProject(files).node([CLI, ...args], { env: { NODE_PATH: undefined } });
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^match-syntax: .*\n$/);
    expect(status).toBe(1);
  });
});

test("--help and --version", () => {
  const project = createProject();
  expect(project.node([CLI, "check", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: match-syntax/),
  });
  expect(project.node([CLI, "--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});
