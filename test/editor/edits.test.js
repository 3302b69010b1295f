const { transformSync } = require("esbuild");
const { transform } = require("match-syntax");
const { caseFiles, runCases } = require("../support/cases");
const { applyEdits, useEditor } = require("./support/editor");

const HEAD = `import type { Option, Result } from "./types";
declare const option: Option<Result<number, string>>, n: number;
`;
const TODO = 'throw new Error("todo")';

const editor = useEditor({ files: { "other.ts": "", "view.tsx": "" } });

async function fixed(code, text) {
  const file = await editor.open(HEAD + text);
  const [{ description, changes }] = await file.fixes(code);
  const after = file.after(changes);
  expect(await (await editor.open(after)).problems()).toEqual([]);
  return { description, text: after.slice(HEAD.length) };
}

describe("quick fixes", () => {
  test("their codes are announced, or an editor would not ask", async () => {
    const file = await editor.open("");
    const codes = expect.arrayContaining(["62010", "62011", "62012", "2304"]);
    expect(await file.request("getSupportedCodeFixes")).toEqual(codes);
    // As VS Code and typescript-language-server ask.
    expect(await file.editor.server.request("getSupportedCodeFixes", null)).toEqual(codes);
  });

  test.each([
    [
      "match (option) {\n  Some(Ok(_)) => 1,\n}",
      `match (option) {\n  Some(Ok(_)) => 1,\n  None => ${TODO},\n  Some(Err(_)) => ${TODO},\n}`,
    ],
    [
      "{\n\tmatch (option) <\n\t\tSome(_) => 1 // one\n\t>\n}",
      `{\n\tmatch (option) <\n\t\tSome(_) => 1, // one\n\t\tNone => ${TODO},\n\t>\n}`,
    ],
    ["match (option) {\n    Some(_) => {}\n}", `match (option) {\n    Some(_) => {}\n    None => ${TODO},\n}`],
    ["match (option) {\n  Some(_) => 1 }", `match (option) {\n  Some(_) => 1,\n  None => ${TODO},\n}`],
    ["match (option) { Some(_) => 1 }", `match (option) { Some(_) => 1, None => ${TODO} }`],
    ["match (option) < Some(_) => 1, >;", `match (option) < Some(_) => 1, None => ${TODO}, >;`],
    [
      "{\n    match (option) {}\n}",
      `{\n    match (option) {\n        None => ${TODO},\n        Some(_) => ${TODO},\n    }\n}`,
    ],
    ["match (n) {\r\n  1 => 1\r\n}", `match (n) {\r\n  1 => 1,\r\n  _ => ${TODO},\r\n}`],
  ])("add missing arms to %j", async (before, text) => {
    expect(await fixed(62010, before)).toEqual({ description: "Add missing arms", text });
  });

  test.each([
    ["match (n) {\n  _ => 0,\n  1 if n => {\n    1\n  }, // one\n}", "match (n) {\n  _ => 0,\n}"],
    ["match (n) { 1 => 0, 1 => 1, _ => 2 }", "match (n) { 1 => 0, _ => 2 }"],
    ["match (n) < _ => 0, 1 => 1 >;", "match (n) < _ => 0 >;"],
    ["match (n) { 1 => 0, 1 | 2 => 1, _ => 2 }", "match (n) { 1 => 0, 2 => 1, _ => 2 }"],
    ["match (option) { Some(Ok(1 | 2 | 1)) => 0, _ => 2 }", "match (option) { Some(Ok(1 | 2)) => 0, _ => 2 }"],
  ])("remove what is unreachable in %j", async (before, text) => {
    expect(await fixed(62011, before)).toEqual({ description: expect.stringMatching(/^Remove unreachable/), text });
  });

  test("apply a 'did you mean'", async () => {
    expect(await fixed(62012, "match (option) { Smoe(_) => 1, None => 0 }")).toEqual({
      description: "Change to 'Some'",
      text: "match (option) { Some(_) => 1, None => 0 }",
    });
  });

  test("TypeScript's own work inside an arm", async () => {
    const { text } = await fixed(2551, "match (option) { Some(Err(e)) => e.lenght, _ => 0 }");
    expect(text).toBe("match (option) { Some(Err(e)) => e.length, _ => 0 }");
  });
});

describe("TypeScript's edits", () => {
  const fixAll = async (file, fixId) =>
    file.after(
      (await file.request("getCombinedCodeFix", { scope: { type: "file", args: { file: file.file } }, fixId })).changes,
    );

  test("organising imports keeps those that only patterns use, and comments", async () => {
    const body = "(o: any) => match (o) { Option::None => 0, Color.Red => 1, _ => 2 };\n";
    const file = await editor.open(
      `import { double, type Option } from "./types";\n// @ts-ignore\nimport { unused, Color } from "./missing";\n${body}`,
    );
    const edits = await file.request("organizeImports", { scope: { type: "file", args: { file: file.file } } });
    expect(file.after(edits)).toBe(
      `import { type Option } from "./types";\n// @ts-ignore\nimport { Color } from "./missing";\n${body}`,
    );
  });

  test("'fix all' acts on the user's errors only", async () => {
    const body =
      "export const f = (o: { a: 1 } | { b: 2 }) => match (o) { { a } => double(a), { b: _ } => Color.Red };\n";
    const file = await editor.open(body);
    expect(await fixAll(file, "fixMissingImport")).toBe(`import { double, Color } from "./types";\n\n${body}`);
    expect(await fixAll(file, "fixMissingMember")).toBe(body);
  });

  test("an import is added to a file that starts with a match", async () => {
    const file = await editor.open("match (1) { n => double(n) }");
    const [{ changes }] = await file.fixes(2304);
    expect(file.after(changes)).toBe(`import { double } from "./types";\n\n${file.text}`);
  });

  test("deleting unused code takes a whole match or none of it", async () => {
    const kept = "export const f = (o: number[]) => match (o) { [unused] => 1, _ => 0 };\n";
    const file = await editor.open(`function g() {\n  return match (1) { _ => 0 };\n}\n${kept}`);
    expect(await fixAll(file, "unusedIdentifier_delete")).toBe(kept);
  });

  test("a missing function is declared at the end of the file", async () => {
    const file = await editor.open("export const a = match (1) { x => triple(x) };\n");
    const { changes } = (await file.fixes(2304)).find(({ fixName }) => fixName === "fixMissingFunctionDeclaration");
    expect(file.after(changes)).toMatch(
      /^export const a = match \(1\) \{ x => triple\(x\) \};\s+function triple\(x: number\)/,
    );
  });

  test("a constant is extracted inside an arm, and the editor is sent to its name", async () => {
    const file = await editor.open(`${HEAD}match (n) {\n  x => {\n    String(x);\n    String(‸x * 2‸);\n  }\n}`);
    const request = { ...file.selection, line: undefined, refactor: "Extract Symbol", action: "constant_scope_0" };
    const { edits, renameLocation } = await file.request("getEditsForRefactor", request);
    const lines = file.after(edits).split("\n");
    expect(lines.slice(5, 7).map((line) => line.trim())).toEqual(["const newLocal = x * 2;", "String(newLocal);"]);
    expect(lines[renameLocation.line - 1].slice(renameLocation.offset - 1)).toBe("newLocal);");
  });

  test("no refactoring, anywhere in a file, breaks it or brings in scaffolding", async () => {
    const marked = `${HEAD}const ‸LIMIT = 5, ‸copy = option;
export function ‸size(‸(a, b): [number, number]) {
  const ‸result = ‸match (‸copy) { Some(Ok(‸LIMIT)) => ‸a + b, Some(x) if ‸x => ‸"a" + n, _ => ‸[1].map(‸(y) => y) };
  return ‸result;
}
export const ‸arrow = ‸() => match (n) { 1 => 1, _ => 0 };\n`;
    const file = await editor.open(marked);
    const outcomes = [];
    for (const cursor of file.cursors.keys()) {
      for (const { name, actions } of await file.request(
        "getApplicableRefactors",
        { triggerReason: "invoked" },
        cursor,
      )) {
        for (const action of actions.filter(({ notApplicableReason }) => !notApplicableReason)) {
          const { edits } = await file.request("getEditsForRefactor", { refactor: name, action: action.name }, cursor);
          outcomes.push(edits);
        }
      }
    }
    const accepted = outcomes.filter((edits) => edits.length > 0);
    expect(accepted.length).toBeGreaterThan(0);
    expect(accepted.length).toBeLessThan(outcomes.length);
    for (const edits of accepted) {
      expect(JSON.stringify(edits)).not.toMatch(/\$m|arg0|throw 0/);
      const text = file.after(edits.filter(({ fileName }) => fileName === file.file));
      expect(text).toContain("Some(Ok(LIMIT)) =>");
      expect(() => transform(text, { filename: "main.ts" })).not.toThrow();
    }
  });

  test("moving a file updates an import that follows a match", async () => {
    const file = await editor.open(`match (1) { _ => 0 }\nexport { double } from "./types";`);
    const paths = { oldFilePath: editor.project.path("types.ts"), newFilePath: editor.project.path("model.ts") };
    expect(file.after(await file.request("getEditsForFileRename", paths))).toBe(file.text.replace("types", "model"));
  });

  test("a paste leaves the server's copy of the file as it is", async () => {
    const file = await editor.open(`‸\nexport const a = match (1) { ‸n => n };`);
    const [start] = file.cursors;
    await file.request("getPasteEdits", { pastedText: ["double(1)"], pasteLocations: [{ start, end: start }] });
    expect(await file.hover(1)).toMatch(/^const n: /);
  });
});

describe("formatting", () => {
  const formatted = async (text, name, options) => {
    const file = await editor.open(text, name);
    return applyEdits(
      text,
      await file.request("format", { line: 1, offset: 1, endLine: text.split("\n").length, endOffset: 999, options }),
    );
  };

  test("indents arms and formats their bodies, and leaves patterns and guards as written", async () => {
    const before = `function f( x:any ){
const Ok(y)=x else {
return;
};
if(let [a,..]=y&&a matches 1..=5){
y.push( a );
}
return match (x) <
| Some(1)
| Some(2) if x>1 => x+1,
Move {
  to,
} => {
f( to )
}
_ => return  -1,
>;
}`;
    expect(await formatted(before)).toMatchSnapshot();
  });

  test("changes nothing in a file that is formatted", async () => {
    const text = `export const view = (x: any) => (
  <p>
    {match (x) {
      Some([a, ..]) | Ok(a) if a > 1 =>
        <b>{a}</b>,
      None => {
        "none"
      }
      _ => throw new Error("todo"),
    }}
  </p>
);
`;
    expect(await formatted(text, "view.tsx")).toBe(text);
  });

  test("on a key, it indents the new line of a match", async () => {
    const file = await editor.open("function f(x: any) {\n  return match (x) {\n    1 => x+1,\n‸\n  };\n}");
    expect(applyEdits(file.text, await file.request("formatonkey", { key: "\n" }))).toBe(
      "function f(x: any) {\n  return match (x) {\n    1 => x + 1,\n    \n  };\n}",
    );
  });

  test.each([
    {},
    { semicolons: "remove", insertSpaceBeforeAndAfterBinaryOperators: false, insertSpaceAfterCommaDelimiter: false },
    { semicolons: "insert", placeOpenBraceOnNewLineForFunctions: true, placeOpenBraceOnNewLineForControlBlocks: true },
  ])("keeps the meaning of every shared case, with %j", async (options) => {
    const compiled = (text) =>
      transformSync(transform(text, { filename: "main.ts" }).code, { loader: "ts", minifyWhitespace: true }).code;
    for (const text of Object.values(caseFiles(runCases))) {
      const flat = text.replace(/^ +/gm, "");
      const after = await formatted(flat, "main.ts", {
        tabSize: 2,
        indentSize: 2,
        convertTabsToSpaces: true,
        ...options,
      });
      expect(compiled(after)).toBe(compiled(flat));
      expect(/^ /m.test(after)).toBe(/^ /m.test(text));
    }
  });

  test("leaves a broken file as it is", async () => {
    const text = "const  a = match (1) {\nSome(\n};";
    expect(await formatted(text)).toBe(text);
  });
});
