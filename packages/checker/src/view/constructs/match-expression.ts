// A match inside an expression.
import { bindingsOf, hasLetCondition, isJump, type MatchArm, type MatchExpression } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { conjunction } from "../narrowing/conditions.js";
import { hasFieldNames, Matcher } from "../patterns/matcher.js";
import { checkReferences } from "../patterns/references.js";
import { probed, rootNameOf, subjectsOf, withoutParentheses } from "../patterns/subjects.js";
import { anyOf, code, DEAD_END, evaluated, joined, type Code } from "../text/code.js";
import { endingsOfMatch, literalOf, type Ending } from "./arm-values.js";
import { inlineFunction } from "./inline-function.js";
import { collected, laterCode, matchStatements, reachOf } from "./match-statements.js";
import { collectAs, declaredTypeOf, returning } from "./sinks.js";
import { forgetGuardAssignments } from "./widening.js";

export function matchExpression(emitter: Emitter, match: MatchExpression): Code {
  const expression = fitsConditional(match) ? conditional(emitter, match) : calledFunction(emitter, match);
  return emitter.standIn(match, code`(${emitter.standIn(match, expression)})`);
}

/** Whether nothing needs declaring. Then the match is `?:`, and TypeScript treats its arms just as the contract says. */
function fitsConditional({ subjects, arms }: MatchExpression): boolean {
  const isSimple = ({ pattern, guard, body }: MatchArm): boolean =>
    bindingsOf(pattern).size === 0 &&
    !(guard && hasLetCondition(guard)) &&
    (body.type === "ThrowStatement" || (body.type !== "BlockStatement" && !isJump(body)));
  const needsTemporary = subjects.some((subject) => {
    if (rootNameOf(subject)) return false;
    const isList = withoutParentheses(subject).type === "ArrayExpression";
    return isList || arms.some(({ pattern }) => hasFieldNames(pattern));
  });
  return arms.every(isSimple) && !needsTemporary;
}

function conditional(emitter: Emitter, match: MatchExpression): Code {
  const { usage } = emitter;
  const patterns = match.arms.map(({ pattern }) => pattern);
  // No temporary is declared here, and each unknown name would use up one of TypeScript's ten spelling suggestions.
  const subjects = subjectsOf(emitter, match.subjects, patterns).map((subject) =>
    subject.reference.startsWith(emitter.names.prefix) ? { ...subject, reference: "(0)" } : subject,
  );
  const matcher = new Matcher(emitter, subjects, patterns, "expression");
  const later = laterCode(emitter, match);
  // Without effects in the arms it does no harm that the flow goes on past a failed condition, and it is quicker.
  const noArm = later.length > 0 || usage.has("AssignmentExpression", match) ? DEAD_END : emitter.never;
  const arms = match.arms.map((arm) => {
    const { pattern, guard, body } = arm;
    const references = checkReferences(emitter, pattern);
    const condition = conjunction([
      references.length > 0 ? evaluated(joined(references, ", ")) : undefined,
      matcher.assume(pattern, [reachOf(arm), ...later]),
      guard ? emitter.operand(guard) : undefined,
    ]);
    if (!guard) matcher.take(pattern);
    const value = isJump(body) ? inlineFunction(emitter, body, emitter.node(body)) : emitter.operand(body);
    return [emitter.skipTo(arm.start), condition ? code`(${condition} ? ${value} : ${noArm})` : value];
  });
  const start = [
    ...match.subjects.map((subject) => probed(emitter, subject)),
    ...forgetGuardAssignments(emitter, match),
  ];
  return code`(${joined(start, ", ")}, 0) ? ${anyOf(arms.length > 0 ? arms : [emitter.never])} : ${noArm}`;
}

function calledFunction(emitter: Emitter, match: MatchExpression): Code {
  const { usage } = emitter;
  const type = declaredTypeOf(emitter, match);
  const collector = type ? collectAs(emitter, type) : undefined;
  const statements = collector
    ? code`${collected(emitter, match, collector)}return ${collector.result};`
    : matchStatements(emitter, match, returning(emitter));

  // A match with no effect on the flow is kept out of it, or TypeScript would walk it for each later reference.
  const hasEffects = (["AssignmentExpression", "ThrowStatement", "YieldExpression"] as const).some((effect) =>
    usage.has(effect, match),
  );
  const run = inlineFunction(
    emitter,
    match,
    hasEffects ? statements : code`try { ${statements} } finally { throw 0; }`,
  );
  const value = hasEffects ? run : code`0 ? ${emitter.standIn(match, run)} : ${emitter.never}`;

  // A function widens its result when that is a single literal.
  const textOf = (ending: Ending): string | undefined =>
    literalOf(ending, emitter.file.text) ?? enumMemberOf(emitter, match, ending);
  const [literal, ...others] = new Set(endingsOfMatch(match).map(textOf));
  return literal && others.length === 0 && !collector ? code`(${value}), ${literal}` : value;
}

/** The text of a value that is spelled as an enum member, and means the same outside the match. */
function enumMemberOf(emitter: Emitter, match: MatchExpression, ending: Ending): string | undefined {
  const text = ending.kind === "value" ? emitter.textOf(ending.expression) : "";
  const name = /^([A-Z]\w*)\.[A-Z]\w*$/.exec(text)?.[1];
  return name && !emitter.usage.declares(name, match) ? text : undefined;
}
