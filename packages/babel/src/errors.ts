// Errors in the form of Babel's parser, to which Babel adds the file's name and a code frame.
import { MatchSyntaxError } from "@match-syntax/compiler";
import type { ParseError, ParserOptions, Position } from "./host.js";
import { inDocument } from "./positions.js";

export function isParseError(error: unknown): error is ParseError {
  return typeof (error as Partial<ParseError> | undefined)?.loc?.index === "number";
}

export function asBabelError(error: unknown, options: ParserOptions): unknown {
  if (!(error instanceof MatchSyntaxError)) return error;
  const position = inDocument({ line: error.line, column: error.column - 1, index: error.start }, options);
  return parseError(`error TS${error.code}: ${error.reason}`, position, { reasonCode: `TS${error.code}` });
}

export function movedError(error: ParseError, position: Position): ParseError {
  const { code, reasonCode, missingPlugin } = error as ParseError & { code?: string; missingPlugin?: string[] };
  const reason = error.message.replace(/ \(\d+:\d+\)$/, "");
  return parseError(reason, position, { code, reasonCode, ...(missingPlugin && { missingPlugin }) });
}

function parseError(reason: string, loc: Position, details: object): ParseError {
  const error = new SyntaxError(`${reason} (${loc.line}:${loc.column})`);
  let replaced: string | undefined;
  // Tools print the stack. It needs no frames, but must follow the message, which Babel has yet to finish.
  Object.defineProperty(error, "stack", {
    get: () => replaced ?? `${error.name}: ${error.message}`,
    set: (stack: string) => (replaced = stack),
  });
  return Object.assign(error, details, { loc, pos: loc.index });
}
