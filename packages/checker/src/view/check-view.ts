import type { MappedText, Node, ParsedFile, ResolvedOptions, Span } from "@match-syntax/compiler";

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
  /** Whether the view made up this name, so that completion should leave it out. */
  isGeneratedName(name: string): boolean;
}

/** What TypeScript's diagnostics mean at certain offsets of the view. Any other in generated text means nothing. */
export interface Marks {
  /** Generated code that takes the place of the user's, by where it starts. */
  readonly standIns: Map<number, StandIn>;
  /** Where the user's text is copied only so that an editor can follow it. */
  readonly links: Set<number>;
  /** Codes that do not count at certain offsets of the user's own text. */
  readonly excuses: Map<number, readonly number[]>;
  readonly qualifiers: { readonly asType: Span; readonly asValue: Span }[];
  /** Code that is in error just when an `else` block can complete, with the `else` keyword. */
  readonly completions: Map<number, Span>;
  /** Generated code that tries a use of the user's text, by where its error would start. */
  readonly trials: Map<number, Trial>;
  readonly parameters: PatternParameter[];
  /** Code that is always in error, which shows that TypeScript checked the file. */
  canary: number;
}

/** A parameter that is a pattern, and so has a made-up name in the view. */
export interface PatternParameter {
  readonly name: string;
  readonly pattern: Span;
  readonly owner: Node;
}

/** Only `codes` count, and they are about `source`. */
export interface Trial {
  readonly codes: readonly number[];
  readonly source: Span;
}

export interface StandIn {
  /** A diagnostic is about the whole when it reaches this offset of the view. */
  readonly reach: number;
  readonly source: Span;
}

/** TypeScript's code for a name that is never read. */
export const UNUSED: readonly number[] = [6133];
