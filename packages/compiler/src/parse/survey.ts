import { MAX_MATCH_DEPTH } from "../limits.js";
import type { Construct, Node, NodeOf } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { isConstruct } from "../syntax/queries.js";
import { walk } from "../syntax/walk.js";
import { lastIndexAtOrBefore } from "../text/search.js";
import { Fault, type Hint } from "./fault.js";
import { checkLetPlacement, checkTargetPlacement } from "./placement.js";

/** Lists a program's constructs, and throws a fault for the first one that cannot stand where it does. */
export function survey(
  program: NodeOf<"Program">,
  hints: readonly Hint[],
): Pick<ParsedFile, "constructs" | "parents" | "nodesByType"> {
  const constructs: Construct[] = [];
  const parents = new Map<Node, Node>();
  const nodesByType = new Map<Node["type"], Node[]>();
  walk(program, (node, parent) => {
    if (parent) parents.set(node, parent);
    const sameType = nodesByType.get(node.type);
    if (sameType) sameType.push(node);
    else nodesByType.set(node.type, [node]);
    if (isConstruct(node)) constructs.push(node);
    return undefined;
  });

  checkNesting(constructs);
  for (const construct of constructs) {
    if (construct.type === "LetCondition") checkLetPlacement(construct, parents);
    if (construct.type === "PatternTarget") checkTargetPlacement(construct, parents);
  }
  checkHints(
    hints,
    constructs.filter(({ type }) => type === "PatternTarget"),
  );
  return { constructs, parents, nodesByType };
}

function checkHints(hints: readonly Hint[], targets: readonly Construct[]): void {
  for (const hint of hints) {
    if (!hint.rejectsPatterns) continue;
    const target = targets[lastIndexAtOrBefore(targets, hint.start, ({ start }) => start) + 1];
    if (target && hint.covers(target.start)) throw hint.explain(new Fault(target, ""));
  }
}

/** The grammar counts only arms, since it knows a subject for one no sooner than its end. */
function checkNesting(constructs: readonly Construct[]): void {
  const around: Construct[] = [];
  for (const construct of constructs) {
    while (around.length > 0 && around.at(-1)!.end <= construct.start) around.pop();
    if (around.push(construct) > MAX_MATCH_DEPTH) throw Fault.tooDeep(construct, "match", MAX_MATCH_DEPTH);
  }
}
