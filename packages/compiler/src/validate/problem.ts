import type { SyntaxErrorCode } from "../errors/match-syntax-error.js";
import type { Span } from "../syntax/nodes.js";

export interface Problem {
  readonly span: Span;
  readonly code: SyntaxErrorCode;
  readonly reason: string;
}
