import { nearestName, type Span } from "@match-syntax/compiler";
import type { Fix } from "../../diagnostic.js";
import { sortedByText } from "../collections.js";
import { code, listed } from "./wording.js";

const MAX_NAMES_SHOWN = 6;

/** What a 62012 says, and where. */
export interface Finding {
  readonly span: Span;
  readonly problem: string;
  readonly advice?: Advice | undefined;
}

export interface Advice {
  readonly text: string;
  readonly fix?: Fix;
}

/** Of two names that are as near, the one with the same first letter wins: `Sone` is `Some`, not `None`. */
export function likeliest(name: string, candidates: Iterable<string>): string | undefined {
  return nearestName(
    name,
    sortedByText(candidates, (other) => `${Number(other[0] !== name[0])} ${other}`),
  );
}

export function replacing({ start, end }: Span, text: string): Fix {
  return { kind: "replace", span: { start, end }, text };
}

export function didYouMean(span: Span, text: string): Advice {
  return { text: `Did you mean ${code(text)}?`, fix: replacing(span, text) };
}

export function itHas(names: readonly string[]): Advice | undefined {
  const more = names.length > MAX_NAMES_SHOWN ? [`${names.length - MAX_NAMES_SHOWN} more`] : [];
  return names.length > 0
    ? { text: `It has ${listed([...names.slice(0, MAX_NAMES_SHOWN).map(code), ...more])}.` }
    : undefined;
}

export function writeInstead(span: Span, text: string): Advice {
  return { text: `Write ${code(text)}.`, fix: replacing(span, text) };
}
