const fs = require("node:fs");
const path = require("node:path");
const { ROOT, createProject, toolFolder } = require("../support/project.js");
const { BUNDLERS } = require("./support/host.js");

const CONFIG_TYPES = {
  vite: ["vite", "UserConfig"],
  rollup: ["rollup", "RollupOptions"],
  rolldown: ["rolldown", "RolldownOptions"],
  esbuild: ["esbuild", "BuildOptions"],
  webpack: ["webpack", "Configuration"],
  rspack: ["@rspack/core", "Configuration"],
};

test("each entry loads by import and by require, with no bundler installed", () => {
  const script = `
    for (const name of ${JSON.stringify(BUNDLERS)}) {
      const make = require("match-syntax/" + name);
      import("match-syntax/" + name).then((module) => console.log(name, module.default === make, typeof make()));
    }`;
  const lines = createProject().node(["-e", script]).output.trim().split("\n");
  expect(lines.sort()).toEqual(BUNDLERS.map((name) => `${name} true object`).sort());
});

test.each([
  ["{ chek: true }", 'Unknown option "chek" in the options of "match-syntax/vite". Did you mean "check"?'],
  ["{ check: 1 }", 'The option "check" in the options of "match-syntax/vite" must be true, false or the path'],
  ["{ include: [() => true] }", 'The option "include" in the options of "match-syntax/vite" must be a glob'],
  ["'src'", "Expected an object of options"],
])("the options %s are refused", (options, message) => {
  const script = `try { require("match-syntax/vite")(${options}); } catch (error) { console.log(error.stack); }`;
  const { output } = createProject().node(["-e", script]);
  expect(output).toContain(message);
  expect(output).not.toMatch(/^\s+at /m);
});

test.each(BUNDLERS)("the types of %s fit its config, in a project with no other bundler", (bundler) => {
  const [name, type] = CONFIG_TYPES[bundler];
  const config = `
    import type { ${type} } from "${name}";
    import matchSyntax from "match-syntax/${bundler}";
    export const config: ${type} = { plugins: [matchSyntax(), matchSyntax({ check: true, tag: "kind", exclude: /a/ })] };
    // @ts-expect-error
    matchSyntax({ chek: true });
    // @ts-expect-error
    export const notAny: number = matchSyntax();`;
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [], skipLibCheck: true };
  const project = createProject(
    { "config.mts": config, "config.cts": config, "tsconfig.json": { compilerOptions } },
    { "match-syntax": undefined, [name]: name },
  );
  // A copy, since a link would find the other bundlers beside the checkout.
  for (const part of ["package.json", "dist"]) {
    const filter = (file) => !/\.m?js$/.test(file);
    fs.cpSync(path.join(ROOT, part), project.path(`node_modules/match-syntax/${part}`), { recursive: true, filter });
  }
  expect(project.node([path.join(toolFolder("typescript-7"), "bin/tsc")])).toMatchObject({ status: 0, output: "" });
});
