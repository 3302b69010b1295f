import path from "node:path";
import type { PartialMessage } from "esbuild";
import { headline, type Problem } from "../core/problem.js";

/** esbuild draws the frame by itself, and counts columns in bytes, from 0. */
export function messageOf(problem: Problem, root: string): PartialMessage {
  const text = headline(problem);
  if (!problem.place) return { text };
  const { file, line, column, lineText } = problem.place;
  const bytes = Buffer.byteLength(lineText.slice(0, column - 1));
  return { text, location: { file: path.relative(root, file).replaceAll("\\", "/"), line, column: bytes, lineText } };
}
