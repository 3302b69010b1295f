// Node imports a CommonJS file either by reading its exports from the text on disk, which it cannot do for ours, or
// by running a hook's text with a cut-down `require`. So an import gets an ES module that requires the file.
import fs from "node:fs";
import { createRequire } from "node:module";
import { parse } from "cjs-module-lexer";
import { compileFile } from "../compile-file.js";
import { findSource } from "../find-source.js";

export function commonJsFacade(filename: string, code: string): string {
  const names = [...new Set(exportNames(filename, code, new Set()))].filter((name) => name !== "default");
  return `
    import Module from "node:module";
    const filename = ${JSON.stringify(filename)};
    const entry = process.argv[1] && Module._findPath(process.argv[1], null, true);
    const exported = Module._load(filename, null, filename === entry && !process.mainModule);
    export default exported;
    ${names.map((name, index) => exportStatement(JSON.stringify(name), `value${index}`)).join("\n")}
    //# sourceURL=match-syntax:register`;
}

function exportStatement(name: string, variable: string): string {
  return `const ${variable} = exported?.[${name}]; export { ${variable} as ${name} };`;
}

function exportNames(filename: string, code: string, seen: Set<string>): string[] {
  seen.add(filename);
  const { exports, reexports } = lex(code);
  return exports.concat(
    ...reexports.map((specifier) => {
      const file = findSource(specifier, filename) ?? resolveOrSkip(specifier, filename);
      if (!file || seen.has(file) || !/\.[cm]?[jt]sx?$/.test(file)) return [];
      return exportNames(file, compileFile(file, "commonjs")?.code ?? fs.readFileSync(file, "utf8"), seen);
    }),
  );
}

/** As in Node, text that the lexer cannot read has no named exports. */
function lex(code: string): ReturnType<typeof parse> {
  try {
    return parse(code);
  } catch {
    return { exports: [], reexports: [] };
  }
}

/** A missing module is reported when the file runs. */
function resolveOrSkip(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}
