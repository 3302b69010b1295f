// A fixture file holds one source a line, with `⏎` for a line break. `#` starts a comment, and a line such as
// `[typescript]` names the file types of the sources below it.
const fs = require("node:fs");
const path = require("node:path");

const FILE_TYPES = {
  all: ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"],
  typescript: ["ts", "tsx", "mts", "cts"],
  "typescript without jsx": ["ts", "mts", "cts"],
  javascript: ["js", "jsx", "mjs", "cjs"],
  jsx: ["tsx", "js", "jsx", "mjs", "cjs"],
  tsx: ["tsx"],
  flow: ["js", "jsx"],
  script: ["js", "cjs"],
};

function readTheme(file) {
  let extensions = FILE_TYPES.all;
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line) => {
    if (line === "" || line.startsWith("# ")) return [];
    const heading = Object.keys(FILE_TYPES).find((name) => line === `[${name}]`);
    if (heading) extensions = FILE_TYPES[heading];
    return heading ? [] : [{ line, source: line.replaceAll("⏎", "\n").replace(/[«»]/g, ""), extensions }];
  });
}

/** Each file in a folder of fixtures, as `[theme, fixtures]`. */
function themesIn(folder) {
  const root = path.join(__dirname, "fixtures", folder);
  return fs.readdirSync(root).map((name) => [path.parse(name).name, readTheme(path.join(root, name))]);
}

const fixturesIn = (folder) => themesIn(folder).flatMap(([, fixtures]) => fixtures);

module.exports = { FILE_TYPES, fixturesIn, themesIn };
