// Loops whose heads hold a pattern or a hoisted construct. Each stays one loop, so `break`, `continue` and labels work.
import { declaredBy } from "../../syntax/identifiers.js";
import type { Expression, Node, NodeOf } from "../../syntax/nodes.js";
import { asPatternDeclarator, hasLetCondition } from "../../syntax/queries.js";
import { temporary, type Context } from "../context.js";
import { block, js, type Code } from "../rewrite/code.js";
import { followedBy, whenTrue } from "./chains.js";
import { bindOrLeave, declarationStatements } from "./declarations.js";
import { evaluate } from "./hoist.js";

function breakUnless(context: Context, test: Expression): Code[] {
  const statements: Code[] = [];
  const condition = evaluate(context, test, statements);
  return [...statements, js`if (!(${condition})) break;`];
}

/** Runs `statements` at the top of every turn but the first, which is where `continue` would have them run. */
function betweenTurns(context: Context, statements: Code[]): Code {
  const started = temporary(context, "started");
  context.rewriter.host!.prelude.push(`${started} = false;`);
  return js`if (${started}) ${block(statements)} else ${started} = true;`;
}

export function whileLoop(context: Context, { test, body }: NodeOf<"WhileStatement">): Code {
  const statements = hasLetCondition(test)
    ? [...whenTrue(context, test, () => followedBy(context, body, "continue;")), "break;"]
    : [...breakUnless(context, test), context.rewriter.render(body)];
  return js`while (true) ${block(statements)}`;
}

export function doWhileLoop(context: Context, { test, body }: NodeOf<"DoWhileStatement">): Code {
  return js`while (true) ${block([betweenTurns(context, breakUnless(context, test)), context.rewriter.render(body)])}`;
}

export function forLoop(context: Context, { init, test, update, body }: NodeOf<"ForStatement">): Code {
  const { rewriter, hoisted } = context;
  const start = init ? forInit(context, init) : "";
  if (!hoisted.has(test!) && !hoisted.has(update!)) {
    const [condition, step] = [test, update].map((part) => (part ? rewriter.render(part) : ""));
    return js`for (${start}; ${condition!}; ${step!}) ${rewriter.render(body)}`;
  }

  const top: Code[] = [];
  if (update) {
    const statements: Code[] = [];
    const step = evaluate(context, update, statements);
    top.push(betweenTurns(context, [...statements, js`(${step});`]));
  }
  return js`for (${start}; ; ) ${block([...top, ...(test ? breakUnless(context, test) : []), rewriter.render(body)])}`;
}

function forInit(context: Context, init: Node): Code {
  const { rewriter, hoisted, file } = context;
  const host = rewriter.host!;
  if (init.type !== "VariableDeclaration") return evaluate(context, init, host.prelude);
  if (!hoisted.has(init) && !init.declarations.some(asPatternDeclarator)) return rewriter.render(init);

  host.needsBlock = true;
  host.prelude.push(...declarationStatements(context, init));
  // Each turn has its own copy of a `let`, so those are declared again in the head.
  const names = init.kind === "let" ? init.declarations.flatMap(({ id }) => declaredBy(id, file)) : [];
  const copies = names.map((name) => {
    const variable = temporary(context, name);
    host.prelude.push(`${variable} = ${name};`);
    return `${name} = ${variable}`;
  });
  return copies.length > 0 ? `let ${copies.join(", ")}` : "";
}

export function forEachLoop(context: Context, node: NodeOf<"ForOfStatement" | "ForInStatement">): Code {
  const { rewriter, hoisted } = context;
  const { left, right, body } = node;
  if (hoisted.has(right)) rewriter.replace(right, evaluate(context, right, rewriter.host!.prelude));
  if (left.type !== "VariableDeclaration") return rewriter.renderInside(node);
  const declarator = asPatternDeclarator(left.declarations[0]!);
  if (!declarator) return rewriter.renderInside(node);

  const { pattern } = declarator.id;
  const item = context.names.fresh("item");
  const statements = rewriter.withHost(() => bindOrLeave(context, pattern, item, { keyword: left.kind }));
  rewriter.replace(pattern, item);
  return [
    rewriter.renderInside(node, { start: node.start, end: body.start }),
    block([...statements, rewriter.render(body)]),
  ];
}
