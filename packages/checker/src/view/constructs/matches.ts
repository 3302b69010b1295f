// `subject matches pattern if guard`, as a condition that narrows its subject in both branches.
import { bindingsOf, hasLetCondition, type MatchesExpression } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { conjunction } from "../narrowing/conditions.js";
import { whenHolds, whenMatched } from "../patterns/chains.js";
import { hasFieldNames, Matcher } from "../patterns/matcher.js";
import { bindingsFor } from "../patterns/bindings.js";
import { checkReferences } from "../patterns/references.js";
import { knownSubject, probed, rootNameOf, subjectsOf, withoutParentheses } from "../patterns/subjects.js";
import { assumption, code, DEAD_END, evaluated, joined, UNKNOWN_CONDITION, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { inlineFunction } from "./inline-function.js";

export function matchesExpression(emitter: Emitter, node: MatchesExpression): Code {
  return emitter.standIn(node, code`(${emitter.standIn(node, condition(emitter, node))})`);
}

function condition(emitter: Emitter, node: MatchesExpression): Code {
  const { subject, pattern, guard } = node;
  const declares = bindingsOf(pattern).size > 0 || (!!guard && hasLetCondition(guard));
  if (!rootNameOf(subject, true) && (declares || hasFieldNames(pattern))) return inFunction(emitter, node);

  const evaluation = joined([probed(emitter, subject), ...checkReferences(emitter, pattern)], ", ");
  const plainGuard = guard && !declares ? code`!!${emitter.operand(guard)}` : undefined;
  if (!rootNameOf(subject, true)) return conjunction([evaluated(evaluation), UNKNOWN_CONDITION, plainGuard])!;

  const reference = `(${inlineText(withoutParentheses(subject), emitter.file)})`;
  const matcher = new Matcher(emitter, [knownSubject(reference, true)], [pattern], "expression");
  // From a lone condition, TypeScript can infer that a function is a type predicate.
  const exact =
    !guard && !declares && matcher.exactCondition(pattern, firstThen(code`(${evaluation}, ${reference})`, reference));
  if (exact) return exact;

  const missing = guard ? undefined : matcher.assumeMissing(pattern, [node]);
  const matched = matcher.assume(pattern, [node]);
  return conjunction([
    evaluated(evaluation),
    missing ? code`(${UNKNOWN_CONDITION} || !(${missing}))` : UNKNOWN_CONDITION,
    matched && code`(${matched} || ${DEAD_END})`,
    declares ? withBindings(emitter, node, reference) : plainGuard,
  ])!;
}

function firstThen(first: Code, later: Code): Code {
  let isFirst = true;
  return () => {
    const next = isFirst ? first : later;
    isFirst = false;
    return next;
  };
}

/** The guard, or for a pattern without one a condition that is always true. */
function withBindings(emitter: Emitter, node: MatchesExpression, reference: string): Code {
  const { subject, pattern, guard } = node;
  const name = emitter.names.fresh();
  const value = rootNameOf(subject)
    ? knownSubject(reference)
    : { ...knownSubject(name), statements: `const ${name} = ${reference}; ` };
  const matcher = new Matcher(emitter, [value], [pattern]);
  const { values, declarations } = bindingsFor(emitter, matcher, pattern, { reach: reachOf(node) });
  const narrowing = assumption(matcher.assume(pattern, []));
  const run = inlineFunction(
    emitter,
    node,
    code`${matcher.prelude()}${narrowing}${values}{ ${declarations}${result(emitter, node)} }`,
  );
  return guard ? run : evaluated(run);
}

/** For a subject that needs a temporary. */
function inFunction(emitter: Emitter, node: MatchesExpression): Code {
  const { subject, pattern } = node;
  const matcher = new Matcher(emitter, subjectsOf(emitter, [subject], [pattern]), [pattern]);
  const branch = { reach: reachOf(node), seenFrom: [], otherwise: "return false;" };
  return inlineFunction(emitter, node, [
    matcher.prelude(),
    whenMatched(emitter, matcher, pattern, branch, result(emitter, node)),
  ]);
}

function result(emitter: Emitter, node: MatchesExpression): Code {
  const body = `return ${UNKNOWN_CONDITION};`;
  const reach = reachOf(node);
  return node.guard ? whenHolds(emitter, node.guard, { reach, seenFrom: [reach] }, body) : body;
}

function reachOf({ pattern, end }: MatchesExpression): { start: number; end: number } {
  return { start: pattern.end, end };
}
