import type { MappedText, Node, ParsedFile, ResolvedOptions } from "@match-syntax/compiler";

/** Plain TypeScript that has the types of a file's patterns. It is only checked, never run. */
export interface CheckView {
  readonly file: ParsedFile;
  readonly options: ResolvedOptions;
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
}
