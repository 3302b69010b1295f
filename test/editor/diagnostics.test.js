const path = require("node:path");
const { caseFiles, errorCases, runCases, syntaxCases } = require("../support/cases");
const { toolFolder } = require("../support/project");
const { COMPILER_OPTIONS, useEditor } = require("./support/editor");

const EDITOR = { name: "match-syntax/editor" };
const TS_PATCH = { transform: "match-syntax/ts-patch", transformProgram: true };

describe("on the shared cases", () => {
  const cases = [...runCases, ...errorCases];
  const editor = useEditor({
    files: caseFiles(cases),
    compilerOptions: { lib: ["esnext"], target: "esnext", plugins: [TS_PATCH, EDITOR] },
    tools: { typescript: "typescript" },
  });

  test("the diagnostics are those of tspc, warnings included", async () => {
    const { output } = editor.project.node([path.join(toolFolder("ts-patch"), "bin/tspc.js"), "--pretty", "false"]);
    const printed = output.trim().split(/\n(?! )/);
    const shown = [];
    for (const name of cases) {
      const file = await editor.open(editor.project.read(name), name);
      for (const { start, category, code, text } of await file.diagnostics()) {
        shown.push(`${name}(${start.line},${start.offset}): ${category} TS${code}: ${text}`);
      }
    }
    expect(shown.sort()).toEqual(printed.sort());
    expect(shown.join("\n")).toMatch(/warning TS62011/);
  });

  test("each syntax error has our message, on its line", async () => {
    for (const { code, line, text, source } of syntaxCases) {
      const [first] = await (await editor.open(source)).diagnostics();
      expect({ source, ...first }).toMatchObject({
        source,
        code,
        start: { line },
        text: expect.stringContaining(text),
      });
    }
  });
});

describe("in a project", () => {
  const editor = useEditor({ files: { "other.ts": "" } });
  const configure = (...plugins) =>
    editor.project.write({ "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, plugins } } });
  const BY_KIND = `(value: { kind: "A" } | { kind: "B" }) => match (value) { A => 1, B => 2 };`;

  /** tsserver hears of a change on disk in its own time. */
  async function eventually(file, isExpected) {
    for (let attempt = 0; attempt < 600; attempt++) {
      const found = await file.diagnostics();
      if (isExpected(found)) return found;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    throw new Error(`The diagnostics stayed ${JSON.stringify(await file.diagnostics())}`);
  }
  const isClean = (found) => found.length === 0;

  test("related information points at the user's text, from any file", async () => {
    await editor.open(`export const a = match (1) { _ => 0 }; export function need(amount: number) {}`, "other.ts");
    const file = await editor.open(`import { need } from "./other";\nneed();`);
    const [{ relatedInformation }] = await file.request("semanticDiagnosticsSync");
    expect(file.editor.describe(relatedInformation[0].span)).toBe("other.ts:1:61 amount: number");
  });

  test("unused bindings are suggestions, and scaffolding gives none", async () => {
    const file = await editor.open(`export const f = (list: number[]) => match (list) { [a, _b, ..] => 1, _ => 0 };`);
    const found = await file.request("suggestionDiagnosticsSync");
    expect(found.map((each) => `${each.code} ${file.editor.textAt(file.file, each)}`)).toEqual(["6133 a"]);
  });

  test("a long file gets no early diagnostics from its view", async () => {
    const file = await editor.open(`(list: 1[]) => match (list) { [] => 1, _ => 2 };${"\n".repeat(600)}`);
    const ranges = [{ startLine: 1, startOffset: 1, endLine: 2, endOffset: 1 }];
    const events = await file.editor.server.diagnosticEvents({ file: file.file, ranges });
    expect(events).toEqual({ syntaxDiag: [], semanticDiag: [], suggestionDiag: [] });
  });

  test("a file can gain the syntax and lose it again", async () => {
    const plain = "export const a: string = 1;";
    expect(await (await editor.open(plain)).problems()).toEqual(["2322 a"]);
    expect(await (await editor.open(`match (true as boolean) { true => 1 }\n${plain}`)).problems()).toEqual([
      "62010 match",
      "2322 a",
    ]);
    expect(await (await editor.open(`${plain} const b = ;`)).problems()).toEqual(["1109 ;", "2322 a"]);
  });

  test("options come from a comment, package.json and the entries of tsconfig.json, as they change", async () => {
    expect(await (await editor.open(`// @match-tag kind\n${BY_KIND}`)).problems()).toEqual([]);
    const file = await editor.open(BY_KIND);
    const hasCode = (code) => (found) => found[0]?.code === code;
    expect(await file.problems()).toContain("62012 A");

    editor.project.write({ "package.json": { matchSyntax: { tag: "kind" } } });
    await eventually(file, isClean);
    configure({ ...TS_PATCH, tag: "type" }, EDITOR);
    await eventually(file, hasCode(62012));
    configure({ ...TS_PATCH, tag: "type" }, { ...EDITOR, tag: "kind" });
    await eventually(file, isClean);
    configure({ ...EDITOR, tga: "kind" });
    expect((await eventually(file, hasCode(62000))).map(({ text }) => text)).toEqual([
      'match-syntax: Unknown option "tga" in the "match-syntax/editor" entry of tsconfig.json. Did you mean "tag"?',
    ]);
  });
});

describe("a file without the syntax", () => {
  const editors = [useEditor(), useEditor({ compilerOptions: { plugins: [] } })];

  test.each([
    `import { double, Color } from "./types";\nfunction match(‸text:string) { const matches = ‸text.‸match(/a/);\n return ‸double(‸matches!.length) }\n‸match ("a")\n{ nope }`,
    `function match(a: number) {\n  if (‸match (a.‸\n}\n`,
  ])("gets the answers that it gets without the plugin: %j", async (text) => {
    const answersOf = async (editor) => {
      const file = await editor.open(text);
      const answers = [await file.editor.server.diagnosticEvents(file.file)];
      for (const command of ["navtree", "getOutliningSpans", "fileReferences"])
        answers.push(await file.request(command));
      answers.push(await file.request("format", { line: 1, offset: 1, endLine: 4, endOffset: 1 }));
      const atCursor = [
        "quickinfo",
        "definitionAndBoundSpan",
        "typeDefinition",
        "references",
        "rename",
        "signatureHelp",
        "prepareCallHierarchy",
        "getApplicableRefactors",
      ];
      for (const cursor of file.cursors.keys()) {
        for (const command of atCursor) answers.push(await file.request(command, {}, cursor));
      }
      answers.push(await file.completions());
      return JSON.parse(JSON.stringify(answers).replaceAll(editor.project.folder, ""));
    };
    const [withPlugin, without] = await Promise.all(editors.map(answersOf));
    expect(withPlugin).toEqual(without);
  });
});
