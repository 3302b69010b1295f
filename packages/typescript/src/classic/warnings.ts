// tsc fails on any diagnostic that a program returns, even a warning. So warnings are printed from here.
import type * as TS from "typescript";
import { isPretty } from "../project/report.js";
import type { Diagnostic, TypeScript } from "./internals.js";

/** Not a real compiler option: a builder looks it up for each stored warning, and skips the warning. */
const SKIPS_WARNINGS = "matchSyntaxSkipsWarnings";

/** A builder stores this, so that `--build` comes back to the project, but does not report it. */
export function hiddenFromReports(warning: Diagnostic): Diagnostic {
  return { ...warning, skippedOn: SKIPS_WARNINGS };
}

export class Warnings {
  readonly #ts: TypeScript;
  readonly #options: TS.CompilerOptions;
  readonly #printed = new Set<string>();
  #wasSkipped = false;

  constructor(ts: TypeScript, options: TS.CompilerOptions) {
    this.#ts = ts;
    this.#options = options;
    Object.defineProperty(options, SKIPS_WARNINGS, { configurable: true, get: () => (this.#wasSkipped = true) });
  }

  /** Whether a builder has skipped a stored warning since the last call. */
  takeSkipped(): boolean {
    const wasSkipped = this.#wasSkipped;
    this.#wasSkipped = false;
    return wasSkipped;
  }

  /** Prints each only once, though tsc asks again before it emits. */
  print(warnings: readonly Diagnostic[]): void {
    const ts = this.#ts;
    const host: TS.FormatDiagnosticsHost = {
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getCanonicalFileName: (fileName) => (ts.sys.useCaseSensitiveFileNames ? fileName : fileName.toLowerCase()),
      getNewLine: () => ts.sys.newLine,
    };
    for (const warning of warnings) {
      const text = isPretty(this.#options)
        ? ts.formatDiagnosticsWithColorAndContext([warning], host) + ts.sys.newLine
        : ts.formatDiagnostic(warning, host);
      if (!this.#printed.has(text)) ts.sys.write(text);
      this.#printed.add(text);
    }
  }
}
