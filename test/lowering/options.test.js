const { MatchSyntaxError, transform } = require("match-syntax");
const { syntaxCases } = require("../support/cases.js");
const { createProject } = require("../support/project.js");

const SOURCE = "(x) => match (x) { Ok(a) => a, Err(b) => b, Bad(c) => c };";

/** The properties that the lowered code reads. */
function readsOf(source, options) {
  return [...transform(source, options).code.matchAll(/\bx\.(\w+)/g)].map(([, name]) => name);
}

function fileUnder(manifest) {
  return createProject({ "package.json": { matchSyntax: { tag: "outer" } }, "inner/package.json": manifest }).path(
    "inner/src/a.ts",
  );
}

test("the nearest package.json decides, even without the field", () => {
  expect(readsOf(SOURCE, { filename: fileUnder({}) })).toEqual(["_tag", "value", "error", "value"]);
});

test("given options override package.json, and a comment overrides both", () => {
  const filename = fileUnder({ matchSyntax: { tag: "kind", payloads: { Ok: "ok", Bad: "bad" } } });
  expect(readsOf(SOURCE, { filename })).toEqual(["kind", "ok", "error", "bad"]);
  expect(readsOf(SOURCE, { filename, tag: "type", payloads: { Bad: "why" } })).toEqual(["type", "ok", "error", "why"]);
  expect(readsOf(`#!/bin/node\n/** Notes.\n * @match-tag op\n */\n${SOURCE}`, { filename, tag: "type" })[0]).toBe("op");
});

test("a tag comment after the first statement is only a comment", () => {
  expect(readsOf(`f();\n// @match-tag op\n${SOURCE}`, { filename: fileUnder({}) })[0]).toBe("_tag");
});

test("package.json may start with a byte-order mark", () => {
  expect(readsOf(SOURCE, { filename: fileUnder('\uFEFF{ "matchSyntax": { "tag": "kind" } }') })[0]).toBe("kind");
});

test.each([
  { tags: "kind" },
  { colour: true },
  { tag: 1 },
  { payloads: { Ok: 1 } },
  { unreachable: true },
  { filename: 1 },
])("names the fault in %j", (options) => {
  expect(() => transform("plain();", options)).toThrowErrorMatchingSnapshot();
});

test.each([
  [
    { matchSyntax: { tga: "kind" } },
    /Unknown option "tga" in the "matchSyntax" field of .*inner.package\.json\. Did you mean "tag"/,
  ],
  [{ matchSyntax: "kind" }, /Expected an object of options/],
  ["{", /Cannot read the options in .*package\.json/],
])("names the fault in the package.json %j", (manifest, message) => {
  expect(() => transform(SOURCE, { filename: fileUnder(manifest) })).toThrow(message);
});

test.each(syntaxCases)("transform refuses with $code: $text", ({ source, code, line, text }) => {
  let error;
  try {
    transform(source, { filename: "a.ts" });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(MatchSyntaxError);
  expect(error).toMatchObject({ code, line, reason: expect.stringContaining(text) });
  expect(error.message).toContain(`a.ts(${line},${error.column}): error TS${code}: `);
  expect(error.message).toContain(`> ${line} | ${source.split("\n")[line - 1]}`);
  expect(error.stack).not.toMatch(/\n\s+at /);
});
