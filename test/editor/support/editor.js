// What an editor does with tsserver. In a file's text, `‸` marks a cursor.
const path = require("node:path");
const { createProject, toolFolder } = require("../../support/project");
const { TsServer } = require("./tsserver");

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  jsx: "preserve",
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  types: [],
  plugins: [{ name: "match-syntax/editor" }],
};

const TYPES = `export type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
export type Result<T, E> = { _tag: "Ok"; value: T } | { _tag: "Err"; error: E };
export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
export enum Color { Red, Green }
export function double(amount: number): number { return amount * 2; }
`;

const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  includeCompletionsWithSnippetText: true,
  providePrefixAndSuffixTextForRename: true,
  allowTextChangesInNewFiles: true,
  includeInlayParameterNameHints: "all",
  includeInlayVariableTypeHints: true,
  includeInlayFunctionParameterTypeHints: true,
  includeInlayFunctionLikeReturnTypeHints: true,
};

class Editor {
  #texts = new Map();

  constructor(project, { typescript = "typescript", args = ["--allowLocalPluginLoads"] } = {}) {
    this.project = project;
    this.server = new TsServer(path.join(toolFolder(typescript), "lib/tsserver.js"), args);
    this.ready = this.server.request("configure", {
      preferences: PREFERENCES,
      formatOptions: { indentSize: 2, tabSize: 2, newLineCharacter: "\n" },
    });
  }

  textOf(file) {
    return this.#texts.get(file) ?? this.project.read(path.relative(this.project.folder, file));
  }

  /** Opens a file, or edits it to have this text. */
  async open(marked, name = "main.ts") {
    if (!this.project.exists(name))
      throw new Error(`tsserver would leave ${name} out of the project: it is not on disk.`);
    const file = this.project.path(name);
    const text = marked.replaceAll("‸", "");
    const old = this.#texts.get(file);
    const update =
      old === undefined
        ? { openFiles: [{ file, fileContent: text, projectRootPath: this.project.folder }] }
        : { changedFiles: [{ fileName: file, textChanges: [{ ...rangeOf(old, 0, old.length), newText: text }] }] };
    this.#texts.set(file, text);
    await this.server.request("updateOpen", update);
    const parts = marked.split("‸").slice(0, -1);
    const cursors = parts.map((_, index) => locationOf(text, parts.slice(0, index + 1).join("").length));
    return new OpenFile(this, file, text, cursors);
  }

  /** The text at a span of the protocol. */
  textAt(file, { start, end }) {
    const text = this.textOf(file);
    return text.slice(offsetOf(text, start), offsetOf(text, end));
  }

  /** `name:line:column text` */
  describe(span, file = span.file) {
    return `${path.basename(file)}:${span.start.line}:${span.start.offset} ${this.textAt(file, span)}`;
  }

  /** The texts after a list of edits to files, by name. */
  applied(fileEdits) {
    const edited = ({ fileName, textChanges }) => [
      path.basename(fileName),
      applyEdits(this.textOf(fileName), textChanges),
    ];
    return Object.fromEntries(fileEdits.map(edited));
  }
}

class OpenFile {
  constructor(editor, file, text, cursors) {
    Object.assign(this, { editor, file, text, cursors });
  }

  /** A request about the whole file, or the place of a cursor. */
  request(command, args = {}, cursor = 0) {
    return this.editor.server.request(command, { file: this.file, ...this.cursors[cursor], ...args });
  }

  /** From the first cursor to the last. */
  get selection() {
    return selectionOf({ start: this.cursors[0], end: this.cursors.at(-1) });
  }

  async diagnostics() {
    const { syntaxDiag, semanticDiag } = await this.editor.server.diagnosticEvents(this.file);
    return [...syntaxDiag, ...semanticDiag];
  }

  /** Each as `code text`. */
  async problems() {
    return (await this.diagnostics()).map((each) => `${each.code} ${this.editor.textAt(this.file, each)}`);
  }

  async hover(cursor = 0) {
    return (await this.request("quickinfo", {}, cursor))?.displayString;
  }

  async completions(args) {
    return (await this.request("completionInfo", args))?.entries.map(({ name }) => name) ?? [];
  }

  /** The fixes for the first diagnostic with this code. */
  async fixes(code) {
    const { syntaxDiag, semanticDiag, suggestionDiag } = await this.editor.server.diagnosticEvents(this.file);
    const diagnostic = [...syntaxDiag, ...semanticDiag, ...suggestionDiag].find((each) => each.code === code);
    return this.request("getCodeFixes", { ...selectionOf(diagnostic), errorCodes: [code] });
  }

  /** Its text after a list of edits to files. */
  after(fileEdits) {
    return this.editor.applied(fileEdits)[path.basename(this.file)] ?? this.text;
  }
}

function selectionOf({ start, end }) {
  return { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
}

function locationOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

function rangeOf(text, start, end) {
  return { start: locationOf(text, start), end: locationOf(text, end) };
}

function offsetOf(text, { line, offset }) {
  const before = text.split("\n").slice(0, line - 1);
  return before.reduce((sum, each) => sum + each.length + 1, offset - 1);
}

function applyEdits(text, edits) {
  const placed = edits.map(({ start, end, newText }) => ({
    from: offsetOf(text, start),
    to: offsetOf(text, end),
    newText,
  }));
  const ordered = placed.sort((a, b) => a.from - b.from);
  return ordered.reduceRight(
    (result, { from, to, newText }) => result.slice(0, from) + newText + result.slice(to),
    text,
  );
}

/** An editor for the tests of the enclosing block, on a project with the plugin, `types.ts` and `files`. */
function useEditor({ files, compilerOptions, tools, ...settings } = {}) {
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } };
  const project = createProject({ "tsconfig.json": tsconfig, "types.ts": TYPES, "main.ts": "", ...files }, tools);
  let editor;
  beforeAll(() => (editor = new Editor(project, settings)).ready);
  afterAll(() => editor.server.close());
  return { project, open: (...args) => editor.open(...args) };
}

module.exports = { COMPILER_OPTIONS, Editor, applyEdits, useEditor };
