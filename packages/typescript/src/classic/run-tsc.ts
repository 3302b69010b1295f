// TypeScript 5.9 and 6 bring their whole command line, which runs here with the syntax switched on.
import type * as TS from "typescript";
import { packageFilesOf } from "../sources/find-files.js";
import { optionsOfPlugins } from "../sources/plugin-options.js";
import { isSourceName, prepare } from "../sources/prepare.js";
import { executeCommandLine, type Hooks, type TypeScript } from "./internals.js";
import { withMatchSyntax } from "./program.js";

export function runTsc(ts: TypeScript, hooks: Hooks, args: readonly string[]): void {
  hooks.createProgram = (create, request) =>
    withMatchSyntax(ts, create(request), request.host!, () => optionsOfPlugins(request.options.plugins));
  executeCommandLine(ts, { ...ts.sys, getModifiedTime: (file) => modifiedTimeWithOptions(ts, file) }, args);
}

/** `--build` skips a project by the times of its sources, and those change with their options. */
function modifiedTimeWithOptions(ts: TypeScript, file: string): Date | undefined {
  const own = ts.sys.getModifiedTime!(file);
  const packageFile = isSourceName(file) && packageFilesOf([file])[0];
  const ofOptions = packageFile && ts.sys.getModifiedTime!(packageFile);
  return own && ofOptions && ofOptions > own ? ofOptions : own;
}

/** A pattern that overflows the stack of TypeScript's parser is left for ours to refuse. */
export const parseDespiteDepth: NonNullable<Hooks["createSourceFile"]> = (create, fileName, text, ...rest) => {
  try {
    return create(fileName, text, ...rest);
  } catch (error) {
    if (!(error instanceof RangeError) || !prepare(fileName, text, () => ({}))) throw error;
    return Object.assign<TS.SourceFile, object>(create(fileName, "", ...rest), { text });
  }
};
