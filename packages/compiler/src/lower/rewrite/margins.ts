import type { Span } from "../../syntax/nodes.js";
import { nodesOf, type ParsedFile } from "../../syntax/parsed-file.js";
import { LineIndex } from "../../text/line-index.js";
import { countBefore } from "../../text/search.js";

const MARGIN = /[ \t]*/y;
const VERBATIM = ["TemplateElement", "StringLiteral", "DirectiveLiteral", "JSXText"] as const;

/** The indentation of the user's lines, and which of them may be indented anew. */
export class Margins {
  readonly #text: string;
  readonly #lines: LineIndex;
  readonly #verbatim: Span[];

  constructor(file: ParsedFile) {
    this.#text = file.text;
    this.#lines = new LineIndex(file.text);
    this.#verbatim = [...file.comments, ...nodesOf(file, ...VERBATIM)];
    this.#verbatim.sort((a, b) => a.start - b.start);
  }

  /** The indentation of the line that holds `offset`. */
  around(offset: number): string {
    MARGIN.lastIndex = offset - this.#lines.locate(offset).column;
    return MARGIN.exec(this.#text)![0];
  }

  /** The starts of the lines in `span`, after its first, whose indentation means nothing. */
  movableLines({ start, end }: Span): number[] {
    const offsets: number[] = [];
    const last = this.#lines.locate(end).line;
    for (let line = this.#lines.locate(start).line + 1; line <= last; line++) {
      const offset = this.#lines.offsetOf(line, 0);
      const before = this.#verbatim[countBefore(this.#verbatim, offset) - 1];
      if (!before || before.end < offset) offsets.push(offset);
    }
    return offsets;
  }
}
