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
  const places = new Map<Node, Place>();

  for (const node of file.constructs) {
    const { owner, hasRoom, isInSelection } = placeOf(node, file, places);
    if (node.type === "PatternTarget" || node.type === "LetCondition") {
      if (!isInSelection) owners.add(owner);
      continue;
    }

    const position = node.type === "MatchExpression" ? positionOf(node, file) : ({ kind: "nested" } as const);
    const outer = position.kind === "arm-value" && (file.parents.get(position.owner) as Selection);
    const isNested = position.kind === "nested" || (outer && inExpression.get(outer) === "inline");

    if (isNested && canInline(node, file)) {
      inExpression.set(node, "inline");
    } else if (isNested && (!hasRoom || !needsEnclosingFunction(node))) {
      inExpression.set(node, "closure");
    } else if (isNested || ["initializer", "assignment", "throw"].includes(position.kind)) {
      for (let each: Node = node; each !== owner && !hoisted.has(each); each = file.parents.get(each)!)
        hoisted.add(each);
      if (owner.type === "ClassDeclaration") hoisted.add(owner);
    }

    // An arrow function may need a block for temporaries, whatever the form.
    const isRewritten = !inExpression.has(node) && (isNested || !outer);
    if (hasRoom && (isRewritten || isFunction(owner))) owners.add(owner);
  }
  return { inExpression, hoisted, owners };
}

interface Place {
  /** The statement, function or class field that evaluates the node. */
  readonly owner: Node;
  /** Statements can go before the node: it is in no parameter and no class field. */
  readonly hasRoom: boolean;
  /** There is a `match` or `matches` between the node and its owner. */
  readonly isInSelection: boolean;
}

/** `known` keeps a long chain of operators from being climbed once for each operand. */
function placeOf(construct: Node, { parents }: ParsedFile, known: Map<Node, Place>): Place {
  const path = [construct];
  let place = ownPlace(construct, parents);
  while (!place) {
    const parent = parents.get(path.at(-1)!)!;
    path.push(parent);
    place = known.get(parent) ?? ownPlace(parent, parents);
  }
  for (const node of path.reverse()) {
    const { type } = parents.get(node)!;
    if (type === "MatchExpression" || type === "MatchesExpression") place = { ...place, isInSelection: true };
    known.set(node, place);
  }
  return place;
}

/** The place of a node whose parent is its owner. */
function ownPlace(node: Node, parents: ParsedFile["parents"]): Place | undefined {
  const owner = parents.get(node)!;
  if (isFunction(owner) || isClassField(owner)) {
    const hasRoom = owner.type === "ArrowFunctionExpression" && owner.body === node;
    return isEvaluatedOutside(node, owner) ? undefined : { owner, hasRoom, isInSelection: false };
  }
  const isOwner = isStatement(owner) && !(owner.type === "VariableDeclaration" && isPartOf(owner, parents.get(owner)!));
  return isOwner ? { owner, hasRoom: true, isInSelection: false } : undefined;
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
