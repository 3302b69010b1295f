// Statements inside an expression. TypeScript's flow analysis runs through an arrow function that is called at once.
import { isFunction, jumpsOutOfMatches, type Node } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { call, code, type Code } from "../text/code.js";

const NEEDS_ASYNC_FUNCTION = [1103, 2852];
const UNTYPED_YIELD = [7057];
const CROSSES_FUNCTION = [1104, 1105, 1107, 1115, 1116];

/** An expression that gives what `statements` return. They hold the user's code that is in `node`. */
export function inlineFunction(emitter: Emitter, node: Node, statements: Code): Code {
  const owner = emitter.usage.ownerOf(node);
  const isAsync = isFunction(owner) ? !!owner.async : owner.type === "Program";
  excuseJumps(emitter, node);
  if (emitter.usage.direct("YieldExpression", node).length > 0)
    return inlineGenerator(emitter, node, statements, isAsync);
  if (isAsync) replaceAwaits(emitter, node);
  return code`(() => { ${statements} })()`;
}

/** An async function would unwrap an arm's promise, and would hide the narrowing around it. */
function replaceAwaits(emitter: Emitter, node: Node): void {
  const { usage } = emitter;
  for (const wait of usage.direct("AwaitExpression", node)) {
    emitter.rewrite(wait, () => emitter.standIn(wait, call("wait", emitter.node(wait.argument))));
  }
  for (const loop of usage.direct("ForOfStatement", node)) {
    const keyword = emitter.file.text.indexOf("await", loop.start);
    if (loop.await) emitter.marks.excuses.set(keyword, NEEDS_ASYNC_FUNCTION);
  }
  for (const { kind, start } of usage.direct("VariableDeclaration", node)) {
    if (kind === "await using") emitter.marks.excuses.set(start, NEEDS_ASYNC_FUNCTION);
  }
}

function inlineGenerator(emitter: Emitter, node: Node, statements: Code, isAsync: boolean): Code {
  const { usage, dialect } = emitter;
  const head = isAsync ? "async function* " : "function* ";
  for (const { start } of usage.direct("YieldExpression", node)) emitter.marks.excuses.set(start, UNTYPED_YIELD);
  const supers = usage.direct("Super", node);
  if (supers.length === 0 && !usage.mentions("this", node)) return code`(yield* (${head}() { ${statements} })())`;

  for (const keyword of supers) emitter.rewrite(keyword, () => "this");
  const self = emitter.names.fresh();
  const generator = code`${dialect.functionWithThis(head, `typeof ${self}`)} { ${statements} }`;
  return code`(yield* ((${self}) => (${generator})())(this))`;
}

/** Such a jump has been refused already, with 62003. */
function excuseJumps(emitter: Emitter, node: Node): void {
  const jumps = jumpsOutOfMatches(emitter.file);
  for (const jump of [...emitter.usage.all("BreakStatement", node), ...emitter.usage.all("ContinueStatement", node)]) {
    if (jumps.get(jump)?.leaves.some((match) => match === node))
      emitter.marks.excuses.set(jump.start, CROSSES_FUNCTION);
  }
}
