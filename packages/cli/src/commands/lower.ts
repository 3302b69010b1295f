import fs from "node:fs";
import path from "node:path";
import { compile, MatchSyntaxError, mayUseSyntax } from "@match-syntax/compiler";
import { isSourceName, optionsInNearestConfig, readSource, SetupError } from "@match-syntax/typescript";
import { SEE_HELP } from "../usage.js";

export function lower(args: readonly string[]): number {
  const file = fileOf(args);
  const text = readSource(file);
  try {
    const lowered = mayUseSyntax(text, file) && compile(text, file, optionsInNearestConfig(path.resolve(file, "..")));
    process.stdout.write(lowered ? lowered.text : fs.readFileSync(file));
    return 0;
  } catch (error) {
    if (!(error instanceof MatchSyntaxError)) throw error;
    console.error(error.message);
    return 1;
  }
}

function fileOf(args: readonly string[]): string {
  const flag = args.find((arg) => arg.startsWith("-"));
  if (flag) throw new SetupError(`Unknown flag "${flag}": lower takes one file and no flags. ${SEE_HELP}`);
  const [file] = args;
  if (file === undefined || args.length > 1) throw new SetupError("Name one file, as in `match-syntax lower app.ts`.");
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new SetupError(`Cannot find the file ${file}.`);
  if (!isSourceName(file)) {
    throw new SetupError(`Cannot lower ${file}. Name a .ts, .tsx, .mts, .cts, .js, .jsx, .mjs or .cjs source file.`);
  }
  return file;
}
