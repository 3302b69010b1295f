// What the plugin has to tell the user, as plain data that each bundler puts in its own form.
import path from "node:path";
import { LineIndex, MatchSyntaxError } from "@match-syntax/compiler";

export interface Place {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  readonly lineText: string;
  readonly frame: string;
}

export interface Problem {
  readonly severity: "error" | "warning";
  /** A diagnostic's number. A fault in the set-up has none. */
  readonly code?: number | undefined;
  readonly message: string;
  readonly place?: Place | undefined;
}

export const isError = ({ severity }: Problem): boolean => severity === "error";

/** `source` is the text that was being compiled. Anything but a fault of the user's is thrown again. */
export function problemOf(error: unknown, source = ""): Problem {
  if (error instanceof MatchSyntaxError) {
    const { code, reason, filename, line, column, frame } = error;
    const lineText = new LineIndex(source.replace(/^\uFEFF/, "")).textOf(line - 1);
    return { severity: "error", code, message: reason, place: { file: filename, line, column, lineText, frame } };
  }
  if (error instanceof Error && (error.name === "OptionsError" || error.name === "SetupError")) {
    return { severity: "error", message: error.message };
  }
  throw error;
}

/** For a bundler that prints the place and the severity by itself. */
export function headline({ code, message }: Problem): string {
  return code === undefined ? message : `TS${code}: ${message}`;
}

/** As tsc prints a diagnostic, and then the code frame. */
export function describe(problem: Problem): string {
  const { severity, code, place } = problem;
  const text = code === undefined ? headline(problem) : `${severity} ${headline(problem)}`;
  if (!place) return text;
  return `${path.relative(process.cwd(), place.file)}(${place.line},${place.column}): ${text}\n\n${place.frame}`;
}

export function listFirst(culprit: string, file: string): string {
  return `${culprit} read ${file} first. Move matchSyntax() to the start of "plugins".`;
}

/** Bundlers print an error's stack, and the plugin's own frames tell the user nothing. */
export function errorWithoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
