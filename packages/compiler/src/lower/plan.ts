// Chooses the form of each `match` and `matches`:
//
// - "statements", where it has a statement to itself, or an arm or an arrow function's body.
// - "inline", a chain of `?:`, where its arms are expressions.
// - "closure", statements in an arrow function, where no arm needs the enclosing function.
// - "hoisted", statements before the enclosing statement, which is always right but rewrites the user's expression.
import type { Node } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { positionOf } from "../syntax/position.js";
import { isClassField, isFunction, isLoop, isStatement } from "../syntax/queries.js";
import { walk } from "../syntax/walk.js";
import { subjectsOf, type Selection } from "./forms/arms.js";
import { canInline } from "./forms/inlining.js";

export interface Plan {
  /** The form that each takes if it is met as an expression. */
  readonly inExpression: ReadonlyMap<Selection, "inline" | "closure">;
  /** The hoisted constructs, and the nodes between each and its statement or arrow function. */
  readonly hoisted: ReadonlySet<Node>;
  /** The statements and functions that are rewritten. */
  readonly owners: ReadonlySet<Node>;
}

export function plan(file: ParsedFile): Plan {
  const inExpression = new Map<Selection, "inline" | "closure">();
  const hoisted = new Set<Node>();
  const owners = new Set<Node>();

  for (const node of file.constructs) {
    const { path, owner } = wayOut(node, file);
    if (node.type === "PatternTarget" || node.type === "LetCondition") {
      if (!path.some(({ type }) => type === "MatchExpression" || type === "MatchesExpression")) owners.add(owner);
      continue;
    }

    const hasRoom =
      isStatement(owner) && !isFunction(owner)
        ? true
        : owner.type === "ArrowFunctionExpression" && owner.body === path.at(-1);
    const position = node.type === "MatchExpression" ? positionOf(node, file) : ({ kind: "nested" } as const);
    const outer = position.kind === "arm-value" && (file.parents.get(position.owner) as Selection);
    const isNested = position.kind === "nested" || (outer && inExpression.get(outer) === "inline");

    if (isNested && canInline(node, file)) inExpression.set(node, "inline");
    else if (isNested && (!hasRoom || !needsEnclosingFunction(node))) inExpression.set(node, "closure");
    else if (isNested || ["initializer", "assignment", "throw"].includes(position.kind))
      path.forEach((each) => hoisted.add(each));

    // An arrow function may need a block for temporaries, whatever the form.
    const isRewritten = !inExpression.has(node) && (isNested || !outer);
    if (hasRoom && (isRewritten || isFunction(owner))) owners.add(owner);
  }
  return { inExpression, hoisted, owners };
}

/** The statement, function or class field that evaluates `construct`, and the nodes from the construct up to it. */
function wayOut(construct: Node, { parents }: ParsedFile): { path: Node[]; owner: Node } {
  const path = [construct];
  for (;;) {
    const node = path.at(-1)!;
    const owner = parents.get(node)!;
    const isMember = (isFunction(owner) || isClassField(owner)) && !isEvaluatedOutside(node, owner);
    if (isMember) return { path, owner };
    if (!isStatement(owner)) path.push(owner);
    else if (owner.type === "ClassDeclaration") return { path: [...path, owner], owner };
    else if (owner.type === "VariableDeclaration" && isPartOf(owner, parents.get(owner)!)) path.push(owner);
    else return { path, owner };
  }
}

function isEvaluatedOutside(part: Node, member: Node): boolean {
  return ("key" in member && member.key === part) || part.type === "Decorator";
}

/** Whether a declaration is exported, or in the head of a loop. */
function isPartOf(declaration: Node, parent: Node): boolean {
  return parent.type === "ExportNamedDeclaration" || (isLoop(parent) && parent.body !== declaration);
}

/** Whether the arms hold an `await`, `yield` or `var` that an arrow function would take for its own. */
function needsEnclosingFunction(construct: Selection): boolean {
  const subjects = new Set<Node>(subjectsOf(construct));
  let needs = false;
  walk(construct, (node, parent) => {
    const isOwnScope = parent && (isFunction(parent) || isClassField(parent)) && !isEvaluatedOutside(node, parent);
    if (needs || isOwnScope || subjects.has(node) || node.type === "StaticBlock") return "skip";
    needs =
      node.type === "AwaitExpression" ||
      node.type === "YieldExpression" ||
      (node.type === "ForOfStatement" && node.await) ||
      (node.type === "VariableDeclaration" && (node.kind === "var" || node.kind === "await using"));
    return undefined;
  });
  return needs;
}
