// Lowering puts the comment above an arm after the arm's tests. Under `retainLines` Babel would reach it when already
// on the arm's line, and push the body to the next. So such a comment moves to the first code from below it.
import type { Comment } from "@babel/types";
import { lastIndexAtOrBefore, type MappedText } from "@match-syntax/compiler";
import { partsOfTree, type Tree } from "./host.js";

const TAKES_COMMENTS = /(Statement|Declaration|Expression|SwitchCase)$/;

/** `tree` still has the positions of the lowered text. */
export function restoreCommentOrder(tree: Tree, lowered: MappedText): void {
  const moved = new Set(tree.comments?.filter(({ end }) => lowered.segmentAt(end!).kind === "generated"));
  const stays = (comment: Comment): boolean => !moved.has(comment);
  const parts = partsOfTree(tree);
  for (const part of parts) {
    part.leadingComments &&= part.leadingComments.filter(stays);
    part.innerComments &&= part.innerComments.filter(stays);
    part.trailingComments &&= part.trailingComments.filter(stays);
  }

  // In printing order, each with the furthest point in the user's text that has been reached.
  let reached = 0;
  const stops = parts
    .filter(({ type }) => typeof type === "string" && TAKES_COMMENTS.test(type))
    .sort((a, b) => a.start - b.start)
    .map((node) => ({ node, reached: (reached = Math.max(reached, lowered.toOriginal(node.start))) }));

  for (const comment of moved) {
    const next = stops[lastIndexAtOrBefore(stops, lowered.toOriginal(comment.start!), (stop) => stop.reached) + 1];
    if (next) (next.node.leadingComments ??= []).push(comment);
    else (tree.program.trailingComments ??= []).push(comment);
  }
  for (const { node } of stops) node.leadingComments?.sort((a, b) => a.start! - b.start!);
}
