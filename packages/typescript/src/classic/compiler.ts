// TypeScript 5.9 and 6, which run in this process.
import path from "node:path";
import type { Options } from "@match-syntax/compiler";
import type * as TS from "typescript";
import type { Checked, Compiler, CompilerOptions, Project } from "../project/compiler.js";
import { firstFailingStage, placeBetween, type Place, type Report } from "../project/report.js";
import { SetupError } from "../project/setup-error.js";
import { packageFilesOf } from "../sources/find-files.js";
import { optionsOfPlugins } from "../sources/plugin-options.js";
import { isSourceName } from "../sources/prepare.js";
import {
  extendedConfigFiles,
  loadWithHooks,
  type CompilerHost,
  type Diagnostic,
  type Hooks,
  type Program,
  type TypeScript,
} from "./internals.js";
import { withMatchSyntax } from "./program.js";
import { parseDespiteDepth, runTsc } from "./run-tsc.js";

export interface ClassicCompiler extends Compiler {
  readonly kind: "classic";
  /** Ends the process with tsc's exit code. It returns, with 0, only to go on watching. */
  runTsc(args: readonly string[]): number;
}

const loaded = new Map<string, ClassicCompiler>();

/** For each tsconfig, the last program over the user's text. Files that have not changed are taken from it. */
const previous = new Map<string, TS.Program>();

export function loadClassic(file: string): ClassicCompiler {
  if (!loaded.has(file)) {
    const hooks: Hooks = { createSourceFile: parseDespiteDepth };
    const ts = loadWithHooks(file, hooks);
    loaded.set(file, {
      kind: "classic",
      parseCommandLine(args) {
        const { options, fileNames, errors } = ts.parseCommandLine(args, ts.sys.readFile);
        return { options, fileNames, errors: errors.map((error) => reportOf(ts, error)) };
      },
      readProject: (configFile, overrides) => readProject(ts, configFile, overrides),
      runTsc(args) {
        runTsc(ts, hooks, args);
        return 0;
      },
      close() {},
    });
  }
  return loaded.get(file)!;
}

function readProject(ts: TypeScript, configFile: string, overrides: CompilerOptions): Project {
  const config = ts.getParsedCommandLineOfConfigFile(configFile, overrides as TS.CompilerOptions, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic(diagnostic) {
      throw new SetupError(reportOf(ts, diagnostic).message);
    },
  })!;
  const configFiles = [configFile, ...extendedConfigFiles(config.options)];
  return {
    configFiles,
    options: config.options,
    plugins: config.options.plugins,
    fileNames: config.fileNames,
    references: (config.projectReferences ?? []).map((to) => path.resolve(ts.resolveProjectReferencePath(to))),
    check: (given) => check(ts, config, configFiles, given),
  };
}

function check(ts: TypeScript, config: TS.ParsedCommandLine, configFiles: string[], given: Options): Checked {
  const { plugins } = config.options;
  // After `ts-patch install`, a listed plugin would run first, with the tsconfig's options alone.
  const options = Object.assign(config.options, { noEmit: true, plugins: undefined });
  const host = createHost(ts, options, previous.get(configFiles[0]!));
  const plain = ts.createProgram({
    rootNames: config.fileNames,
    options,
    host,
    projectReferences: config.projectReferences,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
  });
  previous.set(configFiles[0]!, plain);

  const program = withMatchSyntax(ts, plain as Program, host, () => optionsOfPlugins(plugins, given), "caller");
  const files = program.getSourceFiles().map(({ fileName }) => path.resolve(fileName));
  return {
    diagnostics: diagnose(ts, program),
    inputs: [...configFiles, ...files, ...packageFilesOf(files.filter(isSourceName))],
  };
}

function createHost(ts: TypeScript, options: TS.CompilerOptions, old: TS.Program | undefined): CompilerHost {
  const host = ts.createCompilerHost(options);
  const reusable = old && JSON.stringify(old.getCompilerOptions()) === JSON.stringify(options) ? old : undefined;
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(fileName, parseOptions, onError) {
      const known = (reusable as Program | undefined)?.getSourceFile(fileName);
      const format = typeof parseOptions === "object" ? parseOptions.impliedNodeFormat : undefined;
      const isCurrent =
        known && !known.redirectInfo && known.impliedNodeFormat === format && known.text === host.readFile(fileName);
      return isCurrent ? known : host.getSourceFile(fileName, parseOptions, onError);
    },
  };
}

function diagnose(ts: TypeScript, program: TS.Program): Report[] {
  const { declaration, composite } = program.getCompilerOptions();
  const reports = (diagnostics: readonly Diagnostic[]): Report[] => diagnostics.map((each) => reportOf(ts, each));
  const found = firstFailingStage([
    () => reports(program.getSyntacticDiagnostics()),
    () => reports([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]),
    () => reports(program.getSemanticDiagnostics()),
    () => reports(declaration || composite ? program.getDeclarationDiagnostics() : []),
  ]);
  return [...reports(program.getConfigFileParsingDiagnostics()), ...found];
}

function reportOf(ts: TypeScript, diagnostic: Diagnostic): Report {
  const describe = (part: TS.DiagnosticRelatedInformation): Partial<Place> & { message: string } => ({
    ...placeOf(part),
    message: ts.flattenDiagnosticMessageText(part.messageText, "\n"),
  });
  return {
    ...describe(diagnostic),
    code: diagnostic.code,
    severity: diagnostic.category === ts.DiagnosticCategory.Error ? "error" : "warning",
    frame: diagnostic.frame,
    related: diagnostic.relatedInformation?.map(describe),
  };
}

function placeOf({ file, start = 0, length = 0 }: TS.DiagnosticRelatedInformation): Place | undefined {
  if (!file) return undefined;
  return placeBetween(
    file.fileName,
    file.getLineAndCharacterOfPosition(start),
    file.getLineAndCharacterOfPosition(start + length),
  );
}
