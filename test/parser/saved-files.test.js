// However a file was saved, it gives the same result, and its errors the same line and column.
const vm = require("node:vm");
const { transform } = require("match-syntax");
const { syntaxCases } = require("../support/cases.js");

const PROGRAM = `// @match-tag kind
function größe(形) {
  const Some([first, ..]) = 形 else { return "none"; }; // a comment
  if (let { é } = first && é matches 1..=5) return "small";
  return match (first) <
    \`two
lines\` => "template", // another
    "😀" | 'à'..='ÿ' => "letter",
    Größe::Über { ß } if ß
      > 1 => ß,
    _ => "other"
  >
}
[0, { é: 2 }, "two\\nlines", "😀", "é", { kind: "Über", ß: 7 }]
  .map((first) => größe(first ? { kind: "Some", value: [first] } : null)).join() // the end
`;

const SAVINGS = {
  "a clean file": (text) => text,
  "a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "no final newline": (text) => text.trimEnd(),
};

const run = (source, filename = "a.js") => vm.runInNewContext(transform(source, { filename }).code);
const RESULT = "none,small,template,letter,letter,7";

function errorOf(source, filename = "a.ts") {
  try {
    transform(source, { filename });
  } catch ({ code, line, column, reason }) {
    return { code, line, column, reason };
  }
  throw new Error("The source was accepted.");
}

describe.each(Object.entries(SAVINGS))("%s", (_, save) => {
  test("runs alike", () => {
    expect(run(save(PROGRAM))).toBe(RESULT);
  });

  test("gives the same errors", () => {
    for (const { source } of syntaxCases) expect(errorOf(save(source))).toEqual(errorOf(source));
  });
});

test.each(["", "\uFEFF"])("a shebang stays first, after %j", (mark) => {
  const shebang = "#!/usr/bin/env node it's\n";
  const { code } = transform(mark + shebang + PROGRAM, { filename: "a.js" });
  expect(code.startsWith(mark + shebang)).toBe(true);
  expect(vm.runInNewContext(code.slice(mark.length))).toBe(RESULT);
  expect(errorOf(`${mark}${shebang}match (x) { 1: 2 }`)).toMatchObject({ line: 2, column: 14 });
});

test.each(["my files/a b.js", "C:\\Users\\Zoë\\a.js", "A.JS", "a.d.ts.js"])("the path %s", (filename) => {
  expect(run(PROGRAM, filename)).toBe(RESULT);
});

test.each(['"', "'", "`", "${a}", "*/", "\u2028", "\\", "$&", "</script>", "__proto__"])("%j stays data", (text) => {
  const literal = JSON.stringify(text);
  const source = `
    const test = (x) => match (x) { ${literal} => "string", { ${literal}: 1, ...rest } => Object.keys(rest), _ => "other" };
    [${literal}, { [${literal}]: 1, b: 2 }, {}].map(test).join()`;
  expect(run(source)).toBe("string,b,other");
});
