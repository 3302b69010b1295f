// The check behind the bundlers' `{ check: true }`.
const { setUp, CLI_6, CLI_7, shapes, tsconfig } = require("./tools");

const SCRIPT = `
const { checkProject } = require(require.resolve("match-syntax").replace("index.js", "internal/typescript.js"));
const check = (options) => checkProject({ folder: process.cwd(), options });
const before = check({ tag: "kind" });
require("node:fs").writeFileSync("lib/shape.ts", process.argv[1]);
console.log(JSON.stringify([before, check()]));`;

test.each([CLI_6, CLI_7])("follows references that are not built, and sees a change, as %s does", (tool) => {
  const project = setUp(tool, {
    "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
    "tsconfig.app.json": tsconfig({ noEmit: true }, { include: ["src"], references: [{ path: "lib" }] }),
    "src/corners.ts": shapes.match("../lib/shape.js"),
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/shape.ts": `${shapes.three}\nexport const one = (b: boolean) => match (b) { true => 1 };`,
  });
  const [before, after] = JSON.parse(project.node(["--eval", SCRIPT, shapes.two]).output);

  expect(before.diagnostics).toMatchObject([
    { file: project.path("lib/shape.ts"), line: 2, column: 36, code: 62010, severity: "error" },
    {
      file: project.path("src/corners.ts"),
      line: 3,
      column: 3,
      code: 62010,
      message: expect.stringContaining("`Line`"),
    },
  ]);
  expect(before.inputs).toEqual(
    expect.arrayContaining(["package.json", "tsconfig.app.json", "lib/shape.ts"].map(project.path)),
  );
  expect(after.diagnostics).toEqual([]);
  expect(project.exists("lib/out")).toBe(false);
});
