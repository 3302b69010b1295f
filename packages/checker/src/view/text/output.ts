import {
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
  #line = 0;
  /** How far the user's text has been dealt with. */
  #cursor = 0;
  readonly #keptComments = new Set<Span>();

  constructor(file: ParsedFile) {
    this.#file = file;
    this.#writer = new Writer(file);
    this.#lines = new LineIndex(file.text);
    this.#directives = directivesOf(file).map(({ at }) => at);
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

  /** Copies a name, out of turn. */
  copyName(span: Span): void {
    this.#writer.copy(span);
  }

  /** Passes over the user's text up to `offset`, but for its comments and line breaks. */
  skipTo(offset: number): void {
    const { comments } = this.#file;
    let next = lastIndexAtOrBefore(comments, this.#cursor - 1, ({ start }) => start) + 1;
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
