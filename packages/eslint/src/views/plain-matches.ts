// A match is an `if … else if` chain. Where it cannot be a statement, the chain is in a function.
//
//   const size = match (x) { Some(n) if ok => n, None => return };
//   const size = $$(x); if ($$) { const {$$: n} = $$; if (ok); $$(n); } else { return; }
import {
  isFunction,
  isJump,
  walk,
  withWrappers,
  type MatchArm,
  type MatchesExpression,
  type MatchExpression,
  type Node,
  type Statement,
} from "@match-syntax/compiler";
import type { PlainOutput } from "./plain-output.js";
import { writeCase } from "./plain-patterns.js";
import { matchIn, valueStatementsOf } from "./values.js";

/** Leaves the call open for more arguments. */
export function openSubjects(out: PlainOutput, subjects: readonly Node[]): void {
  out.write(`${out.unknown}(`);
  for (const subject of subjects) {
    out.node(subject);
    out.write(", ");
  }
}

export function writeArms(out: PlainOutput, match: MatchExpression, isValueUsed: boolean): void {
  for (const [index, arm] of match.arms.entries()) {
    out.skipTo(arm.start);
    out.write(`${index === 0 ? "" : " else "}${index < match.arms.length - 1 ? `if (${out.unknown}) ` : ""}{ `);
    writeCase(out, arm.pattern, arm.guard, () => writeBody(out, arm.body, isValueUsed));
    out.write(" }");
  }
}

/** The `T` of `match … as T` is still used. */
export function writeAssertedTypes(out: PlainOutput, match: MatchExpression): void {
  const outermost = withWrappers(match, out.file);
  for (let node: Node = match; node !== outermost;) {
    node = out.file.parents.get(node)!;
    if (!("typeAnnotation" in node) || !node.typeAnnotation) continue;
    out.write(` ${out.unknown}(${out.unknown} as `);
    out.node(node.typeAnnotation);
    out.write(");");
  }
}

export function writeMatchStatements(out: PlainOutput, match: MatchExpression, isValueUsed: boolean): void {
  openSubjects(out, match.subjects);
  out.write("); ");
  writeArms(out, match, isValueUsed);
  writeAssertedTypes(out, match);
}

function writeBody(out: PlainOutput, body: MatchArm["body"], isValueUsed: boolean): void {
  const match = matchIn(body);
  if (match) return writeMatchStatements(out, match, isValueUsed);
  if (body.type === "BlockStatement") {
    if (isValueUsed) useValueOf(out, body);
    // `_ => {}` is how an arm does nothing.
    out.excuse(body, "no-lone-blocks", "no-empty");
    out.node(body);
  } else if (isJump(body)) {
    out.node(body);
    out.write(";");
  } else {
    writeValue(out, body);
  }
}

function writeValue(out: PlainOutput, value: Node): void {
  out.write(`${out.unknown}(`);
  out.node(value);
  out.write(");");
}

/** Rewrites the statements that give a block its value, which are no unused expressions. */
function useValueOf(out: PlainOutput, block: Statement): void {
  for (const statement of valueStatementsOf(block)) {
    const match = matchIn(statement.expression);
    if (match) rewriteMatchStatement(out, statement, match, true);
    else if (!out.isRewritten(statement)) out.rewrite(statement, () => writeValue(out, statement.expression));
  }
}

export function rewriteMatchStatement(
  out: PlainOutput,
  statement: Node,
  match: MatchExpression,
  isValueUsed: boolean,
): void {
  out.rewrite(statement, () => {
    out.write("{ ");
    writeMatchStatements(out, match, isValueUsed);
    out.write(" }");
  });
}

export function writeNested(out: PlainOutput, node: MatchExpression | MatchesExpression): void {
  const isMatch = node.type === "MatchExpression";
  const { awaits, yields } = suspensionsIn(isMatch ? node.arms : [node.pattern, node.guard ?? node.pattern]);
  openSubjects(out, isMatch ? node.subjects : [node.subject]);
  // The enclosing function still awaits and yields. In an array, the new one is no callback.
  out.write(`${awaits ? `await ${out.unknown}, ` : ""}${yields ? "yield, " : ""}`);
  // Only a method can be a generator and still have `super`.
  const async = awaits ? "async " : "";
  out.write(yields ? `[{ ${async}*arms() { ` : `[${async}() => { `);
  if (isMatch) writeArms(out, node, true);
  else writeCase(out, node.pattern, node.guard, () => {});
  out.write(yields ? " } }])" : " }])");
}

function suspensionsIn(roots: readonly Node[]): { awaits: boolean; yields: boolean } {
  const found = { awaits: false, yields: false };
  for (const root of roots) {
    walk(root, (node) => {
      found.yields ||= node.type === "YieldExpression";
      found.awaits ||=
        node.type === "AwaitExpression" ||
        (node.type === "ForOfStatement" && node.await) ||
        (node.type === "VariableDeclaration" && node.kind === "await using");
      return isFunction(node) ? "skip" : undefined;
    });
  }
  return found;
}
