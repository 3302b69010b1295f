// One run of `tsc` on one project. The API has no incremental mode, so a project is built whole or not at all.
import fs from "node:fs";
import path from "node:path";
import type { Checked } from "../project/compiler.js";
import { isError, sortReports, type Report } from "../project/report.js";
import { fingerprint } from "../sources/fingerprint.js";
import { declarationReports, diagnose } from "./diagnostics.js";
import { emit } from "./emit.js";
import type { Program } from "./program.js";

const CANNOT_WRITE = 5033;

export interface BuildMode {
  /** `--build`, which remembers each project as `--incremental` does. */
  readonly remembers?: boolean | undefined;
  readonly force?: boolean | undefined;
  /** Only finds out whether the project is up to date. */
  readonly dry?: boolean | undefined;
}

/** All that a later run needs in order to do nothing. */
interface Outcome {
  readonly diagnostics: readonly Report[];
  readonly outputs: readonly string[];
  readonly skippedOutputs: boolean;
}

export interface Build extends Checked, Outcome {
  readonly wasUpToDate: boolean;
  readonly sources: readonly string[];
}

const NOTHING: Outcome = { diagnostics: [], outputs: [], skippedOutputs: false };

export function buildProject(program: Program, { remembers, force, dry }: BuildMode): Build {
  const { session, config, inputs, sourceNames: sources } = program;
  const infoFile = session.api.getTsBuildInfoEmitOutputFilePath(
    remembers ? { ...config.options, incremental: true } : config.options,
  );
  const key = infoFile && keyOf(program);
  const known = key && !force ? recall(infoFile, key) : undefined;
  const read = { inputs, sources, wasUpToDate: known !== undefined };
  if (known || dry) return { ...(known ?? NOTHING), ...read };

  const outcome = compile(program, key !== undefined && !force);
  const isWritten = outcome.diagnostics.every(({ code }) => code !== CANNOT_WRITE);
  // With another `version`, tsc itself takes the file for out of date.
  const info = JSON.stringify({ version: "match-syntax", key, outcome });
  const failures = key && isWritten ? write(infoFile, info, false) : [];
  return { ...outcome, ...read, diagnostics: [...failures, ...outcome.diagnostics] };
}

function compile(program: Program, keepsUnchanged: boolean): Outcome {
  const { noEmit, noEmitOnError } = program.config.options;
  const found = diagnose(program);
  if (noEmit) return { ...NOTHING, diagnostics: found };
  if (noEmitOnError) {
    const diagnostics = found.some(isError) ? found : sortReports([...found, ...declarationReports(program)]);
    if (diagnostics.some(isError)) return { diagnostics, outputs: [], skippedOutputs: true };
  }
  const { outputs, diagnostics, isPartial } = emit(program);
  const failures = [...outputs].flatMap(([file, text]) => write(file, text, keepsUnchanged));
  return {
    diagnostics: sortReports([...found, ...diagnostics, ...failures]),
    outputs: [...outputs.keys()].map((file) => path.resolve(file)),
    skippedOutputs: isPartial,
  };
}

function write(file: string, text: string, keepsUnchanged: boolean): Report[] {
  try {
    if (keepsUnchanged && fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return [];
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return [];
  } catch (error) {
    const message = `Could not write file '${file}': ${(error as Error).message}.`;
    return [{ code: CANNOT_WRITE, severity: "error", message }];
  }
}

function keyOf({ session, config, inputs }: Program): string {
  const contents = inputs.map((file) => [file, fs.existsSync(file) && fingerprint(fs.readFileSync(file, "latin1"))]);
  return fingerprint([
    session.version,
    { ...config.options, pretty: undefined, watch: undefined },
    config.errors,
    contents,
  ]);
}

function recall(infoFile: string, key: string): Outcome | undefined {
  try {
    const info: { key?: string; outcome: Outcome } = JSON.parse(fs.readFileSync(infoFile, "utf8"));
    return info.key === key && info.outcome.outputs.every((file) => fs.existsSync(file)) ? info.outcome : undefined;
  } catch {
    return undefined;
  }
}
