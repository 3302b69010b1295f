import { errorAt } from "../errors/error-at.js";
import type { MatchSyntaxError } from "../errors/match-syntax-error.js";
import type { ParsedFile, SourceFile } from "../syntax/parsed-file.js";
import { hasImportOrExport } from "../syntax/queries.js";
import { readProgram, type Reading } from "./babel/read-program.js";
import { isValidAsItIs } from "./babel/stock.js";
import { dialectsOf, isRetryForDecorators, mayBeScript, type Dialect, type ParserPlugin } from "./dialects.js";
import { Fault } from "./fault.js";
import { mayUseSyntax, skim } from "./precheck.js";
import type { Reader } from "./reader.js";
import { survey } from "./survey.js";

export interface ParseSettings {
  /** The parser plugins of a Babel host. */
  readonly plugins?: readonly ParserPlugin[] | undefined;
}

/** A parse that failed. `isOurs` is false when nothing shows that the file uses the syntax. */
interface Failure {
  readonly fault: Fault;
  readonly isOurs: boolean;
}

type Outcome = ParsedFile | Failure | undefined;

/** The start of a match, well enough to be sure of in a file that does not parse. */
const LIKELY_MATCH = /(?<![\w$.#])match\s*\([^;{}]{0,200}\)[ \t]*(\{|<(?!\s*\())[^;=]{0,200}=>/;

/** Returns nothing for a file without the syntax, even a broken one: its faults are the host's to report. */
export function parse(text: string, filename: string, settings: ParseSettings = {}): ParsedFile | undefined {
  return mayUseSyntax(text, filename, settings.plugins) ? parseInFull(text, filename, settings) : undefined;
}

/** `parse` without the pre-check. */
export function parseInFull(text: string, filename: string, { plugins }: ParseSettings = {}): ParsedFile | undefined {
  const source = { filename, text };
  const dialects = dialectsOf(filename, text, plugins);
  const failures: Failure[] = [];
  const readers: Reader[] = [];
  for (const dialect of dialects) {
    if (readers.length > 0 && isRetryForDecorators(dialect) && !readers.some(({ sawDecorator }) => sawDecorator))
      continue;
    const outcome = parseModuleOrScript(source, dialect, readers);
    if (!isFailure(outcome)) return outcome;
    failures.push(outcome);
    if (outcome.fault.kind === "limit") break;
  }

  const { fault, isOurs } = failures.reduce((a, b) => (b.fault.span.start > a.fault.span.start ? b : a));
  if (!isOurs && !seemsToUseSyntax(source, fault, plugins)) return undefined;
  // Valid code keeps its meaning, however much of it reads like the start of a match.
  if (fault.kind !== "limit" && dialects.some((dialect) => isValidAsItIs(text, dialect))) return undefined;
  throw errorOf(source, fault);
}

/** For a file whose parse failed before it came to any of the syntax. */
function seemsToUseSyntax({ text, filename }: SourceFile, fault: Fault, plugins: ParseSettings["plugins"]): boolean {
  const verdict = skim(text, filename, plugins);
  if (verdict === "ordinary") return false;
  return (verdict === "suspect" && fault.kind === "limit") || LIKELY_MATCH.test(text);
}

function isFailure(outcome: Outcome): outcome is Failure {
  return outcome !== undefined && "fault" in outcome;
}

function errorOf(source: SourceFile, { span, kind, reason }: Fault): MatchSyntaxError {
  return errorAt(source, span, kind === "limit" ? 62004 : 62001, reason);
}

/** A file is a sloppy-mode script, or the body of a CommonJS module, if it has fewer faults that way. */
function parseModuleOrScript(source: SourceFile, dialect: Dialect, readers: Reader[]): Outcome {
  const read = (isScript: boolean): Outcome => {
    const reading = readProgram(source.text, { ...dialect, isScript });
    readers.push(reading.reader);
    return outcomeOf(source, reading);
  };
  const countFaults = (outcome: Outcome): number => (isFailure(outcome) ? Infinity : (outcome?.complaints.length ?? 0));
  const asModule = read(false);
  if (countFaults(asModule) === 0 || (isFailure(asModule) && asModule.fault.kind === "limit")) return asModule;
  if (!mayBeScript(source.filename) || readers.at(-1)!.sawImportOrExport) return asModule;

  const asScript = read(true);
  // A script reads `let` as a name, and so hides some faults of the new syntax.
  if (!asScript || isFailure(asScript)) return asModule;
  const isModule = hasImportOrExport(asScript.program);
  return !isModule && countFaults(asScript) < countFaults(asModule) ? asScript : asModule;
}

function outcomeOf(source: SourceFile, reading: Reading): Outcome {
  const { reader } = reading;
  if ("fault" in reading) {
    const explained = reading.isOurs ? reading.fault : reader.explain(reading.fault);
    return { fault: explained ?? reading.fault, isOurs: explained !== undefined || reader.sawSyntax };
  }

  const { program, comments, complaints } = reading;
  for (const complaint of complaints) {
    const fault = reader.explain(complaint);
    if (fault) return { fault, isOurs: true };
  }
  if (!reader.sawSyntax) return undefined;
  try {
    const found = survey(program, reader.hints);
    if (found.constructs.length === 0) return undefined;
    return { ...source, program, comments, ...found, complaints: complaints.map((fault) => errorOf(source, fault)) };
  } catch (error) {
    if (error instanceof Fault) return { fault: error, isOurs: true };
    throw error;
  }
}
