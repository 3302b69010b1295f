// The thread that type-checks. Each message asks for one check, and gets one answer.
import fs from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { errorAt, LineIndex } from "@match-syntax/compiler";
import { checkProject, type Report } from "@match-syntax/typescript";
import { problemOf, type Place, type Problem } from "../core/problem.js";
import { isInstalled } from "../core/settings.js";
import type { Verdict } from "./type-checker.js";

function check(): Verdict {
  try {
    const { diagnostics, inputs } = checkProject(workerData);
    return { problems: diagnostics.map(problemOfReport), inputs: inputs.filter(isWatchable) };
  } catch (error) {
    return { problems: [problemOf(error)], inputs: [] };
  }
}

function isWatchable(file: string): boolean {
  return fs.existsSync(file) && !isInstalled(file);
}

function problemOfReport(report: Report): Problem {
  const { severity, code, message } = report;
  return { severity, code, message, place: placeOf(report) };
}

function placeOf({ file, line = 1, column = 1, endLine = line, endColumn = column }: Report): Place | undefined {
  if (!file) return undefined;
  // The file may have changed, or gone, since TypeScript read it.
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "") : "";
  const lines = new LineIndex(text);
  if (endLine > lines.count) return { file, line, column, lineText: "", frame: "" };
  const span = { start: lines.offsetOf(line - 1, column - 1), end: lines.offsetOf(endLine - 1, endColumn - 1) };
  const { frame } = errorAt({ filename: file, text }, span, 62001, "");
  return { file, line, column, lineText: lines.textOf(line - 1), frame };
}

parentPort!.on("message", () => parentPort!.postMessage(check()));
