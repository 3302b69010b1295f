// Run in a project, with that project's Babel: transforms the files named in the arguments into out/,
// and prints the errors as JSON.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");

const babel = createRequire(path.resolve("package.json"))("@babel/core");

const errors = {};
for (const file of process.argv.slice(2)) {
  try {
    const { code } = babel.transformFileSync(file, { sourceMaps: "inline", highlightCode: false });
    const output = path.join("out", file.replace(/\.([cm]?)[jt]sx?$/, ".$1js"));
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, code);
  } catch ({ name, message, stack, code, reasonCode, loc }) {
    errors[file] = { name, message, stack, code, reasonCode, loc };
  }
}
console.log(JSON.stringify(errors));
