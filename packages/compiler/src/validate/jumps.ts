import { jumpsOutOfMatches } from "../syntax/jumps.js";
import type { Jump, MatchExpression, Node } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { positionOf } from "../syntax/position.js";
import { contains, isLoop } from "../syntax/queries.js";
import type { Problem } from "./problem.js";

const KEYWORDS = {
  ReturnStatement: "return",
  BreakStatement: "break",
  ContinueStatement: "continue",
  ThrowStatement: "throw",
};

export function jumpProblems(file: ParsedFile): Problem[] {
  return [...jumpsOutOfMatches(file)].flatMap(([jump, { target, leaves }]) => {
    const keyword = KEYWORDS[jump.type];
    const span = { start: jump.start, end: jump.start + keyword.length };
    if (!target || !canTake(target, jump, leaves.at(-1)!)) {
      return {
        span,
        code: 62003,
        reason: `This \`${keyword}\` has ${missingTarget(jump)}. To end the arm, give it a value.`,
      };
    }
    if (leaves.every((match) => allowsJumps(match, file))) return [];
    const advice =
      "Give the match a statement of its own, as in `const value = match (…) { … };`, and use `value` here.";
    return { span, code: 62003, reason: `\`${keyword}\` cannot leave a match inside a larger expression. ${advice}` };
  });
}

function missingTarget(jump: Jump): string {
  if (jump.type === "BreakStatement" || jump.type === "ContinueStatement") {
    return jump.label ? `no statement labelled \`${jump.label.name}\` to act on` : "no loop to act on";
  }
  return "no function to return from";
}

/** A loop is out of reach from its own head, and `continue` needs a loop. */
function canTake(target: Node, jump: Jump, outermost: MatchExpression): boolean {
  if (jump.type === "ReturnStatement") return true;
  while (target.type === "LabeledStatement") target = target.body;
  return isLoop(target) ? contains(target.body, outermost) : jump.type === "BreakStatement";
}

function allowsJumps(match: MatchExpression, file: ParsedFile): boolean {
  const position = positionOf(match, file);
  if (position.kind === "arm-value") return allowsJumps(file.parents.get(position.owner) as MatchExpression, file);
  return position.kind !== "nested";
}
