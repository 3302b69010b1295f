const { caseFiles, runCases, syntaxCases } = require("../support/cases.js");
const { fileTypes, printedByFileTypes } = require("../support/file-types.js");
const { newerTool, nodes } = require("../support/newer.js");
const { createProject } = require("../support/project.js");

const TOOLS = ["@babel/core", "@babel/preset-env", "@babel/preset-react", "@babel/preset-typescript"];
const PROGRAMS = {
  ...caseFiles(runCases),
  ...fileTypes,
  "throws.ts": `type Unused = 1;\nmatch (1) {\n  0 => {}\n  _ => { throw new Error("here"); }\n}\n`,
};
const REFUSED = Object.fromEntries(syntaxCases.map(({ source }, index) => [`refused/${index}.ts`, source]));

const INSTRUMENTED = { retainLines: true, plugins: ["match-syntax/babel", require.resolve("babel-plugin-istanbul")] };

describe.each([
  { name: "Babel 7", node: 20 },
  { name: "Babel 7, compiling to ES5", node: 20, targets: { ie: "11" } },
  { name: "Babel 7, with Istanbul and retainLines", node: 20, settings: INSTRUMENTED },
  { name: "Babel 8", node: 22, tool: newerTool },
])("$name", ({ node, tool = (name) => name, targets = { node: "current" }, settings }) => {
  let project, errors;
  const run = (...args) => project.run(nodes[node], args);

  beforeAll(() => {
    const config = {
      plugins: ["match-syntax/babel"],
      presets: [["@babel/preset-env", { targets, modules: false }], "@babel/preset-typescript"],
      overrides: [{ test: ["./**/*.tsx", "./**/*.jsx"], presets: [["@babel/preset-react", { runtime: "classic" }]] }],
      ...settings,
    };
    project = createProject(
      { ...PROGRAMS, ...REFUSED, "babel.config.json": config, "out/package.json": { type: "module" } },
      Object.fromEntries(TOOLS.map((name) => [name, tool(name)])),
    );
    const result = run(require.resolve("./transform-all.js"), ...Object.keys({ ...PROGRAMS, ...REFUSED }));
    expect(result.stderr).toBe("");
    errors = JSON.parse(result.stdout);
  });

  test.each(runCases)("%s runs", (file) => {
    expect(errors[file]).toBeUndefined();
    expect(run(`out/${file.replace(/ts$/, "js")}`)).toMatchObject({ status: 0, stderr: "" });
  });

  test("all eight file types run", () => {
    const outputs = Object.keys(fileTypes).map((file) => file.replace(/\.([cm]?)[jt]sx?$/, ".$1js"));
    project.write({ "all.mjs": outputs.map((file) => `await import("./out/${file}");`).join("\n") });
    expect(run("all.mjs").output).toBe(printedByFileTypes);
  });

  test("a stack trace names the user's line and column", () => {
    expect(run("--enable-source-maps", "out/throws.js").stderr).toContain("throws.ts:4:16");
  });

  test.each(syntaxCases.map((each, index) => ({ ...each, file: `refused/${index}.ts` })))(
    "$file is refused with $code",
    ({ file, code, line, text }) => {
      const error = errors[file];
      expect(error).toMatchObject({ name: "SyntaxError", code: "BABEL_PARSE_ERROR", loc: { line } });
      expect(error.message).toContain(`${project.path(file)}: error TS${code}: `);
      expect(error.message.split("\n")[0]).toContain(text);
      expect(error.message).toContain(`> ${line} |`);
      expect(error.stack).toBe(`SyntaxError: ${error.message}`);
    },
  );
});
