const fs = require("node:fs");
const path = require("node:path");
const { caseFiles, markedDiagnostics } = require("../support/cases.js");
const { ROOT, createProject } = require("../support/project.js");

const fixture = (name) => fs.readFileSync(path.join(__dirname, "fixtures", name), "utf8");
const PROGRAMS = {
  "own.ts": fixture("own.ts"),
  "fp-ts.ts": fixture("fp-ts.ts"),
  "effect.ts": fixture("effect.ts"),
  "configured/effect.ts": fixture("effect-payloads.ts"),
};

let project, diagnostics;
beforeAll(() => {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", skipLibCheck: true, types: [] };
  const payloads = { Success: "success", Failure: "failure" };
  project = createProject(
    {
      ...caseFiles([]),
      ...PROGRAMS,
      "package.json": { type: "module" },
      "configured/package.json": { type: "module", matchSyntax: { payloads } },
      "tsconfig.json": { compilerOptions },
    },
    { effect: "effect", "fp-ts": "fp-ts", typescript: "typescript" },
  );
  const { output } = project.node([path.join(ROOT, "bin/match-syntax.js"), "check"]);
  diagnostics = [...output.matchAll(/^(.*)\((\d+),\d+\): \w+ TS(\d+): (.*(?:\n .*)*)/gm)];
});

describe.each(Object.keys(PROGRAMS))("%s", (file) => {
  test("runs", () => {
    expect(project.node(["--import", "match-syntax/register", file])).toMatchObject({ status: 0, output: "" });
  });

  test("gives exactly its marked diagnostics", () => {
    const reported = diagnostics.filter(([, name]) => name === file);
    expect(reported.map(([, , line, code, text]) => ({ line: Number(line), code: Number(code), text }))).toEqual(
      markedDiagnostics(PROGRAMS[file]).map((mark) => ({ ...mark, text: expect.stringContaining(mark.text) })),
    );
  });
});
