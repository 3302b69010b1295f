import type * as TS from "typescript";
import {
  asOldProgram,
  type CompilerHost,
  type ParseOptions,
  type Program,
  type SourceFile,
  type TypeScript,
} from "./internals.js";

interface Derivation {
  readonly host: CompilerHost;
  readonly options: TS.CompilerOptions;
  replace(file: SourceFile, parseOptions: ParseOptions): SourceFile;
}

const derivedHosts = new WeakSet<TS.CompilerHost>();

export function isDerivedHost(host: TS.CompilerHost): boolean {
  return derivedHosts.has(host);
}

/** `base` with some files replaced. The others are neither read, parsed nor resolved again. */
export function deriveProgram(ts: TypeScript, base: Program, { host, options, replace }: Derivation): Program {
  const getSourceFile: CompilerHost["getSourceFile"] = (fileName, parseOptions, onError) => {
    const known = base.getSourceFile(fileName);
    // TypeScript's parser may have lost an `import()` in an arm, and with it a file.
    const file = known?.redirectInfo?.unredirected ?? known ?? host.getSourceFile(fileName, parseOptions, onError);
    return file && replace(file as SourceFile, parseOptions);
  };
  const derivedHost = extendHost(host, { getSourceFile, getSourceFileByPath: undefined });
  derivedHosts.add(derivedHost);
  return ts.createProgram({
    rootNames: base.getRootFileNames(),
    options,
    host: derivedHost,
    oldProgram: asOldProgram(base),
    projectReferences: base.getProjectReferences(),
    configFileParsingDiagnostics: base.getConfigFileParsingDiagnostics(),
  }) as Program;
}

/** By inheritance, since a watching host swaps its own methods from one build to the next. */
export function extendHost(host: CompilerHost, changes: Partial<CompilerHost>): CompilerHost {
  const releasesNothing = { onReleaseOldSourceFile: undefined, onReleaseParsedCommandLine: undefined };
  return Object.assign(Object.create(host), releasesNothing, changes);
}
