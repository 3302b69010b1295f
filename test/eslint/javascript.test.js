const { syntaxCases } = require("../support/cases.js");
const { lintProject, marked } = require("./support/lint.js");

const RULES = `
  js.configs.recommended,
  {
    files: ["**/*.{js,jsx,mjs,cjs}"],
    languageOptions: { globals: { log: "readonly" }, parserOptions: { ecmaFeatures: { jsx: true } } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "array-callback-return": 2, "complexity": [2, 5], "consistent-return": 2, "eqeqeq": 2, "indent": [2, 2],
      "max-depth": [2, 2], "max-len": [2, 120], "max-nested-callbacks": [2, 1], "max-statements": [2, 4],
      "no-await-in-loop": 2, "no-else-return": 2, "no-lone-blocks": 2, "no-loop-func": 2, "no-nested-ternary": 2,
      "no-shadow": 2, "no-undefined": 2, "no-unused-expressions": 2, "no-use-before-define": 2, "no-var": 2,
      "no-unused-vars": [2, { ignoreRestSiblings: true }], "prefer-const": 2, "quotes": 2, "require-await": 2,
      "semi": 2, "react-hooks/rules-of-hooks": 2, "react-hooks/exhaustive-deps": 2,
    },
  }`;

const FILES = {
  "guards-and-bodies.js": `export const size = (x) => match (x) {
  Some(n) if n «eqeqeq:==» 5 => «no-undef:missing»,
  Some(«no-unused-vars:n») => «quotes:'small'»,
  [«no-unused-vars:a», b] | (b, a, _) => { «no-unused-expressions:b;» b }
  _ => match (x.y) < { «no-unused-vars:z» } => «no-undefined:undefined» >,
};
`,
  "places.mjs": `export «complexity:function first»(r, (w, «no-unused-vars:h»)) {
  const Ok([«no-unused-vars:a», mut b]) = r else { «no-debugger:debugger;» return 0; };
  if (let Some(«no-unused-vars:c») = r && w «eqeqeq:!=» 1 && let [d] = w) b += d;
  else return «no-undef:d»;
  while (let «no-unused-vars:top»! = r.pop()) b++;
  for (const (i, Some(«no-unused-vars:e»)) of r) b += i;
  return [b, r matches Some(«no-unused-vars:f»), r matches Some(g) if g «eqeqeq:==» 1];
}
`,
  "names.js": `import { Color, Point, Shape, KEY, «no-unused-vars:Some» } from "./names.js";
const MAX = 9;
const fallback = 1;
export const use = (x) => match (x) {
  Color.Red | is Point | Shape::Dot | 0..MAX | «no-undef:MIN» | Some(_) => 1,
  { [KEY]: a = fallback, left, ...others } => [a, others],
  Some(«no-shadow:x», _ignored) => x,
};
`,
  "flow.js": `export function allArmsLeave(x) {
  match (x) { 0 => return 1, _ => throw x }
  «no-unreachable:log(x);»
}
export function someArmsLeave(xs) {
  let total = 0;
  for (const x of xs) total = match (x) { None => continue, End => break, Some(n) => total + n };
  return total;
}
export function bothBranches(x) {
  if (let [a] = x && let Some(b) = a) return b;
  else return 0;
}
export function bare(x) {
  match (x) { 0 => return 1, 1 => «consistent-return:return», _ => {} }
  return 2;
}
export const mapped = (xs) => xs.map((x) => match (x) { Some(n) => { if (n) { n } else { 0 } } None => 0 });
export function afterGuard(x) {
  switch (x.kind) {
  case 1:
    match (x) { A => return 1, _ => break }
  case 2:
    return 2;
  }
  return 3;
}
`,
  "complexity.js": `export const five = (x) => match (x) { [1, 2] | [3] => 1, { a: Some(2) } => 2, 3..9 => 3, 4 => 4, _ => 5 };
export const six = (x) «complexity:=>» match (x) { 1 => 1, 2 => 2, 3 => 3, 4 if x => 4, _ => 5 };
`,
  "suspensions.js": `export async function load(x) {
  log(match (x) { Some(p) => await p, None => 0 });
}
export function* walk(x) {
  log(match (x) { Some(n) => yield n, None => 0 });
}
export async function each(xs) {
  for (const x of xs) match (x) { Some(p) => «no-await-in-loop:await p», None => {} }
  for (let i = 0; i < 9; i++) log(match (xs[i]) { Some(n) => n + i, None => 0 });
}
`,
  "hooks.jsx": `import { useEffect, useState } from "react";
export function View({ id }) {
  const label = match (useState(id)) { [Some(text), _] => text, _ => "" };
  useEffect(() => match (id) { Some(n) => log(n), None => {} }, «exhaustive-deps:[]»);
  const bad = match (id) { Some(n) => «rules-of-hooks:useState»(n), None => null };
  return <p title={label}>{match (useState(bad)) { [Some(text), _] => <b>{text}</b>, _ => null }}</p>;
}
`,
  "starts-with-a-form.js": `export const pick = (x, y) => «no-nested-ternary:x matches None ? (y ? 1 : 2) : 3»;\n`,
  "directives.js": `export const pick = (x) => match (x) {
  // eslint-disable-next-line no-unused-vars
  Some(n) => 0,
  Ok(n) if n == 1 => 1, // eslint-disable-line eqeqeq
  /* eslint-disable no-undef */
  [
    first, // eslint-disable-line no-unused-vars
  ] => missing,
  /* eslint-enable no-undef */
  «directive:»// eslint-disable-next-line eqeqeq
  _ => «no-undef:missing»,
};
`,
  "bom-and-crlf.js": `\uFEFFexport const a = ["😀", match (log) { Some(«no-unused-vars:n») => 1,\r\n  _ => «no-undef:b» }];\r\n`,
  "script.cjs": `module.exports = match (require("x")) { Some(«no-unused-vars:n») => 1, _ => 2 };\n`,
};

const WITHOUT_SYNTAX = {
  "ordinary.js": `\uFEFFvar match = (x) => x == 'a'\n// eslint-disable-next-line semi\nmatch (1)\n{ let matches }\n`,
  "broken.js": `const a = ;\n`,
};

describe("with ESLint's own parser", () => {
  const broken = Object.fromEntries(syntaxCases.map(({ source }, index) => [`bad/${index}.js`, source]));
  const files = {
    ...FILES,
    ...WITHOUT_SYNTAX,
    ...broken,
    "two-faults.js": "match (x) { (a, a) => 1,\n  5..=1 => 2 }\n",
    "bad-neighbour.js": "match (log) { _ => 1 }\nlet a, a;\n",
    "options/package.json": { matchSyntax: { tga: "kind" } },
    "options/a.js": "match (log) { _ => 1 }\n",
  };
  let results;
  beforeAll(() => (results = lintProject(`matchSyntax.configs.recommended, ${RULES}`, files).lint()));

  test.each(Object.keys(FILES))("%s has the marked faults and no others", (name) => {
    expect(marked(FILES[name], results[name])).toBe(FILES[name]);
  });

  test("a file without the syntax gets the messages that it gets without the plugin", () => {
    const stock = lintProject(RULES, WITHOUT_SYNTAX).lint();
    expect(stock["ordinary.js"].length).toBeGreaterThan(3);
    expect(results).toMatchObject(stock);
  });

  test.each(syntaxCases.map((entry, index) => ({ ...entry, index })))("refuses $code: $text", (entry) => {
    const message = expect.stringContaining(entry.text);
    expect(results[`bad/${entry.index}.js`]).toMatchObject([{ fatal: true, severity: 2, line: entry.line, message }]);
    expect(results[`bad/${entry.index}.js`][0].message).toContain(`TS${entry.code}`);
  });

  test("reports each ill-formed pattern, the parser's own errors and a bad option at their places", () => {
    expect(results["two-faults.js"]).toMatchObject([
      { line: 1, column: 17 },
      { line: 2, column: 3 },
    ]);
    expect(results["bad-neighbour.js"]).toMatchObject([{ fatal: true, line: 2, column: 8 }]);
    expect(results["options/a.js"]).toMatchObject([{ fatal: true, message: expect.stringContaining("tga") }]);
  });
});

describe("--fix", () => {
  const rules = `{ rules: { curly: 2, "dot-notation": 2, "no-extra-boolean-cast": 2, "no-extra-parens": 2, "no-var": 2,
    "object-shorthand": 2, "prefer-const": 2, "prefer-template": 2, "arrow-body-style": 2, quotes: 2, indent: [2, 2] } }`;
  const FIXES = {
    "inside guards and bodies": [
      `log(match (x['a']) { Some(n) if !!n => 'a', _ => { let k = 1; ({ k: k }) } });`,
      `log(match (x.a) { Some(n) if n => "a", _ => { const k = 1; ({ k }) } });`,
    ],
    "around a match": [
      `let a = match (x) { Some(n) => n, _ => 0 };\nif (a) log(match (x) < 1 => 2 >);\nlet Ok(b) = x else { throw a; };`,
      `const a = match (x) { Some(n) => n, _ => 0 };\nif (a) {log(match (x) < 1 => 2 >);}\nconst Ok(b) = x else { throw a; };`,
    ],
    "an unused directive": [
      `log(match (x) {\n  1 => 2, // eslint-disable-line curly\n});`,
      `log(match (x) {\n  1 => 2,  \n});`,
    ],
    "parentheses that the syntax needs": [
      `log(match (x) { 1 => ({}), 2 if (x ? (() => 1) : 0) => 1 }, (x matches A if y) && z);\n(match (x) { _ => 1 }) + 1;`,
    ],
    "a binding that is `mut`": [`match (x) { Some(mut n, k) => log(n, k) }`],
    "a file with a syntax error": [`let a = 'a';\nmatch (x) { 1: 2 }`],
  };
  const entries = Object.entries(FIXES).map(([name, [before, after = before]], index) => [name, index, before, after]);
  let project;
  beforeAll(() => {
    const files = Object.fromEntries(entries.map(([, index, before]) => [`${index}.js`, before]));
    project = lintProject(`matchSyntax.configs.recommended, ${rules}`, files);
    project.lint("--fix");
  });

  test.each(entries)("%s", (_name, index, _before, after) => {
    expect(project.read(`${index}.js`)).toBe(after);
  });
});
