// The `match-syntax/ts-patch` entry.
import type * as TS from "typescript";
import { transformProgram } from "@match-syntax/typescript";

/** A program transformer: `{ "transform": "match-syntax/ts-patch", "transformProgram": true }`. */
const plugin: (
  program: TS.Program,
  host: TS.CompilerHost | undefined,
  config: object,
  extras: { ts: typeof TS },
) => TS.Program = transformProgram;

export default plugin;
