// Rollup's form of errors and warnings, which Rolldown and Vite share.
import { describe, errorWithoutStack, headline, type Problem } from "../core/problem.js";

export interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

export function logOf(problem: Problem): Log {
  const message = headline(problem);
  if (!problem.place) return { message };
  const { file, line, column, frame } = problem.place;
  return { message, id: file, loc: { file, line, column: column - 1 }, frame };
}

/** A build fails with one error, so the others follow the first one's frame. */
export function errorOf([first, ...others]: readonly Problem[]): Error & Log {
  const log = logOf(first!);
  if (others.length > 0) {
    const last = log.frame === undefined ? "message" : "frame";
    log[last] = [log[last], ...others.map(describe)].join("\n\n");
  }
  return Object.assign(errorWithoutStack(log.message), log);
}
