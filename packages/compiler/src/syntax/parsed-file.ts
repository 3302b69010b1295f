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
  /** Faults of the ordinary code that leave the tree whole, such as `await` outside an async function. */
  readonly complaints: readonly MatchSyntaxError[];
}
