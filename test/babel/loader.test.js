const { createProject } = require("../support/project.js");

const BUILD = `
  const use = { loader: "babel-loader", options: { cacheDirectory: __dirname + "/.cache", plugins: ["match-syntax/babel"] } };
  const config = { mode: "none", target: "node", entry: "./app.js", module: { rules: [{ test: /\\.js$/, use }] } };
  require("webpack")(config, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? stats.toString();
    require("./dist/main.js");
  });`;

test("a change to the options in package.json gets past babel-loader's cache", () => {
  const project = createProject(
    { "build.js": BUILD, "app.js": 'console.log({ kind: "A" } matches A);' },
    { webpack: "webpack", "babel-loader": "babel-loader" },
  );
  expect(project.node(["build.js"]).output).toBe("false\n");
  expect(project.exists(".cache")).toBe(true);
  project.write({ "package.json": { matchSyntax: { tag: "kind" } } });
  expect(project.node(["build.js"]).output).toBe("true\n");
});
