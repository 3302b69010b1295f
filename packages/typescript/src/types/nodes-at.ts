interface TreeNode<Self> {
  readonly pos: number;
  readonly end: number;
  forEachChild<Result>(visit: (child: Self) => Result | undefined): Result | undefined;
}

/** The innermost node at each offset, found in one walk. */
export function nodesAt<Node extends TreeNode<Node>>(root: Node, offsets: readonly number[]): Node[] {
  const sorted = [...new Set(offsets)].sort((a, b) => a - b);
  const innermost = new Map<number, Node>();
  const pending = [{ node: root, from: 0, to: sorted.length }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, from, to } = next;
    for (let index = from; index < to; index++) innermost.set(sorted[index]!, node);
    let index = from;
    node.forEachChild((child) => {
      while (index < to && sorted[index]! < child.pos) index++;
      const first = index;
      while (index < to && sorted[index]! < child.end) index++;
      if (index > first) pending.push({ node: child, from: first, to: index });
      return index === to || undefined;
    });
  }
  return offsets.map((offset) => innermost.get(offset)!);
}
