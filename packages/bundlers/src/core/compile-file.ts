import fs from "node:fs";
import path from "node:path";
import { compile, parse, type Options, type SourceMap } from "@match-syntax/compiler";
import { problemOf, type Problem } from "./problem.js";

interface Dependencies {
  /** The package.json that gives the file its options. */
  readonly packageFile: string | undefined;
  /** The nearer places where a new package.json would take over from it. */
  readonly missingFiles: readonly string[];
}

export interface Output {
  readonly code: string;
  readonly map: SourceMap;
}

export type Compiled = Dependencies & (Output | { readonly problem: Problem });

/** Gives `undefined` for a file without the syntax. */
export type Lowering = (source: string, file: string, options: Options) => Output | undefined;

export const lowerToRun: Lowering = (source, file, options) => {
  const lowered = compile(source, file, options);
  return lowered && { code: lowered.text, map: lowered.toSourceMap() };
};

export function compileFile(source: string, file: string, options: Options, lower = lowerToRun): Compiled | undefined {
  try {
    const output = lower(source, file, options);
    return output && { ...output, ...dependenciesOf(file) };
  } catch (error) {
    return { problem: problemOf(error, source), ...dependenciesOf(file) };
  }
}

function dependenciesOf(file: string): Dependencies {
  const missingFiles: string[] = [];
  for (let folder = path.dirname(path.resolve(file)); ; folder = path.dirname(folder)) {
    const packageFile = path.join(folder, "package.json");
    if (fs.existsSync(packageFile)) return { packageFile, missingFiles };
    missingFiles.push(packageFile);
    if (folder === path.dirname(folder)) return { packageFile: undefined, missingFiles: [] };
  }
}

/** For tools that take a map only from the text itself. */
export function withInlineMap(code: string, map: SourceMap): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}

/** Whether the file on disk has the syntax, well formed or not. It explains another tool's failure on that file. */
export function usesSyntax(file: string): boolean {
  if (!fs.existsSync(file)) return false;
  try {
    return parse(fs.readFileSync(file, "utf8"), file) !== undefined;
  } catch {
    return true;
  }
}
