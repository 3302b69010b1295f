// Takes out TypeScript's own syntax and JSX, with esbuild.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { errorAt, LineIndex, type MappedText, type SourceFile } from "@match-syntax/compiler";
import type { Message, TransformFailure, TransformOptions } from "esbuild";
import { isTypeScript, tsconfigOf } from "./project.js";

/** The code ends in a source map that leads to the user's text. */
export function toJavaScript(
  source: SourceFile,
  lowered: MappedText | undefined,
  modules: "as-written" | "commonjs",
): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- esbuild's own thread may preload this file
  const { transformSync } = require("esbuild") as typeof import("esbuild");
  const { filename } = source;
  const url = pathToFileURL(filename).href;
  const { compilerOptions } = tsconfigOf(filename);
  try {
    return transformSync(lowered ? withSourceMap(lowered, url) : source.text, {
      loader: !isTypeScript(filename) ? "jsx" : filename.endsWith("x") ? "tsx" : "ts",
      target: `node${process.versions.node}`,
      tsconfigRaw: JSON.stringify({ compilerOptions }),
      sourcefile: url,
      sourcemap: "inline",
      logLevel: "silent",
      ...(modules === "commonjs" && asCommonJs(filename, url)),
    }).code;
  } catch (error) {
    const message = (error as Partial<TransformFailure>).errors?.[0];
    throw message ? faultOf(message, source, lowered) : error;
  }
}

function withSourceMap(lowered: MappedText, url: string): string {
  const map = Buffer.from(JSON.stringify({ ...lowered.toSourceMap(), sources: [url] }));
  return `${lowered.text}\n//# sourceMappingURL=data:application/json;base64,${map.toString("base64")}`;
}

function asCommonJs(filename: string, url: string): TransformOptions {
  return {
    format: "cjs",
    // This makes esbuild list the exports in a form that Node's lexer reads.
    platform: "node",
    banner: '"use strict";',
    // The conversion renames functions and classes that shadow others.
    keepNames: true,
    define: { "import.meta": JSON.stringify({ url, filename, dirname: path.dirname(filename) }) },
  };
}

function faultOf({ text, location }: Message, source: SourceFile, lowered: MappedText | undefined): Error {
  let start = 0;
  if (location) {
    // esbuild counts columns in bytes.
    const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length;
    const offset = new LineIndex((lowered ?? source).text).offsetOf(location.line - 1, column);
    start = lowered?.toOriginal(offset) ?? offset;
  }
  const reason = text.startsWith("Top-level await")
    ? 'Top-level await needs an ES module that is imported. Set "type": "module" in package.json, or name the file .mts.'
    : text;
  return errorAt(source, { start, end: start + 1 }, 62001, reason);
}
