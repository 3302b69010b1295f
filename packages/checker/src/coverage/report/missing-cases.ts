// 62010, 62013, and the 62004 that stands in for them.
import type { Construct, MatchExpression, PatternTarget, Span } from "@match-syntax/compiler";
import type { Diagnostic } from "../../diagnostic.js";
import { sortedNames } from "../collections.js";
import { allPatternsIn, type Pattern } from "../model/pattern.js";
import { listed, sentences } from "./wording.js";

export interface Missing {
  /** A case that another's pattern takes in comes before that one. */
  readonly patterns: readonly string[];
  readonly isComplete: boolean;
}

const CASES_SHOWN = 3;
const MAX_ARMS_TO_ADD = 100;

export function notExhaustive(match: MatchExpression, arms: readonly Pattern[], missing: Missing): Diagnostic {
  const needsCatchAll = missing.patterns[0] === "_";
  return {
    code: 62010,
    severity: "error",
    ...spanOf(match),
    message: sentences(
      `This match is not exhaustive: ${notCovered(missing)}.`,
      match.arms.some(({ guard }) => guard) && "An arm with a guard does not count.",
      constantNote(arms),
      needsCatchAll && "Add a catch-all arm.",
    ),
    fix: {
      kind: "add-arms",
      patterns: missing.isComplete && missing.patterns.length <= MAX_ARMS_TO_ADD ? missing.patterns : ["_"],
    },
  };
}

export function refutable(target: PatternTarget, pattern: Pattern, missing: Missing, takesElse: boolean): Diagnostic {
  return {
    code: 62013,
    severity: "error",
    ...spanOf(target),
    message: sentences(
      `This pattern must match every value, but ${notCovered(missing)}.`,
      constantNote([pattern]),
      takesElse ? "Add an else block, or use a match." : "Bind the value to a name, and match on that.",
    ),
  };
}

export function tooComplex(construct: Construct, stepLimit: number): Diagnostic {
  const what = construct.type === "MatchExpression" ? "match" : "pattern";
  const limit = `${stepLimit.toLocaleString("en-US")} steps`;
  const message = `This ${what} is too complex to check within the limit of ${limit}. Split it into smaller matches.`;
  return { code: 62004, severity: "error", ...spanOf(construct), message };
}

function spanOf(construct: Construct): Span {
  if (construct.type === "MatchExpression") return { start: construct.start, end: construct.start + "match".length };
  return { start: construct.pattern.start, end: construct.pattern.end };
}

/** Only the cases stand in backticks, and never cut short, so that each can be pasted. */
function notCovered({ patterns, isComplete }: Missing): string {
  const shown = sortedNames(patterns)
    .sort((a, b) => a.length - b.length)
    .slice(0, CASES_SHOWN)
    .map((pattern) => `\`${pattern}\``);
  const more = patterns.length - shown.length;
  if (more > 0) shown.push(`${isComplete ? "" : "at least "}${more} more`);
  return `${listed(shown)} ${shown.length === 1 ? "is" : "are"} not covered`;
}

function constantNote(patterns: readonly Pattern[]): string | false {
  const isWideConstant = ({ kind, node }: Pattern): boolean =>
    kind === "maybe" && (node?.type === "ConstantPattern" || node?.type === "RangePattern");
  return (
    patterns.some((pattern) => [...allPatternsIn(pattern)].some(isWideConstant)) &&
    "A constant counts only when its type is a single value."
  );
}
