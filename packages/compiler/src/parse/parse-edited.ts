// Parses only the top-level statements around an edit, and takes the others from the tree of the version before.
import type { Node, Span } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { differenceOf } from "../text/difference.js";
import { countBefore, startingWithin } from "../text/search.js";
import { readProgram } from "./babel/read-program.js";
import { dialectsOf } from "./dialects.js";
import { Fault } from "./fault.js";
import { survey } from "./survey.js";

type Part = Pick<ParsedFile, "program" | "comments" | "constructs" | "parents" | "nodesByType">;

/**
 * The tree that `parse` would give, but for `complaints` that involve two statements. Undefined when that takes a
 * whole parse to tell, as for any error. On success `earlier` is used up, since its nodes have moved.
 */
export function parseEdited(earlier: ParsedFile, text: string): ParsedFile | undefined {
  if (earlier.program.sourceType !== "module" || earlier.complaints.length > 0) return undefined;
  const { body } = earlier.program;
  const { start, oldEnd, newEnd } = differenceOf(earlier.text, text);
  const shift = newEnd - oldEnd;
  // An untouched statement on each side is parsed too. If it comes out as before, so would all beyond it.
  const first = body[countBefore(body, start) - 2];
  const last = body[countBefore(body, oldEnd + 1)];
  const old = { start: first?.start ?? 0, end: last?.end ?? earlier.text.length + 1 };

  const part = parsePart(" ".repeat(old.start) + text.slice(old.start, old.end + shift), earlier.filename, text);
  const keepsConstructs = startingWithin(earlier.constructs, old).length < earlier.constructs.length;
  if (!part || (part.constructs.length === 0 && !keepsConstructs)) return undefined;
  const [newFirst, newLast] = [part.program.body[0], part.program.body.at(-1)];
  if ((first && newFirst?.start !== first.start) || (last && newLast?.start !== last.start + shift)) return undefined;
  return { ...earlier, text, ...joined(earlier, part, old, shift) };
}

function parsePart(part: string, filename: string, whole: string): Part | undefined {
  const reading = readProgram(part, dialectsOf(filename, whole)[0]!);
  if ("fault" in reading || reading.complaints.length > 0) return undefined;
  const { program, comments, reader } = reading;
  try {
    return { program, comments, ...survey(program, reader.hints) };
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** `earlier`, with `part` in the place of `old`, and what follows that moved by `shift`. */
function joined(earlier: ParsedFile, part: Part, old: Span, shift: number): Part {
  const spliced = <Item extends Span>(items: readonly Item[], added: readonly Item[]): Item[] =>
    items.slice(0, countBefore(items, old.start)).concat(added, items.slice(countBefore(items, old.end)));
  const body = spliced(earlier.program.body, part.program.body);
  const program = { ...(old.start === 0 ? part : earlier).program, end: earlier.program.end + shift, body };
  const constructs = spliced(earlier.constructs, part.constructs);
  const comments = spliced(earlier.comments, part.comments);
  for (const comment of earlier.comments) if (comment.start >= old.end) move(comment, shift);

  const parents = earlier.parents as Map<Node, Node>;
  const nodesByType = new Map(part.nodesByType);
  for (const [type, nodes] of earlier.nodesByType) {
    if (type === "Program") continue;
    nodesByType.set(type, spliced(nodes, part.nodesByType.get(type) ?? []));
    const [from, to] = [countBefore(nodes, old.start), countBefore(nodes, old.end)];
    for (let index = from; index < to; index++) parents.delete(nodes[index]!);
    if (shift !== 0) for (let index = to; index < nodes.length; index++) moveNode(nodes[index]!, shift);
  }
  nodesByType.set("Program", [program]);
  part.parents.forEach((parent, node) => parents.set(node, parent));
  for (const child of [program.interpreter ?? [], program.directives, body].flat()) parents.set(child, program);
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
