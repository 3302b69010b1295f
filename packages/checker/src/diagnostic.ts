import type { Span } from "@match-syntax/compiler";

/** A finding of the checker. Its span is in the user's text. */
export interface Diagnostic extends Span {
  readonly code: number;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly related?: readonly (Span & { readonly message: string })[];
  readonly fix?: Fix;
}

/** What an editor can offer. */
export type Fix =
  /** Patterns that cover every missing case, as text. */
  | { readonly kind: "add-arms"; readonly patterns: readonly string[] }
  /** The diagnostic's span is that of an arm's whole pattern, or of one alternative. */
  | { readonly kind: "remove" }
  | { readonly kind: "replace"; readonly span: Span; readonly text: string };
