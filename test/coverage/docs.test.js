// Each `diff` example of docs/diagnostics.md gives its section's code before the change, and nothing after it.
const fs = require("node:fs");
const path = require("node:path");
const { transform } = require("match-syntax");
const { createProject, ROOT } = require("../support/project.js");

const page = fs.readFileSync(path.join(ROOT, "docs/diagnostics.md"), "utf8");
const blockIn = (text, language) => new RegExp(`^\`\`\`${language}\\n([^]*?)\\n\`\`\`$`, "m").exec(text)?.[1];
const without = (diff, sign) => diff.replace(new RegExp(`^\\${sign}.*\\n`, "gm"), "").replace(/^./gm, "");

const examples = page
  .split(/^## /m)
  .filter((section) => blockIn(section, "diff"))
  .map((section) => ({
    code: parseInt(section),
    before: without(blockIn(section, "diff"), "+"),
    after: without(blockIn(section, "diff"), "-"),
    message: blockIn(section, "text") ?? "",
  }));

test.each(examples.filter(({ code }) => code < 62010))("the example of $code is refused", ({ code, before }) => {
  expect(() => transform(before, { filename: "example.ts" })).toThrow(expect.objectContaining({ code }));
});

test("the checker's examples give their messages, and every fix is clean", () => {
  const refused = examples.filter(({ code }) => code >= 62010);
  const project = createProject(
    {
      "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2022"], types: [], moduleDetection: "force" } },
      "types.d.ts": blockIn(page, "ts"),
      ...Object.fromEntries(refused.map(({ code, before }) => [`before-${code}.ts`, before])),
      ...Object.fromEntries(examples.map(({ code, after }) => [`after-${code}.ts`, after])),
    },
    { typescript: "typescript" },
  );
  const { output } = project.node([path.join(ROOT, "bin/match-syntax.js"), "check"]);
  expect(refused).toHaveLength(6);
  expect(output.trim().split("\n").sort()).toEqual(
    refused.map(({ code, message }) => expect.stringContaining(`TS${code}: ${message}`)),
  );
});
