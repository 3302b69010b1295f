import { MAX_REREADS } from "../../limits.js";
import type { Comment, NodeOf } from "../../syntax/nodes.js";
import type { Dialect } from "../dialects.js";
import { Fault, isStackOverflow } from "../fault.js";
import type { Reader } from "../reader.js";
import { faultOf } from "./cursor.js";
import { createParser, isBabelError } from "./internals.js";
import { withPatterns } from "./mixin.js";
import { TooAmbiguous } from "./rereads.js";

export type Reading = { readonly reader: Reader } & (
  | { readonly program: NodeOf<"Program">; readonly comments: Comment[]; readonly complaints: readonly Fault[] }
  /** `isOurs` tells a fault of the new syntax from one that Babel found. */
  | { readonly fault: Fault; readonly isOurs: boolean }
);

const MAX_COMPLAINTS = 10;

const EXCUSED = [
  // TypeScript has decorators on parameters and after `export`, and no one plugin of Babel's has both.
  "UnsupportedParameterDecorator",
  // A script's namespace may export, and a file that does so itself is never taken for a script.
  "ImportOutsideModule",
];
/** The member that declares a private name may have been left out. */
const EXCUSED_IN_EXCERPT = [...EXCUSED, "InvalidPrivateFieldResolution"];

/** Runs the extended parser once. */
export function readProgram(text: string, dialect: Dialect, extent: "file" | "excerpt" = "file"): Reading {
  const parser = createParser(text, dialect, withPatterns);
  const { reader } = parser;
  try {
    const { program, comments } = parser.parse();
    const excused = extent === "file" ? EXCUSED : EXCUSED_IN_EXCERPT;
    const errors = parser.state.errors.filter(({ reasonCode }) => !excused.includes(reasonCode));
    return {
      reader,
      program,
      comments,
      complaints: errors.slice(0, MAX_COMPLAINTS).map((error) => faultOf(error, reader.span)),
    };
  } catch (error) {
    if (error instanceof Fault) return { reader, fault: error, isOurs: true };
    if (isBabelError(error)) return { reader, fault: faultOf(error, reader.span), isOurs: false };
    if (error instanceof TooAmbiguous) {
      const reason = `This code is nested past the limit of ${MAX_REREADS} attempts to read it. Give the inner parts names.`;
      return {
        reader,
        fault: new Fault({ start: error.offset, end: error.offset + 1 }, reason, "limit"),
        isOurs: false,
      };
    }
    if (!isStackOverflow(error)) throw error;
    // The stack may have run out within a token.
    const span = { start: reader.token.start, end: reader.token.start + 1 };
    const fault = new Fault(span, "This code is nested past the limit of the parser's call stack.", "limit");
    return { reader, fault, isOurs: false };
  }
}
