// The `match-syntax` command.
import { nearestName, OptionsError, VERSION } from "@match-syntax/compiler";
import { SetupError } from "@match-syntax/typescript";
import { compile } from "./commands/compile.js";
import { lower } from "./commands/lower.js";
import { SEE_HELP, USAGE } from "./usage.js";

const COMMANDS = new Map<string, (args: readonly string[]) => number | Promise<number>>([
  ["check", (args) => compile("check", args)],
  ["build", (args) => compile("build", args)],
  ["lower", lower],
]);

async function main([name, ...args]: readonly string[]): Promise<number> {
  const asks = (...flags: string[]): boolean => [name, ...args].some((arg) => flags.includes(arg!));
  if (name === undefined || name === "help" || asks("--help", "-h")) {
    console.log(USAGE);
    return name === undefined ? 1 : 0;
  }
  // After `--build`, `-v` is short for `--verbose`.
  if (asks("--version") || (asks("-v") && !asks("-b", "--build"))) {
    console.log(VERSION);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (command) return command(args);

  const nearest = nearestName(name, [...COMMANDS.keys()]);
  const advice = nearest ? `Did you mean "${nearest}"?` : "Start with check, build or lower.";
  throw new SetupError(`Unknown ${name.startsWith("-") ? "flag" : "command"} "${name}". ${advice} ${SEE_HELP}`);
}

function fail(error: unknown): never {
  // The reader of a pipe has seen enough.
  if ((error as NodeJS.ErrnoException).code === "EPIPE") process.exit();
  const isExpected = error instanceof SetupError || error instanceof OptionsError;
  console.error(isExpected ? error.message : `match-syntax: ${String(error)}`);
  process.exit(1);
}

process.on("uncaughtException", fail);
main(process.argv.slice(2)).then((status) => (process.exitCode = status), fail);
