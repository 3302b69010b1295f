// 62011.
import type { LineIndex, Span } from "@match-syntax/compiler";
import type { Diagnostic } from "../../diagnostic.js";
import { ABSENT, isNullish, namedMembers } from "../model/members.js";
import { allPatternsIn, type Pattern } from "../model/pattern.js";
import type { Arm } from "../site.js";
import type { Type } from "../type-system.js";
import { MAX_BLOCKERS } from "../usefulness/reachability.js";
import type { Scope } from "./spelling.js";
import { code, listed, sentences } from "./wording.js";

export interface Unreachable {
  /** An arm's whole pattern, or one alternative. */
  readonly span: Span;
  readonly arm: Arm;
  readonly blockers: readonly Arm[];
}

interface Surroundings extends Scope {
  readonly subject: Type;
  /** The type that each sub-pattern meets. */
  readonly types: ReadonlyMap<Pattern, Type>;
  readonly lines: LineIndex;
}

export function unreachable({ span, arm, blockers }: Unreachable, around: Surroundings): Diagnostic {
  const what = span === arm.syntax ? "arm" : "alternative";
  const others = blockers.filter((blocker) => blocker !== arm);
  return {
    code: 62011,
    severity: "warning",
    start: span.start,
    end: span.end,
    message: sentences(
      `This ${what} can never be reached: ${reason(others, others.length < blockers.length, around)}.`,
      others.map((blocker) => hint(blocker, around)).find(Boolean),
    ),
    related: others.map(({ syntax: { start, end } }) => ({ start, end, message: "This arm matches first." })),
    fix: { kind: "remove" },
  };
}

function reason(arms: readonly Arm[], isBlockedByOwnArm: boolean, around: Surroundings): string {
  if (arms.length === 0 && !isBlockedByOwnArm) return `no value of type ${code(around.subject.text)} is left for it`;
  const isCutShort = arms.length + Number(isBlockedByOwnArm) >= MAX_BLOCKERS;
  const blockers = arms
    .slice(0, MAX_BLOCKERS - 1)
    .map(({ syntax }) => `${code(around.textOf(syntax))} on line ${around.lines.locate(syntax.start).line + 1}`);
  if (isCutShort) blockers.push("other arms");
  else if (isBlockedByOwnArm) blockers.push("an earlier alternative");
  return `${listed(blockers)} already ${blockers.length === 1 ? "matches" : "match"} all of its values`;
}

/** Explains a pattern that takes more than it seems to. */
function hint({ syntax, pattern }: Arm, around: Surroundings): string | undefined {
  if (syntax.type === "BindingPattern" && pattern.kind === "anything") {
    return `A name in lower case binds any value; to compare with a variable, use a guard.`;
  }
  for (const inner of allPatternsIn(pattern)) {
    for (const { pattern: value, node } of inner.kind === "shape" ? inner.fields : []) {
      const type = value.kind === "present" ? around.types.get(value) : undefined;
      const nullish = type && namedMembers(type).filter((member) => member !== ABSENT && isNullish(member));
      if (!node || !nullish?.length) continue;
      const written = around.textOf(node);
      return `${code(`{ ${written} }`)} matches even when the field is null or undefined; write ${code(`{ ${written}! }`)} to leave those out.`;
    }
  }
  return undefined;
}
