const { createProject } = require("../support/project.js");
const { BUNDLERS, build, buildAndRun, run } = require("./support/host.js");
const { TSCONFIG, trafficLight } = require("./support/sources.js");

const checking = { options: { check: true } };
const TYPESCRIPT = { typescript: "typescript-7" };
const at = (line, column, text) => ({ file: "main.ts", line, column, text: expect.stringMatching(text) });

describe.each(BUNDLERS)("%s", (bundler) => {
  test("a missing case fails the build with `check`, and only with it", async () => {
    const project = createProject(trafficLight("Red", "Amber", "Green"), TYPESCRIPT);
    expect((await build(bundler, project, checking)).errors).toEqual([at(3, 31, /TS62010: .*`Amber`[^]*const say/)]);
    // In development mode, webpack and Rspack write in spite of any error.
    expect(project.exists("dist")).toBe(bundler.endsWith("pack"));
    expect(await buildAndRun(bundler, project)).toBe("go");
  });

  test("an unreachable arm is a warning", async () => {
    const files = trafficLight("Red", "Green");
    files["main.ts"] = files["main.ts"].replace('"go"', '"go",\nRed => "again"');
    const project = createProject(files, TYPESCRIPT);
    const built = await build(bundler, project, checking);
    expect(built.warnings).toEqual([at(4, 1, bundler === "vite" ? /\(4,1\): warning TS62011: / : /TS62011: /)]);
    expect(run(project, built)).toBe("go");
  });

  test("a syntax error is reported once", async () => {
    const project = createProject({ "tsconfig.json": TSCONFIG, "main.ts": "match (1) { 1 -> 2 }" }, TYPESCRIPT);
    expect((await build(bundler, project, checking)).errors).toEqual([at(1, 15, /TS62001: /)]);
  });

  test("without TypeScript, the error says to install it", async () => {
    const { errors } = await build(bundler, createProject(trafficLight("Red", "Green")), checking);
    expect(errors).toEqual([{ text: expect.stringContaining("npm install --save-dev typescript") }]);
  });
});

test("esbuild's later plugins still load the files without the syntax", () => {
  const files = trafficLight("Red", "Green");
  const project = createProject({ ...files, "entry.js": "replaced" }, { ...TYPESCRIPT, esbuild: "esbuild" });
  const script = `
    const later = { name: "later", setup: (build) => build.onLoad({ filter: /js$/ }, () => ({ contents: 'import "./main.ts"' })) };
    const plugins = [require("match-syntax/esbuild")({ check: true }), later];
    require("esbuild").build({ entryPoints: ["entry.js"], bundle: true, write: false, plugins })
      .then(({ outputFiles }) => eval(outputFiles[0].text));`;
  expect(project.node(["-e", script]).output).toBe("go\n");
});

test("TypeScript 6 checks too, with the named tsconfig and the plugin's options, and every error is shown", async () => {
  const { "tsconfig.json": tsconfig, ...files } = trafficLight("Red", "Amber", "Green");
  for (const file of Object.keys(files)) files[file] = files[file].replaceAll("_tag", "kind");
  files["other.ts"] = "export const count: number = true;";
  const project = createProject({ ...files, "tsconfig.app.json": tsconfig }, { typescript: "typescript" });
  const { errors } = await build("rollup", project, { options: { check: "tsconfig.app.json", tag: "kind" } });
  expect(errors).toEqual([at(3, 31, /`Amber`[^]*other\.ts\(1,14\): error TS2322/)]);
});

test("without a tsconfig, the error says to create one", async () => {
  const { errors } = await build("esbuild", createProject({ "main.ts": "" }, TYPESCRIPT), checking);
  expect(errors).toEqual([{ text: expect.stringContaining("Cannot find a tsconfig.json") }]);
});
