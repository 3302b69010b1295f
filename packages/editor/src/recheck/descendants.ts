import type * as TS from "typescript";

/** All the nodes below `root`, but for those inside one that it does not enter. A long `a + b + …` is too deep to recurse on. */
export function descendantsOf(root: TS.Node, enters: (node: TS.Node) => boolean = () => true): TS.Node[] {
  const nodes = [root];
  for (const node of nodes) if (node === root || enters(node)) node.forEachChild((child) => void nodes.push(child));
  return nodes.slice(1);
}
