// A `jest.mock` factory may use a name from outside only if it starts with "mock". The helpers of the lowered text
// are function declarations, which are safe there, so they are renamed to pass.
import type { ParsedFile } from "@match-syntax/compiler";
import { partsOfTree, type Tree } from "../host.js";

export function admitHelpersToMockFactories(tree: Tree, file: ParsedFile): void {
  if (!/\.\s*mock\b/.test(file.text)) return;

  const declared = tree.program.body.flatMap((node) => (node.type === "FunctionDeclaration" && node.id?.name) || []);
  const helpers = new Set(declared.filter((name) => name.startsWith("$") && !isWordOf(file.text, name)));
  let prefix = "mock";
  while (file.text.includes(`${prefix}$`)) prefix += "_";

  for (const part of partsOfTree(tree)) {
    if (part.type === "Identifier" && helpers.has(part.name as string)) part.name = `${prefix}${part.name}`;
  }
}

function isWordOf(text: string, name: string): boolean {
  return new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`).test(text);
}
