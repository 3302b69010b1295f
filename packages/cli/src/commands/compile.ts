// `check` and `build`. TypeScript 5.9 and 6 run their own command line; the rest is driven from here, in rounds.
import path from "node:path";
import {
  buildOrder,
  findConfig,
  findUp,
  isSolution,
  loadCompiler,
  SetupError,
  type CommandLine,
  type Compiler,
  type NativeCompiler,
  type Project,
} from "@match-syntax/typescript";
import { formatReports } from "../output/reports.js";
import { buildRound, checkRound, solutionRound, type Round } from "../rounds/round.js";
import { runOnce, runWatching } from "../rounds/run.js";
import { SEE_HELP } from "../usage.js";
import { isBuildFlag, splitBuildFlags, type BuildFlags } from "./build-flags.js";

/** With one of these, tsc compiles nothing. */
const INFORMING_OPTIONS = ["init", "showConfig", "listFilesOnly", "all"];

/** Two projects cannot share these. */
const PATH_OPTIONS = ["outDir", "declarationDir", "rootDir", "tsBuildInfoFile"];

/** TypeScript 7 offers these on its own command line only. */
const NATIVE_GAPS = [
  "explainFiles",
  "traceResolution",
  "diagnostics",
  "extendedDiagnostics",
  "generateTrace",
  "locale",
];

export async function compile(command: "check" | "build", given: readonly string[]): Promise<number> {
  const args = command === "check" ? [...given, "--noEmit"] : given;
  const { build, rest } = splitBuildFlags(args);
  const compiler = loadCompiler(foldersWithTypeScript(given));
  try {
    const commandLine = compiler.parseCommandLine(rest);
    const { options, errors } = commandLine;
    if (errors.length > 0) {
      console.log(formatReports(errors, false) + SEE_HELP);
      return 1;
    }
    // tsc wants `--build` first.
    const tscArgs = build ? ["--build", ...args.filter((arg) => !isBuildFlag(arg))] : args;
    if (build?.clean || INFORMING_OPTIONS.some((name) => options[name])) return compiler.runTsc(tscArgs);

    const configFiles = configFilesOf(commandLine, build);
    const readRoot = (): Project | undefined =>
      configFiles[0] === undefined ? undefined : compiler.readProject(configFiles[0], options);
    const run = async (round: () => Round): Promise<number> => {
      const settings = readRoot()?.options ?? options;
      const folders = (configFiles.length > 0 ? configFiles : commandLine.fileNames).map((file) =>
        path.resolve(file, ".."),
      );
      return options.watch ? runWatching(round, settings, folders) : runOnce(round, settings);
    };

    // `tsc --noEmit` would pass a tsconfig that only lists others without checking a line.
    if (command === "check" && (build || (configFiles.length > 0 && isSolution(readRoot()!)))) {
      return await run(() => checkRound(buildOrder(compiler as Compiler, configFiles, options)));
    }
    if (compiler.kind === "classic") return compiler.runTsc(tscArgs);
    return await run(nativeRound(compiler, commandLine, configFiles, build));
  } finally {
    compiler.close();
  }
}

/** The project's folder, as far as it is known before TypeScript has parsed the flags, and then the current one. */
function foldersWithTypeScript(args: readonly string[]): string[] {
  const flag = args.findIndex((arg) => /^--?(p|project)$/i.test(arg));
  const named = flag >= 0 ? args[flag + 1] : undefined;
  const isKnown = args.length === 0 || (named !== undefined && !named.startsWith("-"));
  return [...(isKnown ? [path.dirname(findConfig(process.cwd(), named))] : []), process.cwd()];
}

/** Empty when source files are named instead. */
function configFilesOf({ options, fileNames }: CommandLine, build: BuildFlags | undefined): string[] {
  const project = options.project as string | undefined;
  if (project !== undefined && fileNames.length > 0) throw new SetupError("Give either --project or files, not both.");
  if (project !== undefined && build) throw new SetupError("After --build, name the projects without --project.");
  if (build) return (fileNames.length > 0 ? fileNames : ["."]).map((name) => findConfig(process.cwd(), name));
  return fileNames.length > 0 ? [] : [findConfig(process.cwd(), project)];
}

function nativeRound(
  compiler: NativeCompiler,
  commandLine: CommandLine,
  configFiles: readonly string[],
  build: BuildFlags | undefined,
): () => Round {
  const { options } = commandLine;
  const shared = build && PATH_OPTIONS.find((name) => options[name]);
  if (shared) throw new SetupError(`--${shared} cannot be used with --build. Set it in each project's tsconfig.`);
  if (configFiles.length === 0 && !options.ignoreConfig && findUp("tsconfig.json", ".")) {
    throw new SetupError("Naming files leaves tsconfig.json unread. Add --ignoreConfig if that is meant.");
  }
  for (const name of NATIVE_GAPS) {
    if (options[name]) console.error(`match-syntax: --${name} has no effect with TypeScript 7.`);
  }
  if (build) return () => solutionRound(buildOrder(compiler, configFiles, options), build);
  const [configFile] = configFiles;
  return () =>
    buildRound(configFile ? compiler.readProject(configFile, options) : compiler.projectOfFiles(commandLine));
}
