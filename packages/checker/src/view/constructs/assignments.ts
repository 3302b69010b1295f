import { walk, withWrappers, type MatchExpression, type Node, type NodeOf } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { rootNameOf } from "../patterns/subjects.js";
import { code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { asMatch } from "./arm-values.js";
import { collected, needsStatements, valueStatements } from "./match-statements.js";
import { assigning, collect } from "./sinks.js";

/** `target = match …` as a statement. */
export function rewriteAssignment(
  emitter: Emitter,
  assignment: NodeOf<"AssignmentExpression">,
  match: MatchExpression,
): void {
  const { left, right } = assignment;
  const statement = emitter.parentOf(withWrappers(assignment, emitter.file));
  const isNeeded = needsStatements(emitter, match);

  if (asMatch(right) && canRepeat(emitter, left, match) && (isNeeded || !emitter.dialect.isJavaScript)) {
    // The user's own target stands on a path that ends, where TypeScript checks that it can be assigned.
    emitter.rewrite(statement, () => {
      const arms = valueStatements(emitter, right, assigning(emitter, inlineText(left, emitter.file)));
      return code`{ if (0) { ${emitter.node(left)} = ${emitter.never}; throw 0; } ${arms} }`;
    });
  } else if (isNeeded) {
    emitter.rewrite(statement, () => {
      const collector = collect(emitter, match, { isConst: true, isList: left.type === "ArrayPattern" });
      return code`{ ${collected(emitter, match, collector)}${emitter.around(statement, match, collector.result)} }`;
    });
  }
}

/** Whether the target means the same in each arm. */
function canRepeat({ usage }: Emitter, target: Node, match: MatchExpression): boolean {
  let isHidden = false;
  walk(target, (node, parent) => {
    const isProperty = parent?.type === "MemberExpression" && !parent.computed && parent.property === node;
    isHidden ||= node.type === "Identifier" && !isProperty && usage.declares(node.name, match);
    return undefined;
  });
  return !!rootNameOf(target, true) && !isHidden;
}
