import type { ParsedFile, Span } from "@match-syntax/compiler";

/** A `@ts-expect-error` or `@ts-ignore` comment. Its span is the comment's last line. */
export interface Directive extends Span {
  /** The offset of the `@`. */
  readonly at: number;
  readonly expectsError: boolean;
}

const DIRECTIVE = /^([\s/*]*)@ts-(expect-error|ignore)/;

export function directivesOf({ comments, text }: ParsedFile): Directive[] {
  return comments.flatMap(({ start: commentStart, end }) => {
    const comment = text.slice(commentStart, end);
    const lastLine = Math.max(comment.lastIndexOf("\n"), comment.lastIndexOf("\r")) + 1;
    const found = DIRECTIVE.exec(comment.slice(lastLine));
    const start = commentStart + lastLine;
    return found ? [{ start, end, at: start + found[1]!.length, expectsError: found[2] === "expect-error" }] : [];
  });
}
