// A `jest.mock` factory may use a name from outside only if it starts with "mock". The helpers of the lowered text
// are function declarations, which are safe there, so they are renamed to pass.
import { partsOfTree, type Tree } from "../host.js";

export function admitHelpersToMockFactories(tree: Tree, text: string): void {
  if (!/\.\s*mock\b/.test(text)) return;

  // Mapped back, a helper covers none of the user's text.
  const helpers = tree.program.body.flatMap((node) =>
    node.type === "FunctionDeclaration" && node.end === node.start ? node.id!.name : [],
  );
  for (const helper of helpers) {
    let renamed = `mock${helper}`;
    while (text.includes(renamed)) renamed += "_";
    for (const part of partsOfTree(tree)) {
      if (part.name === helper && !text.startsWith(helper, part.start)) part.name = renamed;
    }
  }
}
