import type { Node } from "./nodes.js";

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

/** A node's children in source order. A shorthand's key is left out, since its value covers the same text. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  const fields = node as unknown as Record<string, unknown>;
  for (const key in fields) {
    const value = fields[key];
    if (typeof value !== "object" || value === null || key === "loc" || key === "extra") continue;
    if (key === "key" && fields.shorthand) continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) children.push(value);
    } else {
      for (const item of value) if (isNode(item)) children.push(item);
    }
  }
  for (let index = 1; index < children.length; index++) {
    if (children[index - 1]!.start > children[index]!.start) return children.sort((a, b) => a.start - b.start);
  }
  return children;
}

/** Visits `root` and all below it, in source order, without recursion. */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => "skip" | undefined): void {
  const nodes: Node[] = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (visit(node, parents.pop()) === "skip") continue;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) {
      nodes.push(children[index]!);
      parents.push(node);
    }
  }
}
