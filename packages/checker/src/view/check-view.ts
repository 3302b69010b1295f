import type { MappedText, Node, ParsedFile, ResolvedOptions, Span } from "@match-syntax/compiler";
import type { Marks } from "./marks.js";
import type { HelperName } from "./text/helpers.js";

/** Plain TypeScript that has the types of a file's patterns. It is only checked, never run. */
export interface CheckView {
  readonly file: ParsedFile;
  readonly options: ResolvedOptions;
  /**
   * Bindings, field names, constants and qualifiers are copied segments. Each occurrence of a name that several
   * alternatives bind refers to one variable. A field shorthand is copied twice: as the key, and as the binding.
   */
  readonly text: MappedText;
  /**
   * For each node whose type the coverage check needs, the offset in `text` of an identifier with that type:
   * - each subject of a `match`, `matches` and `let` condition, as it is before the first arm;
   * - each `PatternTarget`, for the value that it takes apart;
   * - the expression of each constant (range bounds too), computed key and `is` class, other than `is Array`.
   *
   * A literal, enum member or unique symbol type is not widened.
   */
  readonly probes: ReadonlyMap<Node, number>;
  readonly marks: Marks;
  /** By the type and the user's text of each, the fragments that the view of an edited file can take over. */
  readonly fragments: ReadonlyMap<string, Fragment>;
  /** What the names of temporaries and helpers start with. */
  readonly prefix: string;
  /** Whether the view made up this name, so that completion should leave it out. */
  isGeneratedName(name: string): boolean;
}

/** The view of one statement or class member. Its offsets in the view count from its own start. */
export interface Fragment {
  /** Where its node stood when this was written. */
  readonly start: number;
  readonly text: MappedText;
  readonly lineBreaks: number;
  readonly probes: readonly (Span & { readonly type: Node["type"]; readonly offset: number })[];
  readonly marks: Marks;
  readonly helpers: ReadonlySet<HelperName>;
  /** Whether it follows from its node's text alone, and so stays right when other code changes. */
  readonly standsAlone: boolean;
}
