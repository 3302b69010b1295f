import type { Node, NodeOf } from "@match-syntax/compiler";
import { UNUSED } from "../marks.js";
import type { Emitter } from "../emitter.js";
import { code } from "../text/code.js";

export function variablesIn({ usage }: Emitter, node: Node): NodeOf<"VariableDeclaration">[] {
  return usage.direct("VariableDeclaration", node).filter(({ kind }) => kind === "var");
}

/** A `var` in a nested match belongs to the user's function. Its type cannot leave the generated one, but its name must. */
export function hoistVariables(emitter: Emitter, match: Node): void {
  const { usage } = emitter;
  const variables = variablesIn(emitter, match).flatMap(({ declarations }) => declarations);
  if (variables.length === 0) return;
  const owner = usage.ownerOf(match);
  const body = "body" in owner && !Array.isArray(owner.body) ? (owner.body as Node) : owner;
  const outside = [
    { start: owner.start, end: match.start },
    { start: match.end, end: owner.end },
  ];
  let statement = match;
  while (statement !== body && emitter.parentOf(statement) !== body) statement = emitter.parentOf(statement);
  if (!/(Statement|Declaration)$/.test(statement.type)) return;

  for (const { id } of variables) {
    if (id.type !== "Identifier" || !outside.some((span) => usage.mentions(id.name, span))) continue;
    emitter.marks.excuses.set(id.start, UNUSED);
    if (outside.some((span) => usage.declares(id.name, span))) continue;
    emitter.rewrite(statement, () => code`${emitter.node(statement)}; if (0) var ${id.name} = ${emitter.any};`);
  }
}
