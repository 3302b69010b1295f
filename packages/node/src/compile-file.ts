import fs from "node:fs";
import { compileFunction } from "node:vm";
import { compile } from "@match-syntax/compiler";
import type { Format } from "./node-internals.js";
import { declaredFormat, isDependency } from "./project.js";
import { toJavaScript } from "./to-javascript.js";

export interface CompiledFile {
  readonly format: Format;
  readonly code: string;
}

/** Returns nothing for a file that Node can load as it is. `forced` overrides the file's own format. */
export function compileFile(filename: string, forced?: Format): CompiledFile | undefined {
  const isPlainJavaScript = /\.[cm]?js$/.test(filename);
  if (isPlainJavaScript ? isDependency(filename) : !/\.([cm]?ts|[jt]sx)$/.test(filename)) return undefined;

  const source = { filename, text: fs.readFileSync(filename, "utf8").replace(/^\uFEFF/, "") };
  if (isPlainJavaScript && isStrictScript(source.text)) return undefined;
  const lowered = compile(source.text, filename, {});
  if (isPlainJavaScript && !lowered) return undefined;

  const format = forced ?? declaredFormat(filename);
  const code = toJavaScript(source, lowered, "as-written");
  if (format !== "module" && isScript(code)) return { format: "commonjs", code };
  if (format !== "commonjs") return { format: "module", code };
  return { format, code: toJavaScript(source, lowered, "commonjs") };
}

/** Node's own test: code that does not compile as the body of a CommonJS module is an ES module. */
function isScript(code: string): boolean {
  try {
    compileFunction(code, ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch {
    return false;
  }
}

/** Every new form is an error in strict mode, and V8 finds that out much sooner than the compiler. */
function isStrictScript(text: string): boolean {
  return isScript(`"use strict";${text}`);
}
