// The view as text: its lines, its language and its size.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/parser");
const { caseFiles, runCases } = require("../support/cases.js");
const { largeSources } = require("./large-sources.js");
const { viewOf } = require("./support.js");

const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

test("guards, bodies, bindings and comments stay on the user's lines", () => {
  const source = `export function f((a, b): Pair, o: Option<number>) {
    const n = match (o) {
      // first comment
      Some(bound)
        if guard =>
          body, /* second comment */
      | None
      | Other => return early,
    };
    if (let Some(inner) = o
      && chained) {
      consequent;
    } else alternate;
    const Some(_) = o else {
      otherwise;
    };
    return g(match (o) <
      None => nested,
      _ => o matches Some(_)
        && operand
    >, last);
  }`;
  const { text } = viewOf(source).text;
  const words = "first second bound guard body early inner chained consequent alternate otherwise nested operand last";
  for (const word of words.split(" ")) {
    expect([word, lineAt(text, text.indexOf(word))]).toEqual([word, lineAt(source, source.indexOf(word))]);
  }
});

test.each(runCases)("the view of %s is valid TypeScript, with each line of the source in its place", (name) => {
  const source = caseFiles([name])[name];
  const { text } = viewOf(`${source}\nexport const end = 0 matches 0;`).text;
  babel.parse(text, { sourceType: "module", plugins: ["typescript"] });
  expect(lineAt(text, text.indexOf("export const end"))).toBe(lineAt(source, source.length) + 1);
});

test("the view of a JavaScript file is JavaScript", () => {
  const source = fs.readFileSync(path.join(__dirname, "fixtures/script.js"), "utf8");
  expect(babel.parse(viewOf(source, "script.js").text.text, { sourceType: "module" }).errors).toEqual([]);
});

test.each([
  "match (x) { [.., a, ..] | [a, a] => a, Some(b) | None => b, 5..1 | 'z'..='a' | 1..'a' => 0 }",
  "function f() { for (;;) g(match (x) { 0 => break, 1 => continue, _ => return }); }",
])("a file that validation refuses still has a view: %s", (source) => {
  const { text } = viewOf(source).text;
  const { errors } = babel.parse(text, { errorRecovery: true, plugins: ["typescript"] });
  expect(errors.filter(({ reasonCode }) => reasonCode !== "IllegalBreakContinue")).toEqual([]);
});

test("strings and keys stay data", () => {
  const source = 'export const f = (v) => match (v) { { "*/\\u2028`${": "*/\\n", __proto__: [x, ..] } => x, y => y };';
  const { text } = viewOf(source, "data.js").text;
  expect(babel.parse(text, { sourceType: "module" }).program.body[0].loc.end.line).toBe(1);
});

test.each(Object.entries(largeSources))("the view grows linearly with %s", (_, [size, sourceOf]) => {
  const [small, large] = [Math.min(size, 200), Math.min(size, 200) * 4].map(
    (n) => viewOf(sourceOf(n)).text.text.length,
  );
  expect(large).toBeLessThan(small * 4.5);
});

test("a match whose arms cannot see the subject gets no narrowing", () => {
  const { text } = viewOf("export const f = (o) => [match (o) { Some(_) => 1, None => 0 }];").text;
  expect(text).not.toContain("_tag");
});

describe("a view that takes over parts of an earlier one", () => {
  const folder = path.join(__dirname, "fixtures");
  const fixtures = fs.readdirSync(folder).filter((name) => name !== "support.ts");
  const contentsOf = ({ text, probes, marks }) => ({
    text: text.text,
    segments: text.segments,
    probes,
    marks: JSON.stringify(marks, (_, value) => (value instanceof Map || value instanceof Set ? [...value] : value)),
  });

  test.each(fixtures)("is the same as one made anew, for %s", (name) => {
    const source = fs.readFileSync(path.join(folder, name), "utf8");
    const earlier = viewOf(source, name);
    for (const addition of [
      "\n\n",
      "const { o, x, arg0 } = other;",
      "let state, s;",
      "const $m_ = 0;",
      "// @match-tag t\n",
    ]) {
      const edited = addition + source;
      expect(contentsOf(viewOf(edited, name, earlier))).toEqual(contentsOf(viewOf(edited, name)));
    }
  });

  const FUNCTIONS = `function a(o) { return match (o) { _ => 1 }; }
    function b(o) { return match (o) { _ => 2 }; }
    function c() { return match (kind) { 1 => size, _ => 3 }; }`;

  test.each([
    ["function", FUNCTIONS],
    ["method", `class A { ${FUNCTIONS.replaceAll("function", "")} }`],
    ["inner function", `describe(() => { ${FUNCTIONS} });`],
  ])("writes only the edited %s, and one that depends on a declaration outside it", (_, source) => {
    const earlier = viewOf(source);
    const edited = `const { kind, size } = shape; ${source.replace("=> 2", "=> 4")}`;
    const view = viewOf(edited, "file.ts", earlier);
    const old = new Set(earlier.fragments.values());
    expect([...view.fragments.values()].map((fragment) => old.has(fragment))).toEqual([true, false]);
    expect(view.text.text).toBe(viewOf(edited).text.text);
  });
});
