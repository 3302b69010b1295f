import { once } from "node:events";
import path from "node:path";
import { isPretty, SetupError, type CompilerOptions } from "@match-syntax/typescript";
import { formatReports } from "../output/reports.js";
import { statusLine } from "../output/style.js";
import { countErrors, formatSummary } from "../output/summary.js";
import type { Round } from "./round.js";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";
const SETTLE_MILLISECONDS = 150;
const COMPILER_INPUT = /\.([cm]?[jt]s|[jt]sx|json)$/;
const UNWATCHED = /(^|[\\/])(node_modules|\.git)([\\/]|$)/;

function print({ diagnostics, listing }: Round, pretty: boolean): void {
  process.stdout.write(formatReports(diagnostics, pretty) + listing.map((line) => `${line}\n`).join(""));
}

export function runOnce(next: () => Round, options: CompilerOptions): number {
  const round = next();
  const pretty = isPretty(options);
  print(round, pretty);
  if (pretty) process.stdout.write(formatSummary(round.diagnostics));
  return round.status;
}

/** Watches `folders`, and whatever else a round reads, until the process is ended. */
export async function runWatching(next: () => Round, options: CompilerOptions, folders: string[]): Promise<number> {
  const pretty = isPretty(options);
  const { watch } = await import("chokidar");
  const watcher = watch(folders, { ignoreInitial: true, ignorePermissionErrors: true, ignored: UNWATCHED });
  const watched = new Set(folders);
  let last = { inputs: new Set<string>(), outputs: new Set<string>() };
  let timer: NodeJS.Timeout | undefined;

  function run(opening: string): void {
    if (process.stdout.isTTY && !options.preserveWatchOutput) process.stdout.write(CLEAR_SCREEN);
    process.stdout.write(statusLine(opening, pretty));
    let found = "Found 1 error";
    try {
      const round = next();
      last = { inputs: new Set(round.inputs), outputs: new Set(round.outputs) };
      for (const input of round.inputs) follow(input.endsWith(".json") ? input : path.dirname(input));
      print(round, pretty);
      found = countErrors(round.diagnostics);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      console.log(error.message);
    }
    process.stdout.write(`${pretty ? "" : "\n"}${statusLine(`${found}. Watching for file changes.`, pretty)}`);
  }

  function follow(target: string): void {
    if (UNWATCHED.test(target) || [...watched].some((root) => `${target}${path.sep}`.startsWith(root + path.sep)))
      return;
    watched.add(target);
    watcher.add(target);
  }

  watcher.on("all", (event, file) => {
    const matters = last.inputs.has(file) || file.endsWith(".json") || (event === "add" && COMPILER_INPUT.test(file));
    if (!matters || last.outputs.has(file)) return;
    clearTimeout(timer);
    timer = setTimeout(run, SETTLE_MILLISECONDS, "File change detected. Starting incremental compilation...");
  });
  await once(watcher, "ready");
  run("Starting compilation in watch mode...");
  const [error] = await once(watcher, "error");
  throw error;
}
