import type { Jump, MatchExpression, Node } from "./nodes.js";
import { nodesOf, type ParsedFile } from "./parsed-file.js";
import { isClassField, isFunction, isLoop } from "./queries.js";

/** The way that a `return`, `break` or `continue` takes. */
export interface JumpPath {
  /** The function, program, loop, `switch` or labelled statement that it acts on, if there is one. */
  readonly target: Node | undefined;
  /** The matches that it leaves, innermost first. */
  readonly leaves: readonly MatchExpression[];
}

function pathOf(jump: Jump, file: ParsedFile): JumpPath {
  const leaves: MatchExpression[] = [];
  for (let node = file.parents.get(jump); node; node = file.parents.get(node)) {
    if (node.type === "MatchExpression") leaves.push(node);
    else if (isTarget(node, jump)) return { target: node, leaves };
    else if (isFunction(node) || isClassField(node) || node.type === "StaticBlock") break;
  }
  return { target: undefined, leaves };
}

function isTarget(node: Node, jump: Jump): boolean {
  if (jump.type !== "BreakStatement" && jump.type !== "ContinueStatement") {
    return isFunction(node) || node.type === "Program";
  }
  if (jump.label) return node.type === "LabeledStatement" && node.label.name === jump.label.name;
  return isLoop(node) || (node.type === "SwitchStatement" && jump.type === "BreakStatement");
}

const jumpsByFile = new WeakMap<Node, Map<Jump, JumpPath>>();

/** Each `return`, `break` and `continue` that leaves a match. */
export function jumpsOutOfMatches(file: ParsedFile): ReadonlyMap<Jump, JumpPath> {
  let jumps = jumpsByFile.get(file.program);
  if (jumps) return jumps;
  jumpsByFile.set(file.program, (jumps = new Map()));
  for (const node of nodesOf(file, "ReturnStatement", "BreakStatement", "ContinueStatement")) {
    const path = pathOf(node, file);
    if (path.leaves.length > 0) jumps.set(node, path);
  }
  return jumps;
}
