import { contains, walk, type Node, type ParsedFile } from "@match-syntax/compiler";

/** The text of a type or expression on one line and without comments, to repeat in generated code. */
export function inlineText(node: Node, file: ParsedFile): string {
  const text = file.text.slice(node.start, node.end);
  if (!/[\r\n\u2028\u2029/]/.test(text)) return text;

  const characters = text.split("");
  for (const comment of file.comments) {
    if (contains(node, comment)) characters.fill(" ", comment.start - node.start, comment.end - node.start);
  }
  walk(node, (child, parent) => {
    const last = child.end - 1 - node.start;
    if (parent?.type === "TSTypeLiteral" && !/[;,]/.test(characters[last]!)) characters[last] += ";";
    return undefined;
  });
  return characters.join("").replace(/[\r\n\u2028\u2029]/g, " ");
}
