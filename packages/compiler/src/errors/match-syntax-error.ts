/** 62001: syntax. 62002: an ill-formed pattern. 62003: a jump where none is allowed. 62004: past a limit. */
export type SyntaxErrorCode = 62001 | 62002 | 62003 | 62004;

interface Details {
  readonly code: SyntaxErrorCode;
  readonly reason: string;
  readonly filename: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly frame: string;
}

/** A fault in the user's text. Its message is the diagnostic, in tsc's format, and then the code frame. */
export class MatchSyntaxError extends Error {
  override readonly name = "MatchSyntaxError";
  readonly code: SyntaxErrorCode;
  /** What is wrong, without the location or the frame. */
  readonly reason: string;
  readonly filename: string;
  /** The offset of the faulty text, in UTF-16 code units. */
  readonly start: number;
  readonly end: number;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  readonly frame: string;

  constructor({ code, reason, filename, start, end, line, column, frame }: Details) {
    super(`${filename}(${line},${column}): error TS${code}: ${reason}\n\n${frame}`);
    this.code = code;
    this.reason = reason;
    this.filename = filename;
    this.start = start;
    this.end = end;
    this.line = line;
    this.column = column;
    this.frame = frame;
    // Hosts print the stack, and the compiler's own frames tell the user nothing.
    this.stack = `${this.name}: ${this.message}`;
  }
}
