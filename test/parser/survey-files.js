// node test/parser/survey-files.js <folder> [--all]
// Checks the first law on the files in a folder. Without `--all` it skips bundles, and compares a sample of the trees.
const fs = require("node:fs");
const path = require("node:path");
const { transform } = require("match-syntax");
const { mayUseSyntax } = require("../../dist/internal/compiler.js");
const { changeOfMeaning, stockProgram } = require("./trees.js");

const [root, option] = process.argv.slice(2);
const [maxBytes, treeInterval] = option === "--all" ? [Infinity, 1] : [100_000, 100];

function sourcesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? sourcesIn(file) : entry.isFile() && /\.([cm]?[jt]s|[jt]sx)$/.test(file) ? [file] : [];
  });
}

const report = { transformed: 0, parsed: 0, changed: [], compared: 0, misread: [] };
for (const filename of sourcesIn(root).filter((file) => fs.statSync(file).size <= maxBytes)) {
  const text = fs.readFileSync(filename, "utf8");
  if (transform(text, { filename }).code !== text) report.changed.push(filename);
  // A declaration file is passed over by its name, which would flatter the pre-check.
  if (/\.d\.[cm]?ts$/.test(filename)) continue;
  if (mayUseSyntax(text, filename)) report.parsed++;
  if (report.transformed++ % treeInterval !== 0 || !stockProgram(text, filename)) continue;
  report.compared++;
  const change = changeOfMeaning(text, filename);
  if (change) report.misread.push(`${filename}: ${change}`);
}
console.log(JSON.stringify(report));
