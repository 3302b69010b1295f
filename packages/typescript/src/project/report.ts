// Diagnostics as plain data, the same for every version of TypeScript.
import path from "node:path";

/** Lines and columns count from 1, and the end is exclusive. `file` is absolute. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A diagnostic. One about the project as a whole has no place. */
export interface Report extends Partial<Place> {
  readonly code: number;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** For the errors that need no types. */
  readonly frame?: string | undefined;
  readonly related?: readonly (Partial<Place> & { readonly message: string })[] | undefined;
}

/** As TypeScript counts: from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export function placeBetween(fileName: string, from: Position, to: Position): Place {
  return {
    file: path.resolve(fileName),
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

export const isError = ({ severity }: Report): boolean => severity === "error";

/** Whether tsc would print colour and code frames. */
export function isPretty({ pretty }: Readonly<Record<string, unknown>>): boolean {
  if (typeof pretty === "boolean") return pretty;
  return !process.env.NO_COLOR && Boolean(process.env.FORCE_COLOR || process.stdout.isTTY);
}

/** In tsc's order, each once. */
export function sortReports(reports: readonly Report[]): Report[] {
  const distinct = new Map(reports.map((report) => [JSON.stringify(report), report]));
  return [...distinct.values()].sort(
    ({ file: a = "", ...first }, { file: b = "", ...second }) =>
      Number(a > b) - Number(a < b) ||
      (first.line ?? 0) - (second.line ?? 0) ||
      (first.column ?? 0) - (second.column ?? 0) ||
      first.code - second.code,
  );
}

/** Like tsc, goes no further than the first stage that finds an error. */
export function firstFailingStage(stages: readonly (() => readonly Report[])[]): Report[] {
  let found: Report[] = [];
  for (const stage of stages) if (!found.some(isError)) found = found.concat(stage());
  return found;
}
