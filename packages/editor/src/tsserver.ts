// Every use of TypeScript's internals by the plugin.
import type * as TS from "typescript";

/** Shared by all copies of the plugin. */
const CLAIMED = Symbol.for("match-syntax/editor");

/** False when the project has the plugin already: tsserver loads it again each time that tsconfig.json changes. */
export function claimProject(project: TS.server.Project): boolean {
  if (CLAIMED in project) return false;
  Object.defineProperty(project, CLAIMED, { value: true });
  return true;
}

/** Makes the project ask for its files again, and the editor for diagnostics. */
export function refreshProject(project: TS.server.Project): void {
  (project as unknown as { markAsDirty(): void }).markAsDirty();
  project.refreshDiagnostics();
}

/** tsserver counts a diagnostic's line and column in the text of its `file`. */
export function withText(file: TS.SourceFile, text: string): TS.SourceFile {
  return Object.assign(Object.create(file), { text, lineMap: undefined });
}

export type ServiceWithInternals = TS.LanguageService & {
  /** The diagnostics of the visible part of a long file, which come before those of the whole. */
  getRegionSemanticDiagnostics(fileName: string, ranges: TS.TextRange[]): { diagnostics: TS.Diagnostic[] } | undefined;
  mapCode(fileName: string, ...rest: unknown[]): readonly TS.FileTextChanges[];
};

type DiagnosticSource = (file: TS.SourceFile) => readonly TS.Diagnostic[];

/** Runs `action` while the program, which "fix all" reads, gives only the diagnostics that `select` returns. */
export function withDiagnostics<Result>(
  program: TS.Program,
  select: (diagnostics: readonly TS.Diagnostic[], kind: "semantic" | "suggestion") => readonly TS.Diagnostic[],
  action: () => Result,
): Result {
  const sources = program as unknown as Record<"getSemanticDiagnostics" | "getSuggestionDiagnostics", DiagnosticSource>;
  const { getSemanticDiagnostics, getSuggestionDiagnostics } = sources;
  sources.getSemanticDiagnostics = (file) => select(getSemanticDiagnostics(file), "semantic");
  sources.getSuggestionDiagnostics = (file) => select(getSuggestionDiagnostics(file), "suggestion");
  try {
    return action();
  } finally {
    Object.assign(sources, { getSemanticDiagnostics, getSuggestionDiagnostics });
  }
}
