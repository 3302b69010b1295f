const fs = require("node:fs");
const { caseFiles, runCases, syntaxCases } = require("../support/cases.js");
const { createProject } = require("../support/project.js");
const { BUNDLERS, build, buildAndRun } = require("./support/host.js");
const { PRINTS_TAG, THROWS } = require("./support/sources.js");

const NAMES_ONE = `export const one = match (1) { 1 => "one", _ => "other" };`;
const importing = (file) => `import { one } from "${file}"; console.log(one);`;

describe.each(BUNDLERS)("%s", (bundler) => {
  test("every run case builds and runs", async () => {
    const imports = runCases.map((file) => `import "./${file}";`).join("\n");
    const project = createProject({ ...caseFiles(runCases), "main.ts": `${imports}\nconsole.log("passed");` });
    expect(await buildAndRun(bundler, project)).toBe("passed");
  });

  test("every syntax case is refused at its line, and nothing of the plugin's stack shows", async () => {
    for (const { code, line, text, source } of syntaxCases) {
      const { errors } = await build(bundler, createProject({ "main.ts": source }));
      expect(errors).toEqual([expect.objectContaining({ file: "main.ts", line })]);
      expect(errors[0].text).toContain(`TS${code}: `);
      expect(errors[0].text).toContain(text);
      expect(errors[0].text).toContain(source.split("\n")[line - 1].trim());
      expect(errors[0].text).not.toMatch(/^\s+at /m);
    }
  });

  test("a stack trace and the source map lead to the user's text", async () => {
    const project = createProject({ "main.ts": `import "./a b/é.ts";`, "a b/é.ts": THROWS });
    const built = await build(bundler, project);
    const { output } = project.node(["--enable-source-maps", built.output]);
    expect(decodeURI(output)).toMatch(/at area \(.*a b\/é\.ts:6:24\)\n.*a b\/é\.ts:11:1\b/);
    expect(JSON.parse(project.read(`${built.output}.map`)).sourcesContent).toContain(THROWS);
  });

  test("the syntax works in JavaScript and in each module flavour", async () => {
    const files = ["a.mjs", "b.mts", "c.js"];
    const project = createProject({
      ...Object.fromEntries(files.map((file) => [file, `console.log(match ("${file}") { name => name });`])),
      "main.ts": files.map((file) => `import "./${file}";`).join("\n"),
    });
    expect(await buildAndRun(bundler, project)).toBe(files.join("\n"));
  });

  test("options come from package.json, and the plugin's override them", async () => {
    const project = createProject({ "package.json": { matchSyntax: { tag: "kind" } }, "main.ts": PRINTS_TAG });
    expect(await buildAndRun(bundler, project)).toBe("kind");
    expect(await buildAndRun(bundler, project, { options: { tag: "type" } })).toBe("type");
  });

  test("a faulty option in package.json is named", async () => {
    const project = createProject({ "package.json": { matchSyntax: { tags: "kind" } }, "main.ts": PRINTS_TAG });
    const { errors } = await build(bundler, project);
    expect(errors).toEqual([{ text: expect.stringContaining('Unknown option "tags"') }]);
  });

  test("include and exclude select the files", async () => {
    const project = createProject({ "main.ts": importing("./lib/one.ts"), "lib/one.ts": NAMES_ONE });
    expect(await buildAndRun(bundler, project, { options: { include: "lib/**" } })).toBe("one");
    for (const options of [{ include: ["src/**"] }, { include: "lib/**", exclude: /one\.ts$/ }]) {
      expect((await build(bundler, project, { options })).errors).not.toEqual([]);
    }
  });

  test("an installed package is compiled only on request, and a linked one always", async () => {
    const project = createProject({
      "installed.ts": importing("./node_modules/installed/one.mjs"),
      "linked.ts": importing("./node_modules/linked/one.mjs"),
      "node_modules/installed/one.mjs": NAMES_ONE,
      "packages/linked/one.mjs": NAMES_ONE,
    });
    fs.symlinkSync(project.path("packages/linked"), project.path("node_modules/linked"), "junction");
    const keepsLinks = {
      vite: { resolve: { preserveSymlinks: true } },
      rollup: { preserveSymlinks: true },
      esbuild: { preserveSymlinks: true },
    }[bundler] ?? { resolve: { symlinks: false } };

    expect(await buildAndRun(bundler, project, { entry: "linked.ts", config: keepsLinks })).toBe("one");
    expect((await build(bundler, project, { entry: "installed.ts" })).errors).not.toEqual([]);
    expect(await buildAndRun(bundler, project, { entry: "installed.ts", options: { exclude: [] } })).toBe("one");
  });
});

test.each([
  ["vite", `"./one.ts?raw"`],
  ["webpack", `"./one.ts?raw"`],
  ["rspack", `"./one.ts?raw"`],
  ["esbuild", `"./one.ts" with { type: "text" }`],
])("%s leaves a file that is imported as text as it is", async (bundler, from) => {
  const project = createProject({ "main.ts": `import text from ${from}; console.log(text);`, "one.ts": NAMES_ONE });
  expect(await buildAndRun(bundler, project)).toBe(NAMES_ONE);
});

test.each(["vite", "esbuild", "webpack", "rspack"])("%s compiles a module with a query", async (bundler) => {
  const project = createProject({ "main.ts": importing("./one.ts?v=2"), "one.ts": NAMES_ONE });
  expect(await buildAndRun(bundler, project, { options: { include: "*.ts" } })).toBe("one");
});

test.each(["webpack", "rspack"])("%s keeps the bytes of an asset that has a script's extension", async (bundler) => {
  const video = Buffer.from([0x47, 0xff, 0x00, 0xfe]);
  const project = createProject({ "main.ts": `console.log(new URL("./clip.ts", import.meta.url));`, "clip.ts": video });
  const rules = [{ test: /clip/, type: "asset/resource", generator: { filename: "clip" } }];
  expect((await build(bundler, project, { config: { module: { rules } } })).errors).toEqual([]);
  expect(fs.readFileSync(project.path("dist/clip"))).toEqual(video);
});
