import type { ResolvedOptions } from "../options/options.js";
import type { MatchesExpression, MatchExpression, Node } from "../syntax/nodes.js";
import type { ParsedFile } from "../syntax/parsed-file.js";
import type { Helpers } from "./emit/helpers.js";
import type { Code } from "./rewrite/code.js";
import type { Names } from "./rewrite/names.js";
import type { Rewriter } from "./rewrite/rewriter.js";

/** What the lowering of one file shares. */
export interface Context {
  readonly file: ParsedFile;
  readonly options: ResolvedOptions;
  readonly names: Names;
  readonly rewriter: Rewriter;
  readonly helpers: Helpers;
  /** The constructs that must become statements, and the nodes between each and its own statement. */
  readonly hoisted: ReadonlySet<Node>;
  /** The new name of each reference to a binding that has become a temporary. */
  readonly renamed: Map<Node, string>;
  /** Statements that leave a construct's value in the variable `result`. */
  assignValue(construct: MatchExpression | MatchesExpression, result: string): Code;
}

/** Declares a variable before the current statement. */
export function temporary({ names, rewriter }: Context, hint: string): string {
  const name = names.fresh(hint);
  rewriter.host!.temporaries.push(name);
  return name;
}
