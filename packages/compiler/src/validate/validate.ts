import { errorAt } from "../errors/error-at.js";
import type { MatchSyntaxError } from "../errors/match-syntax-error.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { jumpProblems } from "./jumps.js";
import { patternProblems } from "./patterns.js";

const MAX_ERRORS = 100;

/** Errors 62002 and 62003, in source order. */
export function validate(file: ParsedFile): MatchSyntaxError[] {
  return file.constructs
    .flatMap((node) => (node.type === "MatchExpression" ? node.arms.map((arm) => arm.pattern) : [node.pattern]))
    .flatMap((pattern) => patternProblems(pattern, file.text))
    .concat(jumpProblems(file))
    .sort((a, b) => a.span.start - b.span.start)
    .slice(0, MAX_ERRORS)
    .map(({ span, code, reason }) => errorAt(file, span, code, reason));
}
