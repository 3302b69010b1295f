import type { MatchSyntaxError } from "../errors/match-syntax-error.js";
import type { Comment, Construct, Node, NodeOf } from "./nodes.js";

export interface SourceFile {
  readonly filename: string;
  readonly text: string;
}

/** A file that uses the syntax. */
export interface ParsedFile extends SourceFile {
  readonly program: NodeOf<"Program">;
  readonly comments: readonly Comment[];
  /** In source order, each before those that it contains. */
  readonly constructs: readonly Construct[];
  readonly parents: ReadonlyMap<Node, Node>;
  /** Each list is in source order. */
  readonly nodesByType: ReadonlyMap<Node["type"], readonly Node[]>;
  /** Faults of the ordinary code that leave the tree whole, such as `await` outside an async function. */
  readonly complaints: readonly MatchSyntaxError[];
}

/** A file's nodes of some types, in source order. */
export function nodesOf<Type extends Node["type"]>(file: ParsedFile, ...types: Type[]): readonly NodeOf<Type>[] {
  const lists = types.map((type) => (file.nodesByType.get(type) ?? []) as readonly NodeOf<Type>[]);
  const [first = [], ...others] = lists.filter(({ length }) => length > 0);
  return others.length === 0 ? first : first.concat(...others).sort((a, b) => a.start - b.start);
}
