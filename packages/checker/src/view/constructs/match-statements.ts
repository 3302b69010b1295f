// A match as statements, in which each arm narrows on its own.
import {
  hasLetCondition,
  isJump,
  jumpsOutOfMatches,
  positionOf,
  unwrap,
  type Jump,
  type MatchArm,
  type MatchExpression,
  type Node,
  type NodeOf,
  type Span,
} from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { whenHolds, whenMatched } from "../patterns/chains.js";
import { Matcher } from "../patterns/matcher.js";
import { subjectsOf } from "../patterns/subjects.js";
import { code, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { asMatch, endingsOfArm, type Ending } from "./arm-values.js";
import { armTree, type Leaf } from "./arm-tree.js";
import { ifLet } from "./conditionals.js";
import { collect, DISCARD, type Collector, type Sink } from "./sinks.js";
import { variablesIn } from "./variables.js";
import { assignedIn, forgetGuardAssignments } from "./widening.js";

/** Whether a function around the arms would change what they mean. */
export function needsStatements(emitter: Emitter, match: MatchExpression): boolean {
  return (
    isLeftByJump(emitter, match) ||
    emitter.usage.direct("YieldExpression", match).length > 0 ||
    variablesIn(emitter, match).length > 0
  );
}

/** The match that `value` is, but for wrappers, if it must be written as statements. */
export function matchWithStatements(emitter: Emitter, value: Node | null | undefined): MatchExpression | undefined {
  const match = value && unwrap(value);
  return match?.type === "MatchExpression" && needsStatements(emitter, match) ? match : undefined;
}

function isLeftByJump(
  { file, usage }: Emitter,
  match: MatchExpression,
  types: readonly Jump["type"][] = ["ReturnStatement", "BreakStatement", "ContinueStatement"],
): boolean {
  return types.some((type) =>
    usage.all(type, match).some((jump) => jumpsOutOfMatches(file).get(jump)?.leaves.includes(match)),
  );
}

/** Statements that give the value of `expression` to `sink`. */
export function valueStatements(emitter: Emitter, expression: Node, sink: Sink): Code {
  const match = asMatch(expression);
  if (match) return [matchStatements(emitter, match, sink), emitter.skipTo(expression.end)];

  const asserted = matchWithStatements(emitter, expression);
  if (asserted) {
    const collector = collect(emitter, asserted);
    const value = code`(${emitter.around(expression, asserted, collector.result)})`;
    return [collected(emitter, asserted, collector), sink(value, expression)];
  }
  // Only without parentheses does a call to an assertion, or to a function that never returns, affect the flow.
  const isBareCall =
    sink === DISCARD &&
    expression.type === "CallExpression" &&
    !/^(function|async|class|\{)/.test(emitter.textOf(expression));
  return sink(isBareCall ? emitter.node(expression) : emitter.operand(expression), expression);
}

export function collected(emitter: Emitter, match: MatchExpression, { before, sink, after }: Collector): Code {
  return code`{ ${before}${matchStatements(emitter, match, sink)}${after} } `;
}

export function matchStatements(emitter: Emitter, match: MatchExpression, sink: Sink): Code {
  const patterns = match.arms.map(({ pattern }) => pattern);
  const matcher = new Matcher(emitter, subjectsOf(emitter, match.subjects, patterns), patterns);
  const later = laterCode(emitter, match, sink);
  const allowsSwitch = !isLeftByJump(emitter, match, ["BreakStatement"]);
  const arms = match.arms.map((arm): Leaf => {
    const reach = reachOf(arm);
    // A jump may land anywhere in the function.
    const staysInFunction = arm.body.type === "BreakStatement" || arm.body.type === "ContinueStatement";
    const seenFrom = staysInFunction ? [emitter.usage.ownerOf(match)] : isJump(arm.body) ? [reach] : [reach, ...later];
    let body = armBody(emitter, arm.body, sink);
    if (arm.guard) body = whenHolds(emitter, arm.guard, { reach, seenFrom }, body);
    const usesSwitch = allowsSwitch && matcher.isNarrowingSeen(arm.pattern, seenFrom);
    const tag = usesSwitch ? matcher.takeTagTest(arm.pattern) : undefined;
    const statements = whenMatched(emitter, matcher, arm.pattern, { reach, seenFrom }, body);
    if (!arm.guard) matcher.take(arm.pattern);
    const mayComplete = !isJump(arm.body) && !sink.leaves;
    return { statements: code`${emitter.skipTo(arm.start)}{ ${statements} }`, tag, mayComplete };
  });
  arms.push(...armForLeftOver(emitter, match, matcher, sink));
  const forgotten = forgetGuardAssignments(emitter, match).map((assignment) => code`${assignment}; `);
  return code`${emitter.skipTo(match.start)}{ ${matcher.prelude()}${forgotten}${armTree(arms)}${emitter.skipTo(match.end)} }`;
}

/**
 * A match that misses a case would narrow it away, and so hide the same mistake in the next match on that subject.
 * This arm lets the missing values through, and assigns `never`, which counts as an assignment and adds no type.
 */
function armForLeftOver(emitter: Emitter, match: MatchExpression, matcher: Matcher, sink: Sink): Leaf[] {
  const { usage, never } = emitter;
  const later = { start: match.end, end: usage.ownerOf(match).end };
  if (!usage.has("MatchExpression", later) || !isInTurn(emitter, match) || mayJump(emitter, match)) return [];
  const statements = matcher.leftOver([later]);
  const assignments = assignedIn(emitter, match, [match]).map((target) => code`[${target}] = ${never}; `);
  return statements ? [{ statements: code`{ ${statements}${assignments}${sink(never, match)} }` }] : [];
}

/** Whether the code after the match runs after it. */
function isInTurn(emitter: Emitter, match: MatchExpression): boolean {
  const { kind } = positionOf(match, emitter.file);
  return kind === "statement" || kind === "assignment";
}

function mayJump(emitter: Emitter, match: MatchExpression): boolean {
  return emitter.usage.has("ThrowStatement", match) || isLeftByJump(emitter, match);
}

/** An arm's guard and body, and any defaults in its pattern. */
export function reachOf(arm: MatchArm): Span {
  return { start: arm.pattern.end, end: arm.end };
}

/** When some arms may not come back, the code after the match sees only what the others matched. */
export function laterCode(emitter: Emitter, match: MatchExpression, sink?: Sink): Span[] {
  const mayLeave = sink === DISCARD || mayJump(emitter, match);
  return mayLeave ? [{ start: match.end, end: emitter.usage.ownerOf(match).end }] : [];
}

function armBody(emitter: Emitter, body: Node, sink: Sink): Code {
  if (isJump(body)) return code`${emitter.node(body)};`;
  if (body.type !== "BlockStatement") return valueStatements(emitter, body, sink);
  if (sink !== DISCARD) for (const ending of endingsOfArm(body)) deliver(emitter, ending, sink);
  return emitter.node(body);
}

/** Makes the last statement of a block give its value to `sink`. */
function deliver(emitter: Emitter, ending: Ending, sink: Sink): void {
  const { node } = ending;
  if (ending.kind === "value") {
    const { expression } = ending;
    const assignsMatch = expression.type === "AssignmentExpression" && matchWithStatements(emitter, expression.right);
    emitter.rewrite(node, () =>
      assignsMatch
        ? code`{ ${emitter.node(node)} ${sink(`(${inlineText(expression.left, emitter.file)})`, expression)} }`
        : code`{ ${valueStatements(emitter, expression, sink)} }`,
    );
  } else if (ending.kind === "missing-else") {
    addElse(emitter, node as NodeOf<"IfStatement">, sink("(void 0)", node));
  } else if (ending.kind === "nothing") {
    // Braces would hide a last declaration from the statements before it.
    const statements = code`${emitter.node(node)}; ${sink("(void 0)", node)}`;
    emitter.rewrite(node, () => (node.type.endsWith("Declaration") ? statements : code`{ ${statements} }`));
  } else {
    // The variable stays `never` unless TypeScript finds that the statement can complete.
    const value = emitter.names.fresh();
    const declaration = code`let ${value} = ${emitter.dialect.cast("0", "undefined | null")}; ${value} = ${emitter.never};`;
    emitter.rewrite(
      node,
      () => code`{ ${declaration} if (0) { ${emitter.node(node)}; ${value} = void 0; } ${sink(`(${value})`, node)} }`,
    );
  }
}

function addElse(emitter: Emitter, statement: NodeOf<"IfStatement">, otherwise: Code): void {
  emitter.rewrite(statement, () =>
    hasLetCondition(statement.test)
      ? ifLet(emitter, statement, otherwise)
      : code`${emitter.node(statement)} else { ${otherwise} }`,
  );
}
