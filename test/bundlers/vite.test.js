const fs = require("node:fs");
const { createProject } = require("../support/project.js");
const { eventually } = require("./support/host.js");
const { PRINTS_TAG, THROWS, trafficLight } = require("./support/sources.js");
const { withViteServer } = require("./support/vite-server.js");

const page = (script) => `<script type="module" src="${script}"></script>`;
const config = (options = {}, more = {}) => `
  import matchSyntax from "match-syntax/vite";
  export default { plugins: [matchSyntax(${JSON.stringify(options)})], ...${JSON.stringify(more)} };`;
const library = (folder, source) => ({
  [`${folder}/package.json`]: { name: folder.split("/").at(-1), version: "1.0.0", type: "module", main: "index.js" },
  [`${folder}/index.js`]: source,
});
const get = async (url, file) => (await fetch(url + file)).text();

describe.each(["vite", "vite-7"])("%s", (vite) => {
  test("the dev server scans through the syntax, reports errors in place, and follows package.json", async () => {
    const project = createProject(
      {
        "vite.config.mjs": config(),
        "index.html": page("main.ts"),
        "main.ts": `${PRINTS_TAG}match (1) { _ => import("lazy") };`,
        "broken.ts": "\nmatch (1) { 1 -> 2 }",
        ...library("node_modules/lazy", "export default 1;"),
      },
      { vite },
    );
    await withViteServer(project, [], async (url, log) => {
      // Nothing has been requested yet, so only the scan can have found it.
      await eventually(() => expect(project.read("node_modules/.vite/deps/_metadata.json")).toContain('"lazy"'));
      expect(log()).not.toMatch(/fail|error/i);

      expect(await get(url, "main.ts")).toContain("._tag");
      await eventually(async () => {
        project.write({ "package.json": { matchSyntax: { tag: "kind" } } });
        expect(await get(url, "main.ts")).toContain(".kind");
      });

      await get(url, "broken.ts");
      await eventually(() => expect(log()).toMatch(/TS62001: [^]*File: .*broken\.ts:2:14\n[^]*> 2 \| match \(1\)/));
    });
  });

  test("a build compiles the code of workers", () => {
    const project = createProject(
      {
        "vite.config.mjs": config({ tag: "kind" }),
        "index.html": page("main.ts"),
        "main.ts": `new Worker(new URL("./worker.ts", import.meta.url));`,
        "worker.ts": PRINTS_TAG,
      },
      { vite },
    );
    expect(project.node(["node_modules/vite/bin/vite.js", "build"])).toMatchObject({ status: 0, stderr: "" });
    const worker = fs.readdirSync(project.path("dist/assets")).find((file) => file.startsWith("worker"));
    expect(project.node([`dist/assets/${worker}`]).output).toBe("kind\n");
  });
});

test("a change of options bundles a linked dependency anew", async () => {
  const project = createProject(library("packages/linked", PRINTS_TAG), { vite: "vite" });
  fs.symlinkSync(project.path("packages/linked"), project.path("node_modules/linked"), "junction");
  for (const tag of ["kind", "type"]) {
    project.write({ "vite.config.mjs": config({ tag }, { optimizeDeps: { include: ["linked"] } }) });
    await withViteServer(project, [], () =>
      eventually(() => expect(project.read("node_modules/.vite/deps/linked.js")).toContain(`.${tag}`)),
    );
  }
});

test("a module loaded for server-side rendering runs, with true stack traces", () => {
  const project = createProject(
    {
      "vite.config.mjs": config({}, { server: { middlewareMode: true, ws: false }, logLevel: "silent" }),
      "main.ts": THROWS,
      "server.mjs": `
        import { createServer } from "vite";
        const server = await createServer();
        await server.environments.ssr.runner.import("/main.ts").catch((error) => console.log(error.stack));
        await server.close();`,
    },
    { vite: "vite" },
  );
  expect(project.node(["server.mjs"]).output).toMatch(/at area \(.*main\.ts:6:24\)\n.*main\.ts:11:1\b/);
});

test("the dev server still checks after a restart, and lets the process end once closed", () => {
  const project = createProject(
    {
      ...trafficLight("Red", "Amber", "Green"),
      "server.mjs": `
        import matchSyntax from "match-syntax/vite";
        import { createLogger, createServer } from "vite";
        let report = () => {};
        const server = await createServer({
          plugins: [matchSyntax({ check: true })],
          server: { middlewareMode: true, ws: false },
          customLogger: { ...createLogger("silent"), error: (text) => report(text) },
        });
        await server.restart();
        console.log(await new Promise((resolve) => (report = resolve)));
        await server.close();`,
    },
    { vite: "vite", typescript: "typescript-7" },
  );
  const { status, output } = project.node(["server.mjs"]);
  expect(output).toContain("main.ts(3,31): error TS62010: ");
  expect(status).toBe(0);
});
