// The statements that hold a construct directly, or need statements before them.
import type { Expression, Node, NodeOf } from "../../syntax/nodes.js";
import { hasLetCondition, isFunction, unwrap } from "../../syntax/queries.js";
import { temporary, type Context } from "../context.js";
import { block, js, type Code } from "../rewrite/code.js";
import { followedBy, whenTrue } from "./chains.js";
import { declarationStatements } from "./declarations.js";
import { evaluate } from "./hoist.js";
import { doWhileLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";
import { matchBlock, matchStatements } from "./match-statement.js";

export function lowerStatement(context: Context, node: Node): Code {
  switch (node.type) {
    case "ExpressionStatement": {
      const inner = unwrap(node.expression);
      if (inner.type === "MatchExpression") return matchBlock(context, inner);
      const value = evaluate(context, node.expression, context.rewriter.host!.prelude);
      return js`${value};`;
    }
    case "ReturnStatement":
      return returnStatement(context, node, node.argument!);
    case "ThrowStatement":
      return js`throw ${evaluate(context, node.argument, context.rewriter.host!.prelude)};`;
    case "VariableDeclaration":
      return inSequence(context, declarationStatements(context, node));
    case "ExportNamedDeclaration":
      if (node.declaration?.type !== "VariableDeclaration") return context.rewriter.renderInside(node);
      return inSequence(context, declarationStatements(context, node.declaration, "export "));
    case "IfStatement":
      return hasLetCondition(node.test) ? ifLet(context, node) : afterHoisting(context, node, node.test);
    case "WhileStatement":
      return whileLoop(context, node);
    case "DoWhileStatement":
      return doWhileLoop(context, node);
    case "ForStatement":
      return forLoop(context, node);
    case "ForInStatement":
    case "ForOfStatement":
      return forEachLoop(context, node);
    case "SwitchStatement":
      return node.cases.some((each) => context.hoisted.has(each))
        ? switchOnIndex(context, node)
        : afterHoisting(context, node, node.discriminant);
    case "WithStatement":
      return afterHoisting(context, node, node.object);
    case "ExportDefaultDeclaration":
      return [afterHoisting(context, node, node.declaration), ";"];
    case "TSExportAssignment":
      return afterHoisting(context, node, node.expression);
    case "ClassDeclaration":
      return evaluate(context, node, context.rewriter.host!.prelude);
    default:
      return context.rewriter.renderInside(node);
  }
}

/** Puts all but the last statement before the host. */
function inSequence({ rewriter }: Context, statements: Code[]): Code {
  const last = statements.pop() ?? ";";
  for (const statement of statements) rewriter.host!.prelude.push(statement);
  return last;
}

function afterHoisting(context: Context, statement: Node, operand: Node): Code {
  const { rewriter } = context;
  if (context.hoisted.has(operand)) rewriter.replace(operand, evaluate(context, operand, rewriter.host!.prelude));
  return rewriter.renderInside(statement);
}

/** Finds the `case` ahead of the `switch`, which then goes by its index. */
function switchOnIndex(context: Context, node: NodeOf<"SwitchStatement">): Code {
  const { rewriter } = context;
  const [value, found] = [temporary(context, "value"), temporary(context, "case")];
  const label = context.names.fresh("cases");
  const search: Code[] = [];
  const discriminant = evaluate(context, node.discriminant, search);
  search.push(js`${value} = (${discriminant});`, `${found} = -1;`);
  for (const [index, { test }] of node.cases.entries()) {
    if (!test) continue;
    const expected = evaluate(context, test, search);
    search.push(js`if (${value} === (${expected})) ${block([`${found} = ${index};`, `break ${label};`])}`);
    rewriter.replace(test, String(index));
  }
  rewriter.host!.prelude.push(js`${label}: ${block(search)}`);
  rewriter.replace(node.discriminant, found);
  return rewriter.renderInside(node);
}

function returnStatement(context: Context, node: Node, argument: Expression): Code {
  const inner = unwrap(argument);
  const { prelude } = context.rewriter.host!;
  if (inner.type !== "MatchExpression") return js`return ${evaluate(context, argument, prelude)};`;
  if (!inAsyncGenerator(context, node)) return block(matchStatements(context, inner, { kind: "return" }));

  // There `return` awaits its operand, and a `try` in an arm must not catch the rejection.
  const result = temporary(context, "result");
  prelude.push(matchBlock(context, inner, result));
  return `return ${result};`;
}

function inAsyncGenerator({ file }: Context, inner: Node): boolean {
  let node: Node | undefined = inner;
  while (node && !isFunction(node)) node = file.parents.get(node);
  return node?.async === true && node.generator === true;
}

function ifLet(context: Context, { test, consequent, alternate }: NodeOf<"IfStatement">): Code {
  const { rewriter } = context;
  if (!alternate) return block(whenTrue(context, test, () => [rewriter.render(consequent)]));
  const label = context.names.fresh("if");
  const matched = whenTrue(context, test, () => followedBy(context, consequent, `break ${label};`));
  return js`${label}: ${block([...matched, rewriter.render(alternate)])}`;
}
