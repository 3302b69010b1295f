// Statements that run something only when a pattern matches, or when a chain of conditions holds.
import { conjunctsOf, hasLetCondition, type Expression, type Pattern, type Span } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { assumption, code, UNKNOWN_CONDITION, type Code } from "../text/code.js";
import { bindingsFor } from "./bindings.js";
import { Matcher } from "./matcher.js";
import { checkReferences } from "./references.js";
import { subjectsOf } from "./subjects.js";

export interface Branch {
  /** The user's code that sees the bindings. */
  readonly reach: Span;
  /** The user's code that sees the subject narrowed. */
  readonly seenFrom: readonly Span[];
  /** Statements for a value that does not match. Without them, the pattern is taken to match. */
  readonly otherwise?: Code;
}

export function statementsOf(expressions: readonly Code[]): Code {
  return expressions.map((expression) => [expression, "; "]);
}

/** Statements after which the pattern has matched. */
export function testPattern(emitter: Emitter, matcher: Matcher, pattern: Pattern, branch: Branch): Code {
  const { seenFrom, otherwise } = branch;
  const references = statementsOf(checkReferences(emitter, pattern));
  const matches = assumption(matcher.assume(pattern, seenFrom));
  if (otherwise === undefined) return [references, matches];
  // The two branches are narrowed apart, since one condition seldom serves both.
  const missing = assumption(matcher.assumeMissing(pattern, seenFrom));
  return code`${references}if (${UNKNOWN_CONDITION}) { ${missing}${otherwise} } ${matches}`;
}

export function whenMatched(emitter: Emitter, matcher: Matcher, pattern: Pattern, branch: Branch, body: Code): Code {
  const test = testPattern(emitter, matcher, pattern, branch);
  const { before, values, declarations } = bindingsFor(emitter, matcher, pattern, branch);
  return code`${before}${test}${values}{ ${declarations}${body} }`;
}

/** `condition` is a guard, or the test of an `if` or `while`. The `otherwise` statements must jump. */
export function whenHolds(emitter: Emitter, condition: Expression, branch: Branch, body: Code): Code {
  const conjuncts = hasLetCondition(condition) ? conjunctsOf(condition) : [condition];
  return conjuncts.reduceRight((inner: Code, conjunct) => {
    if (conjunct.type !== "LetCondition") {
      return code`if (${emitter.node(conjunct)}) { ${inner} } else { ${branch.otherwise ?? "throw 0;"} }`;
    }
    const { pattern, subject } = conjunct;
    const matcher = new Matcher(emitter, subjectsOf(emitter, [subject], [pattern]), [pattern]);
    const after = ({ start, end }: Span): Span => ({ start: Math.max(start, conjunct.end), end });
    const here = { ...branch, reach: after(branch.reach), seenFrom: branch.seenFrom.map(after) };
    return code`{ ${matcher.prelude()}${whenMatched(emitter, matcher, pattern, here, inner)} }`;
  }, body);
}
