// Where each new form starts and ends. The fixtures mark that with « and ».
const { mayUseSyntax, parse, validate } = require("../../dist/internal/compiler.js");
const { themesIn } = require("./fixtures.js");

function marked({ text, constructs }) {
  const characters = text.replaceAll("\n", "⏎").split("");
  for (const { start, end } of constructs) {
    characters[start] = `«${characters[start]}`;
    characters[end - 1] += "»";
  }
  return characters.join("");
}

describe.each(themesIn("forms"))("%s", (_, fixtures) => {
  test.each(fixtures)("$line", ({ line, source, extensions }) => {
    for (const extension of extensions) {
      const filename = `a.${extension}`;
      expect({ filename, isSeen: mayUseSyntax(source, filename) }).toEqual({ filename, isSeen: true });
      const file = parse(source, filename);
      expect(marked(file)).toBe(line);
      expect([...file.complaints, ...validate(file)]).toEqual([]);
    }
  });
});

describe("a file that only a later reading accepts", () => {
  const SYNTAX = "\nx matches 1;";

  test("has legacy decorators", () => {
    const file = parse(`class A { @a().b() c() {} }${SYNTAX}`, "a.js");
    expect([file.constructs.length, ...file.complaints]).toEqual([1]);
  });

  test.each([
    ['import("a");', "a.js"],
    ["namespace A { export const a = 1; }", "a.ts"],
  ])("is a script, despite %s", (head, filename) => {
    const file = parse(`${head} var await = 010;${SYNTAX}`, filename);
    expect([file.program.sourceType, ...file.complaints]).toEqual(["script"]);
  });
});
