// Whether a construct inside an expression can become a chain of `?:`. Its bindings then become temporaries of the
// enclosing statement, under new names, which must make no difference that the program can see.
import { bindingsOf } from "../../patterns/bindings.js";
import { namesIn, roleOf, type Name } from "../../syntax/identifiers.js";
import type { Node } from "../../syntax/nodes.js";
import type { ParsedFile } from "../../syntax/parsed-file.js";
import { contains, hasLetCondition, isClassField, isFunction, isLoop } from "../../syntax/queries.js";
import { walk } from "../../syntax/walk.js";
import { armsOf, type Arm, type Selection } from "./arms.js";
import { defaultedNames } from "./subjects.js";

/** Past this, a `switch` is faster, and a chain of `?:` nests too deep for some tools. */
const MAX_ARMS = 24;

export function canInline(node: Selection, file: ParsedFile): boolean {
  const arms = armsOf(node);
  return arms.length <= MAX_ARMS && arms.every((arm) => canInlineArm(arm, node, file));
}

/** The mentions of an arm's bindings in its guard and body. */
export function usesOfBindings({ pattern, guard, body }: Arm, file: ParsedFile): Name[] {
  const bound = bindingsOf(pattern);
  if (bound.size === 0) return [];
  const names = [guard, body].flatMap((part) => (part ? namesIn(part) : []));
  return names.filter((name) => (bound.has(name.name) || name.name === "eval") && roleOf(name, file) !== "label");
}

function canInlineArm(arm: Arm, node: Selection, file: ParsedFile): boolean {
  const { pattern, guard, body } = arm;
  if (body?.type.endsWith("Statement") && (body.type !== "ThrowStatement" || holdsSelection(body))) return false;
  if (defaultedNames(pattern).size > 0) return false;
  if (guard && (hasLetCondition(guard) || mayRetry(pattern))) return false;

  const bound = bindingsOf(pattern);
  return usesOfBindings(arm, file).every((use) => {
    const role = roleOf(use, file);
    if (use.name === "eval" || role === "declared") return false;
    if (role === "assigned" && !bound.get(use.name)![0]!.mutable) return false;
    return !isCaptured(use, node, file) || hasFreshTemporaries(node, file);
  });
}

function holdsSelection(root: Node): boolean {
  let holds = false;
  walk(root, ({ type }) => void (holds ||= type === "MatchExpression" || type === "MatchesExpression"));
  return holds;
}

function mayRetry(pattern: Arm["pattern"]): boolean {
  return [...bindingsOf(pattern).values()].some((occurrences) => occurrences.length > 1);
}

function isCaptured(use: Node, construct: Node, file: ParsedFile): boolean {
  for (let node = use; node !== construct; node = file.parents.get(node)!) {
    if (isFunction(node) || isClassField(node)) return true;
  }
  return false;
}

/** A loop's head runs many times with one set of temporaries, and scripts share those at their top. */
function hasFreshTemporaries(construct: Node, file: ParsedFile): boolean {
  for (let node = construct; node.type !== "Program"; node = file.parents.get(node)!) {
    if (isLoop(node)) return contains(node.body, construct);
    if (isFunction(node) || isClassField(node) || node.type === "BlockStatement") return true;
    if (node.type === "MatchArm" && node.guard && contains(node.guard, construct)) return false;
  }
  return false;
}
