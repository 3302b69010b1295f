// Conditions that may bind: a guard, or the test of an `if` or `while`.
import type { Expression, LetCondition, Pattern, Statement } from "../../syntax/nodes.js";
import { lastStatementOf } from "../../syntax/position.js";
import { conjunctsOf, hasLetCondition, isJump } from "../../syntax/queries.js";
import type { Context } from "../context.js";
import { Access } from "../decide/access.js";
import { decide } from "../decide/tree.js";
import { declareBindings, unnamed } from "../emit/bindings.js";
import { branchStatements, type Leaf } from "../emit/branches.js";
import { Reads } from "../emit/reads.js";
import { at, block, js, type Code, type Statements } from "../rewrite/code.js";
import { evaluate } from "./hoist.js";
import { flattenPattern, reusableName } from "./subjects.js";

/** Statements that run `success` if the condition holds, and otherwise fall out. */
export function whenTrue(context: Context, condition: Expression, success: () => Statements): Statements {
  const conjuncts = hasLetCondition(condition) ? conjunctsOf(condition) : [condition];
  return conjuncts.reduceRight(
    (rest, conjunct) => () =>
      conjunct.type === "LetCondition" ? whenMatching(context, conjunct, rest) : whenTruthy(context, conjunct, rest),
    success,
  )();
}

function whenTruthy(context: Context, condition: Expression, success: () => Statements): Statements {
  const statements: Code[] = [];
  const test = evaluate(context, condition, statements);
  return [...statements, at(condition.start, js`if (${test}) ${block(success())}`)];
}

function whenMatching(context: Context, { pattern, subject }: LetCondition, success: () => Statements): Statements {
  const statements: Code[] = [];
  const { steps, bindings } = flattenPattern(context, pattern, holdSubject(context, subject, [pattern], statements));
  const leaf: Leaf = {
    binds: bindings.length > 0,
    write: (reads) => [...declareBindings(context, bindings, reads), ...success()],
  };
  return [...statements, ...branchStatements(context, decide([{ steps, isGuarded: false, leaf }]), new Reads())];
}

/** A statement of the user's, and then `exit`, unless the statement plainly never gets there. */
export function followedBy(context: Context, statement: Statement, exit: Code): Statements {
  const last = statement.type === "BlockStatement" ? lastStatementOf(statement) : statement;
  return [context.rewriter.render(statement), ...(last && isJump(last) ? [] : [exit])];
}

/** Evaluates a subject once, into a variable that `statements` declare if need be. */
export function holdSubject(
  context: Context,
  subject: Expression,
  patterns: readonly Pattern[],
  statements: Code[],
): Access {
  const reusable = reusableName(context, subject, patterns);
  if (reusable) return Access.variable(reusable);
  const value = unnamed(subject, evaluate(context, subject, statements));
  const variable = context.names.fresh("subject");
  statements.push(at(subject.start, js`const ${variable} = ${value};`));
  return Access.variable(variable);
}
