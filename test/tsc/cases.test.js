const fs = require("node:fs");
const { caseFiles, errorCases, markedDiagnostics, runCases, syntaxCases } = require("../support/cases");
const { TOOLS, diagnosticsIn, setUp, tsconfig } = require("./tools");

const outputs = { checked: new Set(), refused: new Set() };

describe.each(Object.keys(TOOLS))("%s", (tool) => {
  test("gives exactly the marked diagnostics, and what it builds of the run cases runs", () => {
    const files = caseFiles([...runCases, ...errorCases]);
    const project = setUp(tool, {
      ...files,
      "package.json": { type: "module" },
      "tsconfig.json": tsconfig({ declaration: true }),
    });
    const { status, output } = project.tsc();

    const marked = errorCases.flatMap((file) =>
      markedDiagnostics(files[file]).map(({ line, code, text }) => ({
        file,
        line,
        code,
        message: expect.stringContaining(text),
      })),
    );
    expect(diagnosticsIn(output)).toMatchObject(marked);
    expect(status).toBe(2);
    outputs.checked.add(
      JSON.stringify(diagnosticsIn(output).map((found) => (found.code < 62000 ? { ...found, message: "" } : found))),
    );

    const imports = runCases.map((file) => `await import("./out/${file.replace(/ts$/, "js")}");`);
    expect(project.node(["--input-type=module", "--eval", imports.join("")])).toMatchObject({ status: 0, output: "" });
  });

  test("refuses each syntax case once, with a code frame, and writes nothing for it", () => {
    const nameOf = (index) => `case${String(index).padStart(2, "0")}`;
    const project = setUp(tool, {
      ...Object.fromEntries(syntaxCases.map(({ source }, index) => [`${nameOf(index)}.ts`, source])),
      "sound.ts": "export const one = match (1) { n => n };",
    });
    const { status, output } = project.tsc("--declaration", "--sourceMap");

    const found = diagnosticsIn(output);
    expect(found).toMatchObject(
      syntaxCases.map(({ code, line, text }, index) => ({
        file: `${nameOf(index)}.ts`,
        line,
        code,
        message: expect.stringContaining(text),
      })),
    );
    for (const { line, message } of found) expect(message).toMatch(new RegExp(`> ${line} \\|.*\\n.*\\^`));
    expect(status).toBe(2);
    expect(fs.readdirSync(project.path("out"))).toEqual(["sound.d.ts", "sound.js", "sound.js.map"]);
    outputs.refused.add(output);
  });
});

test("every tool said the same", () => {
  expect([...outputs.checked].slice(1)).toEqual([]);
  expect([...outputs.refused].slice(1)).toEqual([]);
});
