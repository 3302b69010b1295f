const { createProject } = require("../support/project.js");
const { BUNDLERS, buildAndRun, run, watch } = require("./support/host.js");
const { PRINTS_TAG, lightType, trafficLight } = require("./support/sources.js");

const failsWith = (text) => (built) => expect(built.errors.map((error) => error.text).join()).toContain(text);
const prints = (project, text) => (built) => expect(run(project, built)).toBe(text);
const tagged = (tag) => ({ "package.json": { matchSyntax: { tag } } });

/** The first build fails, since a watcher has to recover from that too. */
async function followsTypes(bundler, settings) {
  const project = createProject(trafficLight("Red", "Amber", "Green"), { typescript: "typescript-7" });
  const passes = (built) => expect(built.errors).toEqual([]);
  await watch(bundler, project, { options: { check: true }, ...settings }, async (after) => {
    await after({}, failsWith("`Amber`"));
    await after({ "light.ts": lightType("Red", "Green") }, passes);
    await after({ "light.ts": lightType("Red", "Green", "Off") }, failsWith("`Off`"));
  });
}

describe.each(BUNDLERS)("%s in watch mode", (bundler) => {
  test("follows the source and package.json, through errors in both", async () => {
    const project = createProject({ "main.ts": PRINTS_TAG });
    await watch(bundler, project, {}, async (after) => {
      await after({}, prints(project, "_tag"));
      await after(tagged("kind"), prints(project, "kind"));
      await after(tagged(5), failsWith('The option "tag"'));
      await after(tagged("type"), prints(project, "type"));
      await after({ "main.ts": "match (1) { 1 -> 2 }" }, failsWith("TS62001"));
      await after({ "main.ts": `console.log(match (1) { 1 => "mended" });` }, prints(project, "mended"));
    });
  });

  test("checks again when a file of types changes", () => followsTypes(bundler));
});

describe.each([
  ["webpack", "webpack-dev-server", { type: "filesystem" }],
  ["rspack", "@rspack/dev-server", { type: "persistent" }],
])("%s", (bundler, server, cache) => {
  test("a change of options, wherever they are given, clears the persistent cache", async () => {
    const project = createProject({ "src/main.ts": PRINTS_TAG });
    const output = (options) => buildAndRun(bundler, project, { entry: "src/main.ts", options, config: { cache } });
    expect(await output()).toBe("_tag");
    expect(project.exists("node_modules/.cache")).toBe(true);
    project.write(tagged("kind"));
    expect(await output()).toBe("kind");
    project.write({ "src/package.json": {} });
    expect(await output()).toBe("_tag");
    expect(await output({ tag: "type" })).toBe("type");
  });

  // A dev server sets a variable in the process for good, so the other tests of watch mode come before this one.
  test("under the dev server, the check's errors follow a build that did not wait for them", async () => {
    const project = createProject(trafficLight("Red", "Green"), { typescript: "typescript-7" });
    await watch(bundler, project, { options: { check: true }, server }, async (after, builds) => {
      await after({}, (built) => expect(built.errors).toEqual([]));
      await after({ "light.ts": lightType("Red", "Green", "Off") }, (built) => {
        failsWith("`Off`")(built);
        expect(builds.at(-2).errors).toEqual([]);
      });
    });
  });
});

test("a change of options clears the cache that Rollup is given", () => {
  const script = `(async () => {
    let cache;
    for (const [inPackage, tag] of [["_tag"], ["kind"], ["kind", "type"]]) {
      fs.writeFileSync("package.json", JSON.stringify({ matchSyntax: { tag: inPackage } }));
      const plugins = [require("match-syntax/rollup")({ tag })];
      const bundle = await require("rollup").rollup({ input: "main.js", plugins, cache });
      cache = bundle.cache;
      eval((await bundle.generate({})).output[0].code);
    }
  })();`;
  const project = createProject({ "main.js": PRINTS_TAG }, { rollup: "rollup" });
  expect(project.node(["-e", script]).output).toBe("_tag\nkind\ntype\n");
});
