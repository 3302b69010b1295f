// TypeScript 7. It has no plugins, so its API is shown the views in place of the user's files.
import { spawnSync } from "node:child_process";
import path from "node:path";
import type * as Sync from "typescript-7/sync";
import type { CommandLine, Compiler, CompilerOptions, Project } from "../project/compiler.js";
import { configFileAt } from "../project/find-config.js";
import { buildProject, type Build, type BuildMode } from "./build.js";
import { configChain } from "./config-chain.js";
import { diagnose, reportOf } from "./diagnostics.js";
import { withProgram, type Config } from "./program.js";
import { startSession, type Session } from "./session.js";

export interface NativeProject extends Project {
  /** Does what `tsc` does, against the declarations of its references. */
  build(mode: BuildMode): Build;
}

export interface NativeCompiler extends Compiler<NativeProject> {
  readonly kind: "native";
  projectOfFiles(commandLine: CommandLine): NativeProject;
  /** Without the syntax, so only for what compiles nothing, such as `--showConfig`. Returns the exit code. */
  runTsc(args: readonly string[]): number;
}

export function loadNative(manifest: string): NativeCompiler {
  const session = startSession(manifest);
  const { api } = session;
  return {
    kind: "native",
    parseCommandLine(args) {
      const { options, fileNames, errors, raw } = api.parseCommandLine(args);
      // `--outDir null` takes an option back.
      const unset = Object.entries(raw ?? {}).flatMap(([name, value]) => (value === null ? [[name, undefined]] : []));
      return {
        options: { ...options, ...Object.fromEntries(unset) },
        fileNames,
        errors: errors.map((error) => reportOf(error)),
      };
    },
    readProject: (configFile, overrides) => projectOf(session, readConfig(session, configFile, overrides)),
    projectOfFiles: ({ options, fileNames }) =>
      projectOf(session, { configFiles: [], options, fileNames, references: [], errors: [], plugins: undefined }),
    runTsc: (args) =>
      spawnSync(process.execPath, [path.join(manifest, "../bin/tsc"), ...args], { stdio: "inherit" }).status ?? 1,
    close: () => api.close(),
  };
}

function readConfig(session: Session, configFile: string, overrides: CompilerOptions): Config {
  const { options, fileNames, projectReferences = [], errors } = parseConfig(session, configFile, overrides);
  const chain = configChain(session, configFile);
  return {
    configFiles: chain.map(({ file }) => file),
    options: { ...options, ...overrides },
    fileNames,
    references: projectReferences,
    errors,
    plugins: chain.find(({ plugins }) => plugins !== undefined)?.plugins,
  };
}

/** The options that decide which files a tsconfig's patterns match. */
const SELECT_FILES = ["allowJs", "checkJs", "resolveJsonModule", "outDir", "declarationDir"];

function parseConfig({ api }: Session, configFile: string, overrides: CompilerOptions): Sync.ParsedCommandLine {
  const parsed = api.parseConfigFile(configFile);
  const selecting = SELECT_FILES.filter((name) => name in overrides).map((name) => [name, overrides[name] ?? null]);
  if (selecting.length === 0) return parsed;
  const { config } = api.readConfigFile(configFile) as { config?: { compilerOptions?: object } };
  const compilerOptions = { ...config?.compilerOptions, ...Object.fromEntries(selecting) };
  const { fileNames, errors } = api.parseJsonConfigFileContent(
    { ...config, compilerOptions },
    { configFileName: configFile },
  );
  // Only errors from the file itself have places, but whether it has any inputs may have changed.
  const isAboutInputs = ({ code }: Sync.Diagnostic): boolean => code === NO_INPUTS;
  return {
    ...parsed,
    fileNames,
    errors: [...parsed.errors.filter((error) => !isAboutInputs(error)), ...errors.filter(isAboutInputs)],
  };
}

const NO_INPUTS = 18003;

function projectOf(session: Session, config: Config): NativeProject {
  return {
    configFiles: config.configFiles,
    options: config.options,
    plugins: config.plugins,
    fileNames: config.fileNames,
    references: config.references.map((reference) => configFileAt(path.resolve(reference.path))),
    check(given) {
      const options = { ...config.options, noEmit: true, disableSourceOfProjectReferenceRedirect: false };
      return withProgram(session, { ...config, options }, given, (program) => ({
        diagnostics: diagnose(program),
        inputs: program.inputs,
      }));
    },
    build(mode) {
      const options = { ...config.options, disableSourceOfProjectReferenceRedirect: true };
      return withProgram(session, { ...config, options }, {}, (program) => buildProject(program, mode));
    },
  };
}
