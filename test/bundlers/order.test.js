const { createProject } = require("../support/project.js");

const PARSES_FIRST = `{ name: "other", enforce: "pre", transform: { order: "pre", handler(code) { this.parse(code); } } }`;
const LOADS_ALL = `{
  name: "other",
  setup: ({ onLoad }) => onLoad({ filter: /js$/ }, ({ path }) => ({ contents: require("fs").readFileSync(path) })),
}`;

test.each([
  ["vite", PARSES_FIRST, `build({ plugins, logLevel: "silent", build: { ssr: "main.js" } })`],
  ["rollup", PARSES_FIRST, `rollup({ plugins, input: "main.js" })`],
  ["rolldown", PARSES_FIRST, `build({ plugins, input: "main.js" })`],
  ["esbuild", LOADS_ALL, `build({ plugins, entryPoints: ["main.js"], write: false, logLevel: "silent" })`],
])("%s says to list the plugin first when another one got to the file, and that helps", (bundler, other, call) => {
  const script = `
    const build = (plugins) => require("${bundler}").${call}.then(() => "built", (error) => error.message);
    const [matchSyntax, other] = [require("match-syntax/${bundler}"), ${other}];
    build([other, matchSyntax()]).then(async (message) => console.log(message, await build([matchSyntax(), other])));`;
  const project = createProject({ "main.js": "console.log(match (1) { n => n });" }, { [bundler]: bundler });
  const { stdout } = project.node(["-e", script]);
  expect(stdout).toMatch(/main\.js first\. Move matchSyntax\(\) to the start of "plugins"\.[^]* built\n$/);
});
