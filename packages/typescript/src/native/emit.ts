// For a file with the syntax, the declarations come from its check view, and the JavaScript from its runtime view.
import type * as Sync from "typescript-7/sync";
import type { Report } from "../project/report.js";
import { isDeclarationOutput, remapOutput } from "../sources/source-maps.js";
import { reportsOf } from "./diagnostics.js";
import type { Program } from "./program.js";

export interface Emitted {
  readonly outputs: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Report[];
  readonly isPartial: boolean;
}

/** Writes nothing. */
export function emit(program: Program): Emitted {
  const { outputFiles, diagnostics, emitSkipped } = program.checked.emitToString();
  const lowered = [...program.views].flatMap(([name, { kind }]) => (kind === "lowered" ? [name] : []));
  let javaScript: Sync.EmitOutput | undefined;

  const outputs = new Map<string, string>();
  for (const [name, { text, sourceFileName = "" }] of outputFiles) {
    const prepared = program.views.get(sourceFileName);
    if (prepared?.kind === "refused") continue;
    if (!prepared) {
      outputs.set(name, text);
    } else if (isDeclarationOutput(name)) {
      outputs.set(name, remapOutput(name, text, [prepared.view.text]));
    } else {
      javaScript ??= program.createRuntime().getJavaScriptEmit(lowered);
      outputs.set(name, remapOutput(name, javaScript.outputFiles.get(name)!.text, [prepared.runtime]));
    }
  }
  return { outputs, diagnostics: reportsOf(program, diagnostics), isPartial: emitSkipped };
}
