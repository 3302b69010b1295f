// The grammar reads `let` conditions and pattern targets wherever they could be. This refuses the wrong places.
import type { LetCondition, Node, NodeOf, PatternTarget } from "../syntax/nodes.js";
import { asPatternDeclarator } from "../syntax/queries.js";
import { Fault } from "./fault.js";

type Parents = ReadonlyMap<Node, Node>;

export function checkLetPlacement(condition: LetCondition, parents: Parents): void {
  let chain: Node = condition;
  let owner = parents.get(chain)!;
  while (owner.type === "LogicalExpression" && owner.operator === "&&") [chain, owner] = [owner, parents.get(owner)!];

  const isTest = (owner.type === "IfStatement" || owner.type === "WhileStatement") && owner.test === chain;
  const isGuard = (owner.type === "MatchArm" || owner.type === "MatchesExpression") && owner.guard === chain;
  if (isTest || isGuard) return;

  const keyword = { start: condition.start, end: condition.start + "let".length };
  if (owner.type === "LogicalExpression" || owner.type === "ConditionalExpression") {
    const operation = owner.type === "LogicalExpression" ? `a ${owner.operator} b` : "a ? b : c";
    const advice = `Put \`${operation}\` in parentheses, or test with \`value matches pattern\`.`;
    throw new Fault(keyword, `A \`let\` condition chains with \`&&\` only. ${advice}`);
  }
  const places = "directly in the condition of an `if` or `while`, or in a guard";
  throw new Fault(keyword, `A \`let\` condition stands ${places}. Elsewhere, write \`value matches pattern\`.`);
}

export function checkTargetPlacement(target: PatternTarget, parents: Parents): void {
  const parent = parents.get(target)!;
  if (parent.type === "VariableDeclarator") return checkDeclarator(parent, target, parents);

  const owner = parent.type === "AssignmentPattern" ? parents.get(parent)! : parent;
  if (owner.type === "TSParameterProperty") throw new Fault(target, "A parameter property needs a plain name.");
  if (owner.type === "TSDeclareFunction" || owner.type === "TSDeclareMethod") {
    throw new Fault(target, "A signature without a body takes no pattern. Give the parameter a plain name here.");
  }
  if ("optional" in target) throw new Fault(target, "A pattern parameter cannot be optional. Give it a default value.");
}

function checkDeclarator(node: Node, target: PatternTarget, parents: Parents): void {
  const { init, otherwise } = asPatternDeclarator(node)!;
  const declaration = parents.get(node) as NodeOf<"VariableDeclaration">;
  const owner = parents.get(declaration)!;
  if (declaration.kind !== "const" && declaration.kind !== "let") {
    throw new Fault(target, `A pattern is declared with \`const\` or \`let\`, not \`${declaration.kind}\`.`);
  }
  if (owner.type === "ForInStatement" && owner.left === declaration) {
    throw new Fault(target, "`for … in` takes no pattern. Use `for … of`.");
  }
  const isLoopItem = owner.type === "ForOfStatement" && owner.left === declaration;
  if (!init && !isLoopItem) throw new Fault(target, "Expected `=` and a value after this pattern.");
  if (init && isLoopItem) throw new Fault(init, "The pattern of a `for … of` takes no initial value.");

  const { pattern } = target;
  if (!otherwise && !isLoopItem && pattern.type === "BindingPattern" && pattern.nonNull && !pattern.mutable) {
    throw new Fault(target, `\`${pattern.id.name}!\` is a pattern here only with \`else\`: add \`else { … }\`.`);
  }
}
