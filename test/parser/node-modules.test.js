// Real code, which must come out as it went in.
const fs = require("node:fs");
const path = require("node:path");
const { transform } = require("match-syntax");
const { mayUseSyntax } = require("../../dist/internal/compiler.js");
const { ROOT } = require("../support/project.js");
const { changeOfMeaning, stockProgram } = require("./trees.js");

const read = (filename) => fs.readFileSync(filename, "utf8");

function sourcesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? sourcesIn(file) : entry.isFile() && /\.([cm]?[jt]s|[jt]sx)$/.test(file) ? [file] : [];
  });
}

const files = sourcesIn(path.join(ROOT, "node_modules"));

test("every file passes through unchanged, and nearly all without a parse", () => {
  const suspects = [];
  const changed = files.filter((file) => {
    // Declaration files are skipped by name, so they go in as plain TypeScript.
    const [text, filename] = [read(file), file.replace(/\.d(\.[cm]?ts)$/, "$1")];
    if (mayUseSyntax(text, filename)) suspects.push(file);
    return transform(text, { filename }).code !== text;
  });
  expect(files.length).toBeGreaterThan(1000);
  expect(changed).toEqual([]);
  expect(suspects.length / files.length).toBeLessThan(0.03);
});

test("a sample of the files, each with a match added, keeps the tree that stock Babel gives it", () => {
  const sample = files
    .filter((file, index) => index % 20 === 0 && !/\.d\.[cm]?ts$/.test(file) && fs.statSync(file).size < 50_000)
    .filter((file) => stockProgram(read(file), file));
  const changes = sample.map((file) => [file, changeOfMeaning(read(file), file)]).filter(([, change]) => change);
  expect(sample.length).toBeGreaterThan(100);
  expect(changes).toEqual([]);
});
