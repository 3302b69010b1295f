// A match as statements. Each arm ends by handing its value to a destination, which also leaves the match.
import type { BlockStatement, Expression, Node, Statement } from "../../syntax/nodes.js";
import { lastStatementOf } from "../../syntax/position.js";
import { isJump, unwrap } from "../../syntax/queries.js";
import type { Context } from "../context.js";
import { Access } from "../decide/access.js";
import { decide, isSettled, type Row } from "../decide/tree.js";
import { declareBindings, unnamed } from "../emit/bindings.js";
import { branchStatements, withRetries, type Leaf } from "../emit/branches.js";
import { Reads } from "../emit/reads.js";
import { at, block, comments, join, js, NEWLINE, type Code, type Statements } from "../rewrite/code.js";
import { armsOf, commentSpans, needsTuple, patternsOf, subjectsOf, type Arm, type Selection } from "./arms.js";
import { followedBy, holdSubject, whenTrue } from "./chains.js";
import { evaluate } from "./hoist.js";
import { flattenPattern, noMatchError } from "./subjects.js";

export type Destination =
  | { readonly kind: "return" }
  | { readonly kind: "assign"; readonly variable: string; readonly label: string }
  | { readonly kind: "discard"; readonly label: string };

const READS_AS_STATEMENT = /\{|(function|class|async)\b/y;

/** A labelled block that runs the construct, and leaves its value in `variable` if there is one. */
export function matchBlock(context: Context, node: Selection, variable?: string): Code {
  const label = context.names.fresh("match");
  const destination: Destination = variable ? { kind: "assign", variable, label } : { kind: "discard", label };
  return at(node.start, js`${label}: ${block(matchStatements(context, node, destination))}`);
}

/** `operands` hold the subjects, if they are evaluated already. */
export function matchStatements(
  context: Context,
  node: Selection,
  destination: Destination,
  operands?: readonly Access[],
): Code[] {
  const statements: Code[] = [];
  const patterns = patternsOf(node);
  const items = operands ?? subjectsOf(node).map((subject) => holdSubject(context, subject, patterns, statements));
  let subject = items.length === 1 ? items[0]! : Access.operands(items);
  if (needsTuple(context, node)) {
    const tuple = context.names.fresh("subject");
    statements.push(`const ${tuple} = ${new Reads().textOf(subject)};`);
    subject = Access.variable(tuple);
  }

  const spans = commentSpans(context, node);
  const rows = armsOf(node).map((arm, index) => rowOf(context, arm, subject, destination, comments(spans[index]!)));
  const decisions = decide(rows);
  const branches = branchStatements(context, decisions, new Reads());
  const otherwise = isSettled(decisions)
    ? []
    : node.type === "MatchesExpression"
      ? deliver(destination, "false")
      : [js`throw ${noMatchError(context, subject, patterns)};`];
  return [at(node.start, join([...statements, ...branches, ...otherwise], NEWLINE))];
}

function rowOf(context: Context, arm: Arm, subject: Access, destination: Destination, remarks: Code): Row<Leaf> {
  const { pattern, guard } = arm;
  const { steps, retries, bindings } = flattenPattern(context, pattern, subject, guard !== null);
  const body = (): Statements => bodyStatements(context, arm.body, destination);
  const write = (reads: Reads): Statements => {
    const statements = [
      ...declareBindings(context, bindings, reads),
      ...(guard ? whenTrue(context, guard, body) : body()),
    ];
    return [at(arm.start, [remarks, join(statements, NEWLINE)])];
  };
  return {
    steps,
    isGuarded: guard !== null,
    leaf: withRetries(context, retries, { binds: bindings.length > 0, write }),
  };
}

function deliver(destination: Destination, value: Code): Code[] {
  if (destination.kind === "return") return [js`return ${value};`];
  const target = destination.kind === "assign" ? `${destination.variable} = ` : "";
  return [js`${target}${value};`, `break ${destination.label};`];
}

function bodyStatements(context: Context, body: Arm["body"], destination: Destination): Statements {
  if (!body) return deliver(destination, "true");
  if (body.type === "BlockStatement") return blockStatements(context, body, destination);
  return isJump(body)
    ? [[context.rewriter.render(body), context.rewriter.isTouched(body) ? "" : ";"]]
    : valueStatements(context, body, destination);
}

/** Statements that hand the value of `expression` to `destination`. */
function valueStatements(context: Context, expression: Expression, destination: Destination): Code[] {
  const inner = unwrap(expression);
  if (inner.type === "MatchExpression") return matchStatements(context, inner, destination);

  const statements: Code[] = [];
  let value = evaluate(context, expression, statements);
  READS_AS_STATEMENT.lastIndex = expression.start;
  const readsAsStatement = destination.kind === "discard" && READS_AS_STATEMENT.test(context.file.text);
  if (readsAsStatement || expression.type === "SequenceExpression") value = js`(${value})`;
  else if (destination.kind === "assign") value = unnamed(expression, value);
  return [...statements, at(expression.start, join(deliver(destination, value), NEWLINE))];
}

function blockStatements(context: Context, body: BlockStatement, destination: Destination): Statements {
  const { rewriter } = context;
  if (destination.kind === "discard") return followedBy(context, body, `break ${destination.label};`);

  for (const tail of tailsOf(body)) {
    const isAlone = context.file.parents.get(tail)!.type !== "BlockStatement";
    rewriter.set(tail, () => {
      const statements = valueStatements(context, tail.expression, destination);
      return isAlone ? block(statements) : join(statements, NEWLINE);
    });
  }
  const last = lastStatementOf(body);
  const alwaysLeaves = last && (last.type === "ExpressionStatement" || isJump(last));
  return [rewriter.render(body), ...(alwaysLeaves ? [] : deliver(destination, context.names.builtIn("undefined")))];
}

/** The expression statements that can give a block its value. */
function tailsOf(statement: Statement | null | undefined): Extract<Node, { type: "ExpressionStatement" }>[] {
  switch (statement?.type) {
    case "ExpressionStatement":
      return [statement];
    case "BlockStatement":
      return tailsOf(lastStatementOf(statement));
    case "IfStatement":
      return [...tailsOf(statement.consequent), ...tailsOf(statement.alternate)];
    case "TryStatement":
      return [...tailsOf(statement.block), ...tailsOf(statement.handler?.body)];
    default:
      return [];
  }
}
