import type * as TS from "typescript";
import { optionsOfEntry } from "../sources/plugin-options.js";
import { SETUP_FAULT } from "../sources/prepare.js";
import type { CompilerHost, Program, TypeScript } from "./internals.js";
import { withMatchSyntax } from "./program.js";

/** What ts-patch calls on each new program. */
export function transformProgram(
  program: TS.Program,
  host: CompilerHost | undefined,
  config: object,
  extras: { ts: TypeScript } | undefined,
): TS.Program {
  if (!extras) return explainMissingFlag(config as SourceTransformerExtras) as never;
  // In tsserver, `match-syntax/editor` does the work.
  if (host?.getSymlinkCache) return program;
  const { ts } = extras;
  host ??= ts.createCompilerHost(program.getCompilerOptions());
  return withMatchSyntax(ts, program as Program, host, () => optionsOfEntry(config));
}

interface SourceTransformerExtras {
  readonly ts: TypeScript;
  addDiagnostic(diagnostic: TS.Diagnostic): void;
}

/** Without the flag, ts-patch calls the plugin as a source transformer, which has one parameter less. */
function explainMissingFlag({ ts, addDiagnostic }: SourceTransformerExtras): TS.TransformerFactory<TS.SourceFile> {
  addDiagnostic({
    file: undefined,
    start: undefined,
    length: undefined,
    code: SETUP_FAULT,
    category: ts.DiagnosticCategory.Error,
    messageText: 'match-syntax: Add "transformProgram": true to the "match-syntax/ts-patch" entry of tsconfig.json.',
  });
  return () => (file) => file;
}
