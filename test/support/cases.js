// The acceptance cases in test/cases, which every tool must pass.
const fs = require("node:fs");
const path = require("node:path");

const CASES = path.resolve(__dirname, "../cases");
const read = (file) => fs.readFileSync(path.join(CASES, file), "utf8");
const list = (folder) => fs.readdirSync(path.join(CASES, folder)).filter((name) => name.endsWith(".ts"));

/** Paths of the files that compile without a diagnostic and run to the end. */
const runCases = list("run").map((name) => `run/${name}`);

/** Paths of the files whose `//~ CODE text` comments mark the diagnostics that they give. */
const errorCases = list("errors").map((name) => `errors/${name}`);

/** The given cases and the module that they import, as `createProject` takes them. */
function caseFiles(paths) {
  return Object.fromEntries(["support.ts", ...paths].map((file) => [file, read(file)]));
}

function markedDiagnostics(source) {
  return source.split("\n").flatMap((text, index) => {
    const mark = /\/\/~ (\d+) ?(.*)$/.exec(text);
    return mark ? [{ line: index + 1, code: Number(mark[1]), text: mark[2] }] : [];
  });
}

/** Sources that every tool refuses, with that code, at that line, in a message that holds the text. */
const syntaxCases = read("errors/syntax.txt")
  .split(/^--- /m)
  .slice(1)
  .map((entry) => {
    const [, code, line, text, source] = /^(\d+) (\d+) (.*)\n([^]*)$/.exec(entry);
    return { code: Number(code), line: Number(line), text, source };
  });

module.exports = { caseFiles, errorCases, markedDiagnostics, runCases, syntaxCases };
