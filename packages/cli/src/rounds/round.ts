// A round is one pass over the projects: the whole of a plain run, or one turn of `--watch`.
import {
  checkAll,
  isError,
  isPretty,
  isSolution,
  type Build,
  type Checked,
  type NativeProject,
  type Project,
} from "@match-syntax/typescript";
import type { BuildFlags } from "../commands/build-flags.js";
import { shownPath, statusLine } from "../output/style.js";

/** tsc's exit codes. */
const SUCCESS = 0;
const OUTPUTS_SKIPPED = 1;
const ERRORS = 2;

export interface Round extends Checked {
  readonly outputs: readonly string[];
  /** What `--listFiles` and `--listEmittedFiles` ask for. */
  readonly listing: readonly string[];
  readonly status: number;
}

const hasErrors = ({ diagnostics }: Checked): boolean => diagnostics.some(isError);

export function checkRound(projects: readonly Project[]): Round {
  const checked = checkAll(projects, {});
  return { ...checked, outputs: [], listing: [], status: hasErrors(checked) ? ERRORS : SUCCESS };
}

export function buildRound(project: NativeProject): Round {
  return roundOf(project, project.build({}));
}

function roundOf({ options }: Project, build: Build): Round {
  const emitted = options.listEmittedFiles && !build.wasUpToDate ? build.outputs.map((file) => `TSFILE: ${file}`) : [];
  const failure = build.skippedOutputs ? OUTPUTS_SKIPPED : ERRORS;
  return {
    ...build,
    listing: [...emitted, ...(options.listFiles ? build.sources : [])],
    status: hasErrors(build) ? failure : SUCCESS,
  };
}

/** `--build`. Each project comes after those that it references. */
export function solutionRound(projects: readonly NativeProject[], flags: BuildFlags): Round {
  const rounds: Round[] = [];
  const failed = new Set<string>();
  for (const project of projects) {
    const configFile = project.configFiles[0]!;
    const tell = (message: string): void => {
      if (flags.verbose || flags.dry) process.stdout.write(statusLine(message, isPretty(project.options)));
    };
    const name = `'${shownPath(configFile)}'`;
    if (flags.stopBuildOnErrors && project.references.some((reference) => failed.has(reference))) {
      tell(`Skipping build of project ${name} because a dependency has errors`);
      failed.add(configFile);
    } else if (!isSolution(project)) {
      const build = project.build({ ...flags, remembers: true });
      if (build.wasUpToDate) tell(`Project ${name} is up to date`);
      else tell(flags.dry ? `A non-dry build would build project ${name}` : `Building project ${name}...`);
      if (hasErrors(build)) failed.add(configFile);
      rounds.push(roundOf(project, build));
    }
  }
  const failure = rounds.every(hasErrors) ? OUTPUTS_SKIPPED : ERRORS;
  return {
    diagnostics: rounds.flatMap(({ diagnostics }) => diagnostics),
    inputs: [...projects.flatMap(({ configFiles }) => configFiles), ...rounds.flatMap(({ inputs }) => inputs)],
    outputs: rounds.flatMap(({ outputs }) => outputs),
    listing: rounds.flatMap(({ listing }) => listing),
    status: failed.size > 0 ? failure : SUCCESS,
  };
}
