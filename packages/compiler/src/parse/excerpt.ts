// The part of a file that has to be parsed again after an edit.
import type { Node, NodeOf, Span } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import { asPatternDeclarator, isConstruct, isFunction } from "../syntax/queries.js";
import { childrenOf, walk } from "../syntax/walk.js";
import type { Difference } from "../text/difference.js";
import { countBefore, lastIndexAtOrBefore } from "../text/search.js";

/** A node whose `body` lists statements or members, which parse alike whatever their siblings are. */
export type List = NodeOf<"Program" | "BlockStatement" | "ClassBody" | "TSModuleBlock">;

export interface Excerpt {
  /** The nodes around the edit, from the program down to `list`. */
  readonly path: readonly Node[];
  readonly list: List;
  /** The untouched item on each side of the edit, unless the list ends there. */
  readonly first: Node | undefined;
  readonly last: Node | undefined;
  /** What lies between `first` and `last`, in the text before the edit. */
  readonly span: Span;
  /** The edited text, with spaces for the items beyond `first` and `last`, and for the lists inside those two. */
  readonly text: string;
}

export function excerptOf(earlier: ParsedFile, text: string, { start, oldEnd, newEnd }: Difference): Excerpt {
  const path = pathTo(earlier.program, { start, end: oldEnd });
  const list = path.at(-1) as List;
  const items: readonly Node[] = list.body;
  const first = items[lastIndexAtOrBefore(items, start - 1, ({ end }) => end)];
  const last = items[countBefore(items, oldEnd + 1)];
  const inside = insideOf(list);
  const span = { start: first?.end ?? inside.start, end: last?.start ?? inside.end };

  const before = listsIn(first);
  const after = listsIn(last);
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const node = path[depth]!;
    if (!isList(node, path[depth - 1])) continue;
    const kept = path[depth + 1] ?? { start: first?.start ?? inside.start, end: last?.end ?? inside.end };
    before.unshift({ start: insideOf(node).start, end: kept.start });
    after.push({ start: kept.end, end: insideOf(node).end });
  }
  const moved = after.map(({ start, end }) => ({ start: start + newEnd - oldEnd, end: end + newEnd - oldEnd }));
  return { path, list, first, last, span, text: blanked(text, [...before, ...moved]) };
}

/** The insides of the outermost lists in an item. */
function listsIn(item: Node | undefined): Span[] {
  const spans: Span[] = [];
  if (!item) return spans;
  walk(item, (node, parent) => {
    if (!isList(node, parent)) return undefined;
    spans.push(insideOf(node));
    return "skip";
  });
  return spans;
}

/** The nodes down to the innermost list that holds `span` and is no part of a construct. */
export function pathTo(program: NodeOf<"Program">, span: Span): Node[] {
  const holds = (node: Node): boolean => node.start < span.start && span.end < node.end;
  const path: Node[] = [];
  for (let node: Node | undefined = program; node && !isOurs(node); node = childrenOf(node).find(holds))
    path.push(node);
  return path.slice(0, path.findLastIndex((node, depth) => isList(node, path[depth - 1])) + 1);
}

function isOurs(node: Node): boolean {
  return isConstruct(node) || !!asPatternDeclarator(node);
}

function isList(node: Node, parent: Node | undefined): node is List {
  if (node.type === "BlockStatement") return !!parent && isFunction(parent);
  return node.type === "Program" || node.type === "ClassBody" || node.type === "TSModuleBlock";
}

function insideOf({ type, start, end }: List): Span {
  return type === "Program" ? { start, end } : { start: start + 1, end: end - 1 };
}

function blanked(text: string, spans: readonly Span[]): string {
  const parts = spans.map(
    ({ start, end }, index) => text.slice(spans[index - 1]?.end, start) + " ".repeat(end - start),
  );
  return parts.join("") + text.slice(spans.at(-1)?.end);
}
