import {
  countBefore,
  lastIndexAtOrBefore,
  LineIndex,
  Writer,
  type MappedText,
  type ParsedFile,
  type Span,
} from "@match-syntax/compiler";
import { directivesOf } from "./directives.js";

/** A writer that keeps the user's comments and lines. */
export class Output {
  readonly #file: ParsedFile;
  readonly #writer: Writer;
  readonly #lines: LineIndex;
  /** The offsets of the `@` signs to leave out: TypeScript would spend those comments on errors in scaffolding. */
  readonly #directives: readonly number[];
  #line: number;
  /** How far the user's text has been dealt with. */
  #cursor: number;
  readonly #firstLine: number;
  readonly #keptComments = new Set<Span>();

  /** With `outer`, it writes a part of that one's text, from where `outer` has come to. */
  constructor(file: ParsedFile, outer?: Output) {
    this.#file = file;
    this.#writer = new Writer(file);
    this.#lines = outer ? outer.#lines : new LineIndex(file.text);
    this.#directives = outer ? outer.#directives : directivesOf(file).map(({ at }) => at);
    this.#cursor = outer ? outer.#cursor : 0;
    this.#firstLine = this.#line = this.#lineOf(this.#cursor);
  }

  get lineBreaks(): number {
    return this.#line - this.#firstLine;
  }

  get offset(): number {
    return this.#writer.offset;
  }

  /** Until the user's text is all written, `text` must have no line break. */
  write(text: string): void {
    this.#writer.write(text, this.#cursor);
  }

  copy({ start, end }: Span): void {
    this.#line += this.#lineOf(end) - this.#lineOf(start);
    let next = lastIndexAtOrBefore(this.#directives, start - 1, (at) => at) + 1;
    for (let at = this.#directives[next]; at !== undefined && at < end; at = this.#directives[++next]) {
      this.#writer.copy({ start, end: at });
      this.#writer.write(" ", at);
      start = at + 1;
    }
    this.#writer.copy({ start, end });
    this.#cursor = end;
  }

  /** Writes what another output wrote for the user's text that is now at `span`, and was `shift` earlier then. */
  insert({ text, lineBreaks }: { text: MappedText; lineBreaks: number }, span: Span, shift: number): void {
    this.#writer.insert(text, shift);
    this.#line += lineBreaks;
    this.#cursor = span.end;
  }

  /** Copies a name, out of turn. */
  copyName(span: Span): void {
    this.#writer.copy(span);
  }

  /** Passes over the user's text up to `offset`, but for its comments and line breaks. */
  skipTo(offset: number): void {
    const { comments } = this.#file;
    let next = countBefore(comments, this.#cursor);
    for (let comment = comments[next]; comment && comment.end <= offset; comment = comments[++next]) {
      if (this.#keptComments.has(comment)) continue;
      this.#keptComments.add(comment);
      this.#breakLines(this.#lineOf(comment.start) - this.#line);
      this.copy(comment);
      if (comment.type === "CommentLine") this.#breakLines(1);
    }
    this.#breakLines(this.#lineOf(offset) - this.#line);
    this.#cursor = offset;
  }

  /** Goes on from `offset`, where the user's text is written out of order. */
  moveTo(offset: number): void {
    this.#cursor = offset;
  }

  finish(): MappedText {
    return this.#writer.finish();
  }

  #lineOf(offset: number): number {
    return this.#lines.locate(offset).line;
  }

  #breakLines(count: number): void {
    if (count <= 0) return;
    this.write("\n".repeat(count));
    this.#line += count;
  }
}
