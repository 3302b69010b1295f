// `match` and `matches` in one shape, so that they share their lowerings.
import { desugar } from "../../patterns/desugar.js";
import type { Expression, MatchArm, MatchesExpression, MatchExpression, Pattern, Span } from "../../syntax/nodes.js";
import type { Context } from "../context.js";
import { inspectsTuple } from "../decide/flatten.js";

export type Selection = MatchExpression | MatchesExpression;

export interface Arm extends Span {
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  /** Null in `matches`, whose value is then `true`. */
  readonly body: MatchArm["body"] | null;
}

export function subjectsOf(node: Selection): readonly Expression[] {
  return node.type === "MatchExpression" ? node.subjects : [node.subject];
}

export function armsOf(node: Selection): readonly Arm[] {
  if (node.type === "MatchExpression") return node.arms;
  return [{ start: node.pattern.start, end: node.end, pattern: node.pattern, guard: node.guard, body: null }];
}

export function patternsOf(node: Selection): Pattern[] {
  return armsOf(node).map(({ pattern }) => pattern);
}

/** Whether the operands of `match (a, b)` must be put in a real array. */
export function needsTuple(context: Context, node: Selection): boolean {
  return (
    subjectsOf(node).length > 1 && patternsOf(node).some((pattern) => inspectsTuple(desugar(pattern, context.options)))
  );
}

/** For each arm, the text whose comments go with it: those above it, and those after it on its last line. */
export function commentSpans({ file }: Context, node: Selection): Span[] {
  let start = node.start;
  return armsOf(node).map((arm, index, arms) => {
    const next = arms[index + 1]?.start;
    const lineBreak = next === undefined ? -1 : file.text.slice(arm.end, next).search(/[\n\r]/);
    const span = { start, end: next === undefined ? node.end : arm.end + Math.max(0, lineBreak) };
    start = span.end;
    return span;
  });
}
