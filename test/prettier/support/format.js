// Formats many texts in one child process: Prettier loads by `import()`, which jest's sandbox lacks.
const { createProject } = require("../../support/project.js");

const SCRIPT = `
import fs from "node:fs";
import * as prettier from "prettier";

const results = [];
for (const { source, stock, ...settings } of JSON.parse(fs.readFileSync("jobs.json", "utf8"))) {
  const options = { filepath: "file.ts", plugins: stock ? [] : ["match-syntax/prettier"], ...settings };
  try {
    const { formatted, cursorOffset } = await prettier.formatWithCursor(source, { cursorOffset: -1, ...options });
    results.push({ once: formatted, cursorOffset, twice: await prettier.format(formatted, options).catch(String) });
  } catch (error) {
    results.push({ error: error.message, loc: error.loc });
  }
}
fs.writeFileSync("results.json", JSON.stringify(results));
`;

/** A job is `{ source, stock?, ...prettierOptions }`. It gives `{ once, twice }`, or `{ error, loc }`. */
function formatAll(jobs) {
  const project = createProject({ "format.mjs": SCRIPT, "jobs.json": jobs }, { prettier: "prettier" });
  const { status, output } = project.node(["format.mjs"]);
  if (status !== 0) throw new Error(output);
  return JSON.parse(project.read("results.json"));
}

module.exports = { formatAll };
