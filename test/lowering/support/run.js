const { transformSync } = require("esbuild");
const { transform } = require("match-syntax");

/** Lowers a function body and runs it, with the fields of `scope` as variables. */
function run(body, scope = {}, { filename = "body.js", ...options } = {}) {
  const source = `"use strict"; function main({ ${Object.keys(scope).join(", ")} }) {\n${body}\n}`;
  let { code } = transform(source, { filename, ...options });
  if (filename !== "body.js") code = transformSync(code, { loader: "tsx", jsxFactory: "h", target: "node20" }).code;
  return new Function(`${code}\nreturn main;`)()(scope);
}

/** Runs a body that has `log(label, value)`, and returns its result and the labels. */
async function trace(body, options) {
  const labels = [];
  const log = (label, value = label) => (labels.push(label), value);
  return { result: await run(body, { log }, options), labels };
}

module.exports = { run, trace };
