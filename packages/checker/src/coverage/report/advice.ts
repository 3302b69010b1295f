import type { Span } from "@match-syntax/compiler";
import type { Fix } from "../../diagnostic.js";
import { code } from "./wording.js";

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

export function replacing({ start, end }: Span, text: string): Fix {
  return { kind: "replace", span: { start, end }, text };
}

export function didYouMean(span: Span, text: string): Advice {
  return { text: `Did you mean ${code(text)}?`, fix: replacing(span, text) };
}

export function writeInstead(span: Span, text: string): Advice {
  return { text: `Write ${code(text)}.`, fix: replacing(span, text) };
}
