import type { Node, Span } from "@match-syntax/compiler";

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

export function noMarks(): Marks {
  return {
    standIns: new Map(),
    links: new Set(),
    excuses: new Map(),
    qualifiers: [],
    completions: new Map(),
    trials: new Map(),
    parameters: [],
    canary: 0,
  };
}

/** Adds the marks of a text that has moved by so much in the view and in the source. */
export function addMarks(marks: Marks, added: Marks, inView: number, inSource: number): void {
  const moved = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });
  added.standIns.forEach(({ reach, source }, at) =>
    marks.standIns.set(at + inView, { reach: reach + inView, source: moved(source, inSource) }),
  );
  added.links.forEach((at) => marks.links.add(at + inView));
  added.excuses.forEach((codes, at) => marks.excuses.set(at + inSource, codes));
  added.qualifiers.forEach(({ asType, asValue }) =>
    marks.qualifiers.push({ asType: moved(asType, inView), asValue: moved(asValue, inView) }),
  );
  added.completions.forEach((keyword, at) => marks.completions.set(at + inView, moved(keyword, inSource)));
  added.trials.forEach(({ codes, source }, at) =>
    marks.trials.set(at + inView, { codes, source: moved(source, inSource) }),
  );
  // A text with these is never moved in the source.
  marks.parameters.push(...added.parameters);
}
