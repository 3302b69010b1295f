const { applyEdits, useEditor } = require("./support/editor");

const HEAD = `import { Color, double, type Option, type Result, type Shape } from "./types";
declare const option: Option<number>, result: Result<number, number>, shape: Shape, color: Color;
`;

const CLOSED = `export const sign = (n: number) => match (n) { ..0 => "minus", _ => "plus" }, zero = 0;`;

describe.each(["typescript", "typescript-5.9"])("with %s", (typescript) => {
  const editor = useEditor({ typescript, files: { "other.ts": "", "script.js": "", "closed.ts": CLOSED } });
  const open = (text) => editor.open(HEAD + text);

  async function renamed(file, newName) {
    const { info, locs } = await file.request("rename");
    expect(info.canRename).toBe(true);
    const edit = ({ prefixText = "", suffixText = "", ...span }) => ({
      ...span,
      newText: prefixText + newName + suffixText,
    });
    return file.editor.applied(locs.map(({ file, locs }) => ({ fileName: file, textChanges: locs.map(edit) })));
  }

  test("hover gives the narrowed types of bindings, guards, bodies and subjects", async () => {
    const file = await open(`
      match (option) { Some(‸n) if ‸n > 5 => ‸double(n), _ => 0 }
      match (shape) { { ‸kind: "circle", ‸radius } => ‸shape, _ => 0 }
      if (let Err(‸e) = result) double(e);
      const Maybe = {};
      match (option) { ‸Option::None => 0, ‸Maybe::Some(_) => 1 }`);
    expect(await Promise.all(file.cursors.map((_, index) => file.hover(index)))).toEqual([
      "const n: number",
      "const n: number",
      expect.stringContaining("double(amount: number): number"),
      expect.stringContaining("(property) kind:"),
      "const radius: number",
      expect.stringMatching(/^const shape: \{\s+kind: "circle";\s+radius: number;\s+\}$/),
      "const e: number",
      expect.stringMatching(/^\(alias\) type Option<T>[^]*import Option$/),
      "const Maybe: {}",
    ]);
  });

  test("a parameter that is a pattern shows as that pattern, in other files too", async () => {
    await editor.open("export const area = (scale: number, (w, h): [number, number]) => scale * w * h;", "other.ts");
    const file = await editor.open(`import { area } from "./other";\n‸area(1, ‸[2, 3]);`);
    expect(await file.hover()).toContain("area(scale: number, (w, h): [number, number]): number");
    const { items } = await file.request("signatureHelp", {}, 1);
    expect(items[0].parameters.map(({ name }) => name)).toEqual(["scale", "(w, h)"]);
    const hints = await file.request("provideInlayHints", { start: 0, length: file.text.length });
    expect(hints.map(({ text }) => text)).toEqual(["scale:"]);
  });

  test("definitions are found from arms, from patterns and from other files", async () => {
    await editor.open("export const first = match (1) { _ => 1 }, second = 2;", "other.ts");
    const file = await open(`import { second } from "./other";
match (option) { Some(n) => ‸double(‸n) + ‸second, None => 0 }
match (color, shape) { (Color.‸Red, { kind: "square", ‸side: _ }) => 1, _ => 0 }`);
    const definitions = await Promise.all(
      file.cursors.map((_, index) => file.request("definitionAndBoundSpan", {}, index)),
    );
    expect(definitions.map(({ definitions }) => definitions.map((each) => file.editor.describe(each)).join())).toEqual([
      "types.ts:5:17 double",
      "main.ts:4:23 n",
      "other.ts:1:44 second",
      "types.ts:4:21 Red",
      "types.ts:3:76 side",
    ]);
  });

  test("a file that is not open has its types and places too", async () => {
    const file = await editor.open(`import { sign, zero } from "./closed";\n‸sign(‸zero);`);
    expect(await file.hover()).toContain('sign(n: number): "minus" | "plus"');
    expect(file.editor.describe((await file.request("definition", {}, 1))[0])).toBe("closed.ts:1:79 zero");
  });

  test("references are those that the user wrote, each once", async () => {
    const file = await open(`match (‸result) { Ok(‸n) | Err(n) if n > 0 => n, _ => result }`);
    const referencesAt = async (cursor) =>
      (await file.request("references", {}, cursor)).refs.map((each) => file.editor.describe(each));
    expect(await referencesAt(0)).toEqual(["main.ts:2:39 result", "main.ts:3:8 result", "main.ts:3:53 result"]);
    expect(await referencesAt(1)).toEqual(["main.ts:3:21 n", "main.ts:3:30 n", "main.ts:3:36 n", "main.ts:3:45 n"]);
    const [{ highlightSpans }] = await file.request("documentHighlights", { filesToSearch: [file.file] }, 1);
    expect(highlightSpans).toHaveLength(4);
  });

  test.each([
    [
      "match (result) { Ok(n) | Err(‸n) if n > 0 => n, Ok(n) => n, _ => 0 }",
      "match (result) { Ok(x) | Err(x) if x > 0 => x, Ok(n) => n, _ => 0 }",
    ],
    ["match (result) { Ok(‸n) | Err(n) => 0 }", "match (result) { Ok(x) | Err(x) => 0 }"],
    [
      "match (shape) { { ‸radius } => ({ radius }), _ => 0 }",
      "match (shape) { { radius: x } => ({ radius: x }), _ => 0 }",
    ],
    [
      "match (shape) { { mut radius } | { side: mut radius } => ‸radius++ }",
      "match (shape) { { radius: mut x } | { side: mut x } => x++ }",
    ],
    ["(o: { a?: 1 }) => match (o) { { a? } => ‸a }", "(o: { a?: 1 }) => match (o) { { a?: x } => x }"],
    [
      "(o: { a?: 1 }) => match (o) { { a! } => ‸a, { a = 2 } => a }",
      "(o: { a?: 1 }) => match (o) { { a: x! } => x, { a = 2 } => a }",
    ],
    [
      "(o: { ‸a?: 1 }) => match (o) { { a: 1 } => 0, { a? } => a }",
      "(o: { x?: 1 }) => match (o) { { x: 1 } => 0, { x?: a } => a }",
    ],
    [
      "const ‸v = option; match (v) { Some(v) => v, None => v }",
      "const x = option; match (x) { Some(v) => v, None => x }",
    ],
    ["type ‸O = Option<1>; (o: O) => o matches O::None", "type x = Option<1>; (o: x) => o matches x::None"],
    ["const Ok(‸n) | Err(n) = result; double(n);", "const Ok(x) | Err(x) = result; double(x);"],
  ])("rename in %s", async (before, after) => {
    expect(await renamed(await open(before), "x")).toEqual({ "main.ts": HEAD + after });
  });

  test("renaming a property from a plain file reaches the patterns", async () => {
    await editor.open(
      `import type { Box } from "./main";\n(box: Box) => match (box) { { size: 0 } => 0, { size } => size };`,
      "other.ts",
    );
    const edited = await renamed(await editor.open("export interface Box { ‸size: number }"), "width");
    expect(edited["other.ts"]).toContain("{ { width: 0 } => 0, { width: size } => size }");
    await editor.open("", "other.ts");
  });

  test("signature help is for the user's calls only", async () => {
    const file = await open(`async () => [match (await option) { Some(n) => double(‸n), None => await ‸0 }];`);
    expect((await file.request("signatureHelp")).items[0].parameters[0].name).toBe("amount");
    expect(await file.request("signatureHelp", {}, 1)).toBeUndefined();
  });

  test("an import is added for a completion in an arm", async () => {
    const file = await editor.open(`export const a = match (1) { n => doub‸ };\n`);
    const { entries } = await file.request("completionInfo");
    const { name, source, data } = entries.find((entry) => entry.name === "double");
    const [{ codeActions }] = await file.request("completionEntryDetails", { entryNames: [{ name, source, data }] });
    expect(applyEdits(file.text, codeActions[0].changes[0].textChanges)).toBe(
      `import { double } from "./types";\n\n${file.text}`,
    );
  });

  test.each(["main.ts", "script.js"])("no answer about %s holds a generated name", async (name) => {
    const file = await editor.open(
      `function ‸outer((first, ..), list = [[1]]) {
        const [head, ..] = list else { return 0; };
        for (const (a, b) of list.entries()) head.push(a, b.length);
        return Math.max(match (list.at(0), first) {
          ([x, ...rest], _) if let [.., y] = rest => { const inner = () => ‸x + y; inner() },
          _ => outer([1]),
        });
      }`,
      name,
    );
    const whole = { start: 0, length: file.text.length };
    const answers = {
      completions: await file.request("completionInfo", {}, 1),
      tree: await file.request("navtree"),
      bar: await file.request("navbar"),
      symbols: await file.request("navto", { searchValue: "m" }),
      hints: await file.request("provideInlayHints", whole),
      diagnostics: await file.editor.server.diagnosticEvents(file.file),
      calls: await file.request("provideCallHierarchyOutgoingCalls"),
      hover: await file.hover(),
    };
    expect(JSON.stringify(answers).match(/.{0,60}(\$m|\barg\d|___).{0,60}/g)).toBeNull();
    expect(answers.completions.entries.map((entry) => entry.name)).toEqual(
      expect.arrayContaining(["x", "y", "rest", "head"]),
    );
    expect(answers.completions.entries.map((entry) => entry.name)).not.toContain("Anything");
    expect(answers.tree.childItems[0].childItems.map(({ text }) => text).sort()).toEqual(["a", "b", "head", "inner"]);
    expect(answers.calls.map(({ to }) => to.name).sort()).toEqual(["at", "entries", "inner", "max", "outer", "push"]);

    const { spans } = await file.request("encodedSemanticClassifications-full", { ...whole, format: "2020" });
    const starts = spans.filter((_, index) => index % 3 === 0);
    const names = starts.map((start, index) => file.text.slice(start, start + spans[3 * index + 1]));
    expect(starts).toEqual([...new Set(starts)].sort((a, b) => a - b));
    expect(names.slice(0, 5)).toEqual(["outer", "first", "list", "head", "list"]);
    await editor.open("", name);
  });

  test("inlay hints give the types of bindings and the names of the user's parameters", async () => {
    const file = await open(`async () => [match (option) { Some(n) => double(await n), None => 0 }];`);
    const hints = await file.request("provideInlayHints", { start: HEAD.length + 10, length: file.text.length });
    expect(hints.map(({ position, text }) => `${position.offset} ${text}`)).toEqual(["37 : number", "49 amount:"]);
  });

  test("folding, matching brackets and selection follow the arms", async () => {
    const file = await open(`const a = match (option) ‸<\n  Some(n) => {\n    ‸n\n  }\n  None => 0\n>;`);
    const folds = await file.request("getOutliningSpans");
    expect(folds.map(({ textSpan: { start, end } }) => [start.line, end.line])).toEqual([
      [3, 8],
      [4, 6],
    ]);
    expect((await file.request("brace")).map((span) => file.editor.describe(span, file.file))).toEqual([
      "main.ts:3:26 <",
      "main.ts:8:1 >",
    ]);
    const [{ textSpan }] = await file.request("selectionRange", { locations: [file.cursors[1]] });
    expect(file.editor.textAt(file.file, textSpan)).toBe("n");
  });
});
