import type { MappedText, ParsedFile, Span } from "@match-syntax/compiler";
import type { Linter } from "eslint";

/** Ordinary code that ESLint lints in place of the user's. */
export interface View {
  readonly file: ParsedFile;
  readonly text: MappedText;
  /** The user's text that a rule's message about `span` of the view is true of, if any. */
  sourceOf(span: Span, message: Linter.LintMessage): Span | undefined;
  /** Whether `fixed`, the user's file after a fix, has the change that gave `fixedView`, and no other. */
  isFaithful(fixed: ParsedFile, fixedView: string): boolean;
}

/** A rule's name without its plugin's. */
export const nameOf = ({ ruleId }: Linter.LintMessage): string => ruleId!.slice(ruleId!.lastIndexOf("/") + 1);

export const isCopied = (text: MappedText, offset: number): boolean => text.segmentAt(offset).kind === "copied";

export function toSource(text: MappedText, { start, end }: Span): Span {
  const from = text.toOriginal(start);
  return { start: from, end: end === start ? from : Math.max(from, text.toOriginalEnd(end)) };
}
