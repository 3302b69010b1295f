// Every part of TypeScript 5.9 and 6 that is used here but missing from its declarations.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type * as TS from "typescript";

export type TypeScript = typeof TS;

export type ParseOptions = TS.ScriptTarget | TS.CreateSourceFileOptions;

export interface SourceFile extends TS.SourceFile {
  /** What builders compare to find the files that changed. */
  version?: string | undefined;
  path: TS.Path;
  resolvedPath: TS.Path;
  externalModuleIndicator?: unknown;
  checkJsDirective?: { enabled: boolean };
  /** Set on a second copy of one version of a package. */
  redirectInfo?: { unredirected: SourceFile };
}

export interface Diagnostic extends TS.Diagnostic {
  /** A builder stores the diagnostic, but does not report it while this compiler option is set. */
  skippedOn?: string;
  /** Our own addition, on the errors that need no types. */
  frame?: string | undefined;
}

export interface Program extends TS.Program {
  getSourceFile(fileName: string): SourceFile | undefined;
  getSourceFileByPath(path: TS.Path): SourceFile | undefined;
  getSourceFiles(): readonly SourceFile[];
  /** Builders call these two in place of `getSemanticDiagnostics`, and store the results of the first. */
  getBindAndCheckDiagnostics(file: TS.SourceFile, token?: TS.CancellationToken): readonly Diagnostic[];
  getProgramDiagnostics(file: TS.SourceFile): readonly Diagnostic[];
  getResolvedModule(
    file: TS.SourceFile,
    name: string,
    mode: TS.ResolutionMode,
  ): TS.ResolvedModuleWithFailedLookupLocations | undefined;
  /** For each file's path, the files that import or reference it. */
  getFileIncludeReasons(): ReadonlyMap<TS.Path, readonly { file?: TS.Path }[]>;
  isSourceOfProjectReferenceRedirect(fileName: string): boolean;
  emit(
    file?: TS.SourceFile,
    write?: TS.WriteFileCallback,
    token?: TS.CancellationToken,
    emitOnly?: boolean | EmitOnly,
    transformers?: TS.CustomTransformers,
    ...flags: (boolean | undefined)[]
  ): TS.EmitResult;
}

type EmitOnly = 0 | 1 | 2;
export const EMIT_ONLY_JS: EmitOnly = 0;

export interface CompilerHost extends TS.CompilerHost {
  useSourceOfProjectReferenceRedirect?(): boolean;
  /** Only in tsserver. */
  getSymlinkCache?: unknown;
  /** These two only under `--watch` without `--build`. */
  watchAffectingFileLocation?(file: string, onChange: () => void): TS.FileWatcher;
  onInvalidatedResolution?(): void;
}

interface EmitResolver {
  getConstantValue(node: TS.Node): string | number | undefined;
  /** Under `noCheck`, it is called on each node to find the imports that are used. */
  markLinkedReferences(node: TS.Node): void;
}

/** The one object through which a program's emit asks about types. */
export function emitResolverOf(program: TS.Program): EmitResolver {
  const checker = program.getTypeChecker() as unknown as {
    getEmitResolver(file: undefined, token: undefined, skipDiagnostics: true): EmitResolver;
  };
  return checker.getEmitResolver(undefined, undefined, true);
}

export function extendedConfigFiles(options: TS.CompilerOptions): readonly string[] {
  return (options.configFile as TS.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
}

/** Whether the program belongs to a tool that runs the output from memory, as ts-jest and `transpileModule` do. */
export function emitsToMemory(options: TS.CompilerOptions): boolean {
  return options.suppressOutputPathCheck === true;
}

/**
 * `program` as the `oldProgram` of another. With the very same options, TypeScript would skip the check that keeps
 * an output from overwriting an input.
 */
export function asOldProgram(program: Program): TS.Program {
  const options = { ...program.getCompilerOptions(), configFile: {} } as TS.CompilerOptions;
  return { ...program, getCompilerOptions: () => options };
}

/** Runs `tsc`, which ends the process unless it watches. */
export function executeCommandLine(ts: TypeScript, system: TS.System, args: readonly string[]): void {
  const internal = ts as unknown as {
    sys: { setBlocking(): void };
    executeCommandLine(system: TS.System, onProgram: () => void, args: readonly string[]): void;
  };
  internal.sys.setBlocking();
  internal.executeCommandLine(system, () => {}, args);
}

/** Each takes the place of TypeScript's function of that name, in TypeScript's own calls too. */
export interface Hooks {
  createProgram?(create: (options: TS.CreateProgramOptions) => Program, options: TS.CreateProgramOptions): Program;
  createSourceFile?(create: TypeScript["createSourceFile"], ...args: Parameters<typeof create>): TS.SourceFile;
}

/** Loads a private copy of `typescript.js` that obeys `hooks`, as they are at the time of each call. */
export function loadWithHooks(file: string, hooks: Hooks): TypeScript {
  const require = createRequire(file);
  let source = fs.readFileSync(file, "utf8");
  // The package `@typescript/typescript6` only passes on another.
  const passedOn = /^module\.exports = require\(["'](.+)["']\)/m.exec(source.slice(0, 2000))?.[1];
  if (passedOn) return loadWithHooks(require.resolve(passedOn), hooks);

  for (const name of ["createProgram", "createSourceFile"]) {
    const hooked = `function ${name}(...args) { return $hooks.${name} ? $hooks.${name}($${name}, ...args) : $${name}(...args); }`;
    source = source.replace(`function ${name}(`, () => `${hooked} function $${name}(`);
  }
  const module = { exports: {} };
  const scope = { module, require, __filename: file, __dirname: path.dirname(file), $hooks: hooks };
  vm.compileFunction(source, Object.keys(scope), { filename: file })(...Object.values(scope));
  return module.exports as TypeScript;
}
