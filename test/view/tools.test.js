// What TypeScript makes of the view besides diagnostics: declaration files, and an editor's answers.
const path = require("node:path");
const ts = require("typescript");
const { viewOf } = require("./support.js");

const OPTIONS = { strict: true, lib: ["lib.es2022.d.ts"], types: [], allowJs: true, declaration: true, outDir: "out" };
const TYPES = `type Result<T, E> = { _tag: "Ok"; value: T } | { _tag: "Err"; error: E };\n`;
const registry = ts.createDocumentRegistry();

function serviceOver(sources, options = {}) {
  const views = Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, viewOf(source, name)]));
  const read = (name) => views[path.basename(name)]?.text.text ?? ts.sys.readFile(name);
  const host = {
    getCompilationSettings: () => ({ ...OPTIONS, ...options }),
    getScriptFileNames: () => Object.keys(views),
    getScriptVersion: (name) => views[path.basename(name)]?.text.text ?? "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCurrentDirectory: () => __dirname,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: (name) => read(name) !== undefined,
  };
  return { views, service: ts.createLanguageService(host, registry) };
}

function declarationsOf(sources, options) {
  const { service } = serviceOver(sources, options);
  return Object.keys(sources).map((name) => {
    const { outputFiles, diagnostics } = service.getEmitOutput(name, true);
    expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
    return outputFiles[0].text.replaceAll("\r", "").replace(/^type Result[^]*?\n\};\n/, "");
  });
}

describe("declaration files", () => {
  test("show ordinary parameters, and exported bindings with their types", () => {
    const source = `${TYPES}declare const r: Result<1, 2>, row: [string, ...number[], boolean];
      export const Ok(either) | Err(either) = r, plain = 0;
      export let [name, middle @ .., last] = row;
      /** Its area. */
      export function area((w, h): [number, number], scale = 1) { return w * h * scale; }
      export const tail = <T>(xs: T[]) => match (xs) { [_, rest @ ..] => rest, empty => empty };
      export const isOk = (result: Result<1, 2>) => result matches Err(_) | Ok(_) if row[0];`;
    expect(declarationsOf({ "module.ts": source })).toEqual([
      [
        "export declare const either: 1 | 2;",
        "export declare const plain = 0;",
        "export declare let name: string;",
        "export declare let middle: number[];",
        "export declare let last: boolean;",
        "/** Its area. */",
        "export declare function area(arg0: [number, number], scale?: number): number;",
        "export declare const tail: <T>(xs: T[]) => T[];",
        "export declare const isOk: (result: Result<1, 2>) => boolean;",
        "export {};\n",
      ].join("\n"),
    ]);
  });

  test("of scripts and of JavaScript hold nothing generated", () => {
    const sources = {
      "one.ts": "const (a, .., b) = [1, 2];",
      "two.ts": `const (c, .., d) = ["c", true];`,
      "three.js": "export const (e, rest @ ..) = [1, 2n];",
    };
    expect(declarationsOf(sources)).toEqual([
      "declare const a: number;\ndeclare const b: number;\n",
      "declare const c: string;\ndeclare const d: boolean;\n",
      "export const e: number;\nexport const rest: [bigint];\n",
    ]);
  });

  test("can be made in isolation where the user annotated", () => {
    const source = `declare const xs: number[];
      export const first: number = match (xs) { [x, ..] => x, [] => 0 };
      export const sum = ((a, b): [number, number]): number => match (a) { 0 => b, n => n + b };`;
    expect(declarationsOf({ "isolated.ts": source }, { isolatedDeclarations: true, allowJs: false })).toEqual([
      "export declare const first: number;\nexport declare const sum: (arg0: [number, number]) => number;\n",
    ]);
  });
});

describe("an editor", () => {
  const source = `${TYPES}interface Box { width: number; depth: number }
    const LIMIT = 9;
    export const f = (r: Result<Box, number>) => match (r) {
      Result::Ok({ width: LIMIT, depth: _ }) => 0,
      Ok({ width: size, depth: unread }) | Err(size @ unread) => size + LIMIT,
    };`;
  const { views, service } = serviceOver({ "editor.ts": source });
  const { text } = views["editor.ts"];

  /** The offsets in the source that renaming the name at `offset` changes. */
  function renamed(offset) {
    const copies = text.segments.filter(
      (segment) =>
        segment.kind === "copied" && segment.original <= offset && offset < segment.original + segment.length,
    );
    const locations = copies.flatMap(
      ({ generated, original }) =>
        service.findRenameLocations("editor.ts", generated + offset - original, false, false, {}) ?? [],
    );
    const starts = locations
      .map(({ textSpan }) => textSpan.start)
      .filter((start) => text.segmentAt(start).kind === "copied");
    return [...new Set(starts.map((start) => text.toOriginal(start)))].sort((a, b) => a - b);
  }

  test.each(["size", "unread", "width", "depth", "LIMIT", "Result"])("renames each `%s` from any of them", (name) => {
    const offsets = [...source.matchAll(new RegExp(name, "g"))].map(({ index }) => index);
    for (const offset of offsets) expect(renamed(offset)).toEqual(offsets);
  });

  test("can tell the generated names from the user's", () => {
    const { entries } = service.getCompletionsAtPosition("editor.ts", text.text.indexOf("size + LIMIT"), {});
    const locals = entries.filter(({ sortText }) => sortText === "11").map(({ name }) => name);
    expect(locals.filter((name) => !views["editor.ts"].isGeneratedName(name)).sort()).toEqual(
      ["LIMIT", "r", "size", "unread", "f"].sort(),
    );
  });
});
