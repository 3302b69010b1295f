// The tools that remove TypeScript's own syntax, each with the plugin ahead of it.
const { caseFiles, runCases } = require("../support/cases.js");
const { createProject } = require("../support/project.js");
const { build, buildAndRun, run } = require("./support/host.js");
const { THROWS, TSCONFIG } = require("./support/sources.js");

const TYPESCRIPT = { typescript: "typescript" };
const compilerOptions = { ...TSCONFIG.compilerOptions, lib: ["es2022"], sourceMap: true };
const TRACE = /at area \(.*main\.ts:6:\d+\)\n.*main\.ts:11:1\b/;

test.each([
  ["rollup", "@rollup/plugin-swc"],
  ["rollup", "@rollup/plugin-babel"],
  ["webpack", "swc-loader"],
  ["webpack", "babel-loader"],
  ["webpack", "ts-loader"],
  ["webpack", ["thread-loader", "esbuild-loader"]],
  ["rspack", "esbuild-loader"],
])("%s with %s runs the cases, and maps lead to the user's text", async (bundler, using) => {
  const main = `${THROWS}${runCases.map((file) => `import "./${file}";`).join("\n")}`;
  const files = { ...caseFiles(runCases), "main.ts": main, "tsconfig.json": { compilerOptions } };
  const project = createProject(files, TYPESCRIPT);
  const built = await build(bundler, project, { using });
  expect(run(project, built)).toMatch(TRACE);
  expect(JSON.parse(project.read(`${built.output}.map`)).sourcesContent).toContain(main);
});

describe("@rollup/plugin-typescript, which reads files by itself", () => {
  const using = "@rollup/plugin-typescript";

  test("is stopped, with advice, before it emits what it misread", async () => {
    const project = createProject({ "main.ts": THROWS, "tsconfig.json": { compilerOptions } });
    const { errors } = await build("rollup", project, { using });
    expect(errors).toEqual([{ text: expect.stringContaining("ts-patch/compiler") }]);
  });

  test("works when set up as advised", async () => {
    const plugins = [{ transform: "match-syntax/ts-patch", transformProgram: true }];
    const project = createProject({
      "main.ts": THROWS,
      "tsconfig.json": { compilerOptions: { ...compilerOptions, plugins } },
    });
    expect(await buildAndRun("rollup", project, { using, patched: true })).toMatch(TRACE);
  });
});

test.each(["webpack", "rspack"])("%s says what to do when ts-loader would check generated code", async (bundler) => {
  const project = createProject({ "main.ts": THROWS, "tsconfig.json": { compilerOptions } }, TYPESCRIPT);
  const { errors } = await build(bundler, project, { using: "ts-loader", loaderOptions: { transpileOnly: false } });
  expect(errors).toEqual([{ text: expect.stringContaining("`transpileOnly: true`") }]);
});
