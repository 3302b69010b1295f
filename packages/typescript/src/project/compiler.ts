// What checking a whole project needs of TypeScript, in terms that hold for every version. All of it is plain data.
import type { Options } from "@match-syntax/compiler";
import type { Report } from "./report.js";

/** As the version of TypeScript in use has parsed them. */
export type CompilerOptions = Readonly<Record<string, unknown>>;

export interface CommandLine {
  readonly options: CompilerOptions;
  readonly fileNames: readonly string[];
  readonly errors: readonly Report[];
}

export interface Project {
  /** The tsconfig first, then those that it extends. Empty for files named on the command line. */
  readonly configFiles: readonly string[];
  readonly options: CompilerOptions;
  /** `compilerOptions.plugins`, as written. */
  readonly plugins: unknown;
  readonly fileNames: readonly string[];
  /** The tsconfig files of the projects that it references. */
  readonly references: readonly string[];
  /** Checks it against the sources of its references, which need not be built. `given` overrides the tsconfig. */
  check(given: Options): Checked;
}

export interface Checked {
  readonly diagnostics: readonly Report[];
  /** The sources, declarations, tsconfig and package.json files that were read. */
  readonly inputs: readonly string[];
}

export interface Compiler<P extends Project = Project> {
  parseCommandLine(args: readonly string[]): CommandLine;
  readProject(configFile: string, overrides: CompilerOptions): P;
  close(): void;
}
