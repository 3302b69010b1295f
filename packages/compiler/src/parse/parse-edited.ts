// Parses only the statements or members around an edit, and takes the others from the tree of the version before.
import type { Node, Span } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { childrenOf } from "../syntax/walk.js";
import { differenceOf } from "../text/difference.js";
import { countBefore, startingWithin } from "../text/search.js";
import { readProgram } from "./babel/read-program.js";
import { dialectsOf } from "./dialects.js";
import { excerptOf, pathTo, type Excerpt, type List } from "./excerpt.js";
import { Fault } from "./fault.js";
import { survey } from "./survey.js";

type Part = Pick<ParsedFile, "program" | "comments" | "constructs" | "parents" | "nodesByType">;

/**
 * The tree that `parse` would give, but for `complaints` that involve two statements or members. Undefined when that
 * takes a whole parse to tell, as for any error. On success `earlier` is used up, since its nodes have moved.
 */
export function parseEdited(earlier: ParsedFile, text: string): ParsedFile | undefined {
  if (earlier.program.sourceType !== "module" || earlier.complaints.length > 0) return undefined;
  const excerpt = excerptOf(earlier, text, differenceOf(earlier.text, text));
  const shift = text.length - earlier.text.length;
  const part = parsePart(excerpt.text, earlier.filename, text);
  const keepsConstructs = startingWithin(earlier.constructs, excerpt.span).length < earlier.constructs.length;
  if (!part || (part.constructs.length === 0 && !keepsConstructs)) return undefined;
  const list = listIn(part, excerpt, shift);
  return list && { ...earlier, text, ...joined(earlier, part, list, excerpt, shift) };
}

/** The excerpt's list. If the item on each side comes out as before, so would all beyond it. */
function listIn({ program }: Part, { path, list, first, last, span }: Excerpt, shift: number): List | undefined {
  const found = list === path[0] ? [program] : pathTo(program, { start: span.start, end: span.end + shift });
  if (!path.every((node, depth) => isMoved(node, found[depth], 0, shift))) return undefined;
  const parsed = found[path.length - 1] as List;
  const hasFirst = !first || isMoved(first, parsed.body[0], 0, 0);
  return hasFirst && (!last || isMoved(last, parsed.body.at(-1), shift, shift)) ? parsed : undefined;
}

function isMoved(old: Node, node: Node | undefined, startBy: number, endBy: number): boolean {
  return old.type === node?.type && old.start + startBy === node.start && old.end + endBy === node.end;
}

function parsePart(part: string, filename: string, whole: string): Part | undefined {
  const reading = readProgram(part, dialectsOf(filename, whole)[0]!, "excerpt");
  if ("fault" in reading || reading.complaints.length > 0) return undefined;
  const { program, comments, reader } = reading;
  try {
    return { program, comments, ...survey(program, reader.hints) };
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** `earlier`, with the items of `parsed` in the place of the excerpt's, and what follows them moved by `shift`. */
function joined(earlier: ParsedFile, part: Part, parsed: List, excerpt: Excerpt, shift: number): Part {
  const { path, first, span: old } = excerpt;
  const spliced = <Item extends Span>(items: readonly Item[], added: readonly Item[]): Item[] => [
    ...items.slice(0, countBefore(items, old.start)),
    ...startingWithin(added, { start: old.start, end: old.end + shift }),
    ...items.slice(countBefore(items, old.end)),
  ];
  // Other code keeps what it knows of a file by its program.
  const program = { ...earlier.program };
  const list = path.length > 1 ? excerpt.list : program;
  const body = spliced<Node>(list.body, parsed.body);
  // Directives come before the first item.
  Object.assign(list, first ? {} : parsed, { end: list.end, body });
  const constructs = spliced(earlier.constructs, part.constructs);
  const comments = spliced(earlier.comments, part.comments);
  for (const comment of earlier.comments) if (comment.start >= old.end) move(comment, shift);

  const parents = earlier.parents as Map<Node, Node>;
  const nodesByType = new Map<Node["type"], readonly Node[]>([["Program", [program]]]);
  for (const type of new Set([...earlier.nodesByType.keys(), ...part.nodesByType.keys()])) {
    if (type === "Program") continue;
    const nodes = earlier.nodesByType.get(type) ?? [];
    nodesByType.set(type, spliced(nodes, part.nodesByType.get(type) ?? []));
    const [from, to] = [countBefore(nodes, old.start), countBefore(nodes, old.end)];
    for (let index = from; index < to; index++) parents.delete(nodes[index]!);
    if (shift !== 0) for (let index = to; index < nodes.length; index++) moveNode(nodes[index]!, shift);
  }
  for (const node of [program, ...path.slice(1)]) Object.assign(node, { end: node.end + shift });
  part.parents.forEach((parent, node) => {
    if (old.start <= node.start && node.start < old.end + shift) parents.set(node, parent);
  });
  for (const parent of [program, list]) for (const child of childrenOf(parent)) parents.set(child, parent);
  return { program, comments, constructs, parents, nodesByType };
}

function move(span: { start: number; end: number }, shift: number): void {
  span.start += shift;
  span.end += shift;
}

function moveNode(node: Node, shift: number): void {
  move(node, shift);
  const offsets = node as { open?: number; elseStart?: number };
  if (node.type === "MatchExpression") offsets.open! += shift;
  else if (node.type === "VariableDeclarator" && offsets.elseStart !== undefined) offsets.elseStart += shift;
  // A walk of the tree leaves this one out.
  else if (node.type === "ObjectProperty" && node.shorthand) move(node.key, shift);
}
