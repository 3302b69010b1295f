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

interface CodeFixes {
  getSupportedErrorCodes(): readonly string[];
  registerCodeFix(registration: { errorCodes: readonly number[]; getCodeActions(): never[] }): void;
}

/**
 * An editor asks for fixes only for the codes that tsserver lists. VS Code and typescript-language-server get that
 * list without naming a project, so no plugin has a say in it.
 */
export function announceFixes(ts: typeof TS, errorCodes: readonly number[]): void {
  const { codefix } = ts as unknown as { codefix: CodeFixes };
  const known = codefix.getSupportedErrorCodes();
  if (errorCodes.every((code) => known.includes(String(code)))) return;
  codefix.registerCodeFix({ errorCodes, getCodeActions: () => [] });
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

/** A token for the request that is being answered, whichever that is. */
export function cancellationOf(ts: typeof TS, host: TS.LanguageServiceHost): TS.CancellationToken {
  const isCancellationRequested = (): boolean => !!host.getCancellationToken?.().isCancellationRequested();
  return {
    isCancellationRequested,
    throwIfCancellationRequested() {
      if (isCancellationRequested()) throw new ts.OperationCanceledException();
    },
  };
}

interface Program {
  getSemanticDiagnostics(file: TS.SourceFile, token: TS.CancellationToken, only?: readonly TS.Node[]): unknown;
  getSuggestionDiagnostics(file: TS.SourceFile, token: TS.CancellationToken): readonly TS.Diagnostic[];
  getFileIncludeReasons(): object;
}

interface SourceFile {
  statements: readonly TS.Statement[];
  readonly version: string;
  readonly checkJsDirective?: { readonly enabled: boolean };
  readonly locals?: ReadonlyMap<unknown, Local>;
  readonly moduleAugmentations: readonly unknown[];
  readonly symbol?: { readonly globalExports?: unknown };
}

/** A name that a file declares or imports at its top level. */
interface Local {
  readonly name: string;
  isReferenced?: number;
}

const programOf = (program: TS.Program): Program => program as unknown as Program;
const fileOf = (file: TS.SourceFile): SourceFile => file as unknown as SourceFile;

/** The diagnostics come with those of the whole file, later. */
export function checkNodes(
  program: TS.Program,
  file: TS.SourceFile,
  nodes: readonly TS.Node[],
  token: TS.CancellationToken,
): void {
  programOf(program).getSemanticDiagnostics(file, token, nodes);
}

/** Runs the checks that follow those of the statements, such as for unused names. The file then counts as checked. */
export function finishCheck(program: TS.Program, file: TS.SourceFile, token: TS.CancellationToken): void {
  const { statements } = file;
  fileOf(file).statements = [];
  try {
    program.getSemanticDiagnostics(file, token);
  } finally {
    fileOf(file).statements = statements;
  }
  // From now on, a function whose type is asked for would be searched for unused names without having been checked.
  const { getSuggestionDiagnostics } = programOf(program);
  const suggestions = getSuggestionDiagnostics(file, token);
  programOf(program).getSuggestionDiagnostics = (asked, later) =>
    asked === file ? suggestions : getSuggestionDiagnostics(asked, later);
}

/** Runs `action` while the walk that looks for suggestions in a file's syntax meets only `nodes`. */
export function walkingOnly<Result>(file: TS.SourceFile, nodes: readonly TS.Node[], action: () => Result): Result {
  file.forEachChild = (visit) => void [...nodes, file.endOfFileToken].forEach(visit);
  try {
    return action();
  } finally {
    Reflect.deleteProperty(file, "forEachChild");
  }
}

export function localsOf(file: TS.SourceFile): ReadonlyMap<unknown, Local> {
  return fileOf(file).locals ?? new Map();
}

export function isReferenced(declaration: TS.Node): boolean {
  return !!(declaration as { symbol?: Local }).symbol?.isReferenced;
}

/** Whether a JavaScript file gets type errors, by its own comment or by the option. */
export function checksJavaScript(program: TS.Program, file: TS.SourceFile): boolean {
  return !!(fileOf(file).checkJsDirective?.enabled ?? program.getCompilerOptions().checkJs);
}

export function versionOf(file: TS.SourceFile): string {
  return fileOf(file).version;
}

/** One object for as long as programs have the same files and resolve each import alike. */
export function structureOf(program: TS.Program): object {
  return programOf(program).getFileIncludeReasons();
}

/** Whether a module has `declare global`, `declare module` or `export as namespace`. */
export function augmentsOthers(file: TS.SourceFile): boolean {
  return fileOf(file).moduleAugmentations.length > 0 || !!fileOf(file).symbol?.globalExports;
}
