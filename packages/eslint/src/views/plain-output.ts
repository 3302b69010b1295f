import {
  countBefore,
  LineIndex,
  walk,
  Writer,
  type MappedText,
  type Node,
  type ParsedFile,
  type Span,
} from "@match-syntax/compiler";

/** Writes the plain view. It keeps each comment and each of the user's lines, for disable comments to work. */
export class PlainOutput {
  /** An undeclared name: rules can assume nothing of its value. */
  readonly unknown: string;
  /** The nodes that are not copied as they are. */
  readonly rewritten: Span[] = [];

  readonly #excuses = new Set<string>();
  readonly #rewrites = new Map<Node, () => void>();
  readonly #writer: Writer;
  readonly #lines: LineIndex;
  #line = 0;
  /** How far the user's text has been dealt with. */
  #cursor = 0;

  constructor(readonly file: ParsedFile) {
    this.#writer = new Writer(file);
    this.#lines = new LineIndex(file.text);
    let name = "$$";
    while (file.text.includes(name)) name += "$";
    this.unknown = name;
  }

  rewrite(node: Node, write: () => void): void {
    this.#rewrites.set(node, write);
  }

  isRewritten(node: Node): boolean {
    return this.#rewrites.has(node);
  }

  /** Says that these rules are wrong about the user's text at the start of `span`. */
  excuse({ start }: Span, ...rules: string[]): void {
    for (const rule of rules) this.#excuses.add(`${start} ${rule}`);
  }

  isExcused(offset: number, rule: string): boolean {
    return this.#excuses.has(`${offset} ${rule}`);
  }

  write(text: string): void {
    this.#writer.write(text, this.#cursor);
  }

  node(node: Node): void {
    this.skipTo(node.start);
    const write = this.#rewrites.get(node);
    if (!write) return this.part(node, node);
    this.rewritten.push(node);
    write();
    this.skipTo(node.end);
  }

  /** The part of `node` that a span covers, with the rewrites inside it. */
  part(node: Node, { start, end }: Span): void {
    walk(node, (child) => {
      if (child === node) return undefined;
      if (child.end <= start || child.start >= end) return "skip";
      if (!this.#rewrites.has(child)) return undefined;
      this.copy({ start, end: child.start });
      this.node(child);
      start = child.end;
      return "skip";
    });
    this.copy({ start, end });
  }

  copy(span: Span): void {
    this.skipTo(span.start);
    this.#writer.copy(span);
    this.#line += this.#lineOf(span.end) - this.#lineOf(span.start);
    this.#cursor = Math.max(this.#cursor, span.end);
  }

  /** Passes over the user's text up to `offset`, but for its comments and line breaks. */
  skipTo(offset: number): void {
    if (offset <= this.#cursor) return;
    const { comments } = this.file;
    let next = countBefore(comments, this.#cursor);
    for (let comment = comments[next]; comment && comment.end <= offset; comment = comments[++next]) {
      this.#moveTo(comment.start);
      this.copy(comment);
      if (comment.type === "CommentLine") this.#breakLines(1);
    }
    this.#moveTo(offset);
  }

  finish(): MappedText {
    return this.#writer.finish();
  }

  #moveTo(offset: number): void {
    this.#breakLines(this.#lineOf(offset) - this.#line);
    this.#cursor = offset;
  }

  #breakLines(count: number): void {
    if (count <= 0) return;
    this.write("\n".repeat(count));
    this.#line += count;
  }

  #lineOf(offset: number): number {
    return this.#lines.locate(offset).line;
  }
}
