// Files as they are in the middle of an edit.
const { useEditor } = require("./support/editor");

const editor = useEditor({ files: { "view.tsx": "" } });

/** The last two lines show whether the rest of the file has its types and its errors. */
const around = (code) => `import { Color, double, type Option, type Result, type Shape } from "./types";
export function run(option: Option<Result<string, Error>>, shape: Shape, color: Color, pair: [boolean, Color]) {
${code}
}
export const later = (value: Option<number>) => match (value) { Some(n) => n.nope };
`;
const LATER = ["62010 match", "2339 nope"];

const arm = (subject, line) => `  const size = match (${subject}) {
    ${line}
    _ => 0,
  };
  return size;`;
const lastArm = (subject, line) => `  return match (${subject}) {\n    ${line}\n  };`;

async function expectOnlySyntaxError(file) {
  const problems = await file.problems();
  expect(problems.filter((problem) => !problem.startsWith("62001"))).toEqual(LATER);
  expect(problems).toHaveLength(LATER.length + 1);
}

/** Half an arm can join the next one into a valid arm, so that its match has errors of other kinds. */
async function expectRestUnharmed(file) {
  const outside = (await file.diagnostics()).filter(({ start }) => start.line < 3 || start.line > 6);
  expect([file.text, ...outside.map(({ code }) => code)]).toEqual([file.text, 62010, 2339]);
}

describe.each([
  ["before other arms", arm],
  ["as the last arm", lastArm],
])("a half-typed arm %s", (_, inMatch) => {
  test.each([
    ["option", "So‸", ["None", "Some"]],
    ["option", "Some(‸", ["Err", "Ok"]],
    ["option", "Some(‸)", ["Err", "Ok"]],
    ["option", "Some(O‸) // next", ["Err", "Ok"]],
    ["option", "Some(‸ => 1,", ["Err", "Ok"]],
    ["option", "None | ‸", ["None", "Some"]],
    ["option", "Option::‸", ["None", "Some"]],
    ["shape", '{ kind: "‸', ["circle", "square"]],
    ["shape", '{ kind: "‸" }', ["circle", "square"]],
    ["shape", "{ kind: 'ci‸ } => 1,", ["circle", "square"]],
    ["shape", "{ kind: ‸ }", ['"circle"', '"square"']],
    ["shape", '{ kind: "circle", ‸', ["radius"]],
    ["shape", "{ ‸ }", ["kind", "radius", "side"]],
    ["pair", "[true, ‸]", ["Color.Green", "Color.Red"]],
    ["color", "Color.‸", ["Green", "Red"]],
    ["option", "Some(Ok(text)) if text.‸", expect.arrayContaining(["startsWith"])],
    ["option", "Some(Ok(text)) => text.‸", expect.arrayContaining(["startsWith"])],
    ["option", "Some(Ok(text)) => double(text.‸", expect.arrayContaining(["length"])],
    ["option", "Some(Err(error)) => { error.‸ }", expect.arrayContaining(["message"])],
    ["option", "Some(Err(is ‸", expect.arrayContaining(["TypeError", "string"])],
    ["option", "Some(inner) => match (inner) { ‸", ["Err", "Ok"]],
  ])("on %s: %s", async (subject, line, expected) => {
    const file = await editor.open(around(inMatch(subject, line)));
    expect(await file.completions()).toEqual(expected);
    if (inMatch === lastArm) await expectOnlySyntaxError(file);
    else await expectRestUnharmed(file);
  });

  test.each(["Some(Ok(text)) => ‸", "Some(Ok(text)) if ‸"])("%s offers the bindings", async (line) => {
    const file = await editor.open(around(inMatch("option", line)));
    expect(await file.completions()).toEqual(expect.arrayContaining(["text", "double"]));
  });

  test("has signature help", async () => {
    const file = await editor.open(around(inMatch("option", "Some(_) => double(‸")));
    expect((await file.request("signatureHelp")).items[0].parameters[0].name).toBe("amount");
  });
});

test.each([
  ["  return match (option) {\n    None => 0,\n    ‸\n    _ => 1,\n  };", ["None", "Some"]],
  ["  const Some(O‸) = option else { return; };", ["Err", "Ok"]],
  ["  return match (option) {‸};", ["None", "Some"]],
  ["  return match (option) <\n    None => { 0 }\n    ‸\n  >;", ["None", "Some"]],
  ["  return match (option) { Some(‸) => 0, None => 1 };", ["Err", "Ok"]],
  ["  return match (color, option) { (_, ‸) => 0 };", ["None", "Some"]],
  ["  return match (option) {\n    // ‸\n  };", []],
])("completion in a file that parses: %j", async (code, expected) => {
  expect(await (await editor.open(around(code))).completions()).toEqual(expected);
});

test.each([
  ["  return match (option) <\n    Some(‸\n  >;", "Ok"],
  ["  return match (option) <\n    None => 0,\n    So‸\n  >;", "Some"],
  ["  return match (option) < None => 0, So‸ >;", "Some"],
  ["  return match (option) {\n    So‸", "Some"],
  ["  if (let Some(‸) = option) {\n    double(", "Ok"],
  ["  if (let Some(‸ = option) {}", "Ok"],
  ["  return option matches ‸;", "Some"],
  ["  const Some(Ok(text)) = option else { return; };\n  text.‸", "length"],
  ["  const Some(Ok(text)) = option else { return; };\n  const copy = { a: 1 b: text.‸ };", "length"],
  ["  if (let Some(Ok(text)) = option) {\n    for (const letter of text.‸\n  }", "length"],
])("other half-typed code: %j", async (code, expected) => {
  const file = await editor.open(around(code));
  expect(await file.completions()).toContain(expected);
  await expectOnlySyntaxError(file);
});

test("a repair of several steps is found in a long class", async () => {
  const method = (line, index) =>
    `  method${index}(shape: Shape) {\n${lastArm("shape", line).replace(/^/gm, "  ")}\n  }\n`;
  const lines = Array.from({ length: 300 }, (_, index) => (index === 250 ? "{ kind: ‸ }" : "_ => 0,"));
  const file = await editor.open(`${around("")}export class Long {\n${lines.map(method).join("")}}\n`);
  expect(await file.completions()).toEqual(['"circle"', '"square"']);
  await expectOnlySyntaxError(file);
});

test("the dots of a range or a rest open no list", async () => {
  for (const code of ["  return 1 matches 0..‸;", "  return pair matches [_, ..‸];"]) {
    expect(await (await editor.open(around(code))).completions({ triggerCharacter: "." })).toEqual([]);
  }
});

test("a tag is closed and an attribute completed in an arm", async () => {
  const inArm = (jsx) =>
    `const Box = (props: { width: number }) => null;\nexport const a = match (1) {\n  n => ${jsx},\n};`;
  const unclosed = await editor.open(inArm("<Box width={n}>‸"), "view.tsx");
  expect((await unclosed.request("jsxClosingTag")).newText).toBe("</Box>");
  expect(await (await editor.open(inArm("<Box ‸/>"), "view.tsx")).completions()).toEqual(["width"]);
});

test("a variant is inserted as a snippet over what was typed", async () => {
  const file = await editor.open(around(arm("option", "So‸")));
  const { entries, optionalReplacementSpan } = await file.request("completionInfo");
  expect(entries[1]).toMatchObject({ name: "Some", insertText: "Some(${1:_})", isSnippet: true });
  expect(file.editor.textAt(file.file, optionalReplacementSpan)).toBe("So");
});

test("each broken statement gets our message, at its place, and importers keep their types", async () => {
  const file = await editor.open(`export const a = (x: number) => match x { 1 => "one", _ => "many" };
export const b = (x: number) => match (x) { 1 => "one"; _ => "many" };
export const c = (x: number) => match (x) { n => n };
export const d: string = c(1);
a(1), b(1);
`);
  const found = await file.diagnostics();
  expect(found.map(({ code, start, text }) => `${start.line}:${start.offset} ${code} ${text}`)).toEqual([
    expect.stringMatching(/^1:33 62001 The subject needs parentheses/),
    expect.stringMatching(/^2:55 62001 Expected `,` or `}` after the arm/),
    expect.stringMatching(/^4:14 2322 /),
  ]);
});

test("a file whose only pattern comes after a slip keeps its types", async () => {
  await editor.open("");
  const file = await editor.open(`const a = ;\nif (let [first] = "x".split("")) ‸first.length;\n`);
  expect(await file.problems()).toEqual(["62001 ;"]);
  expect(await file.hover()).toBe("const first: string");
});

test("a file whose only construct is past repair keeps its other errors", async () => {
  const file = await editor.open(`if let [first] = [1] { first }\nexport const a: string = 1;\n`);
  expect(await file.problems()).toEqual(["62001 let", "2322 a"]);
});

test("the rest of the file holds at every key of an arm", async () => {
  const line = 'Some(Ok("a" | "b") | Err({ name: "x", .. })) if pair[0] => double([1].length),';
  for (let length = 1; length <= line.length; length++) {
    const file = await editor.open(around(arm("option", `${line.slice(0, length)}‸`)));
    await expectRestUnharmed(file);
    expect((await file.completions()).join()).not.toContain("$m");
  }
});
