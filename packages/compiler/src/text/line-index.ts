import { lastIndexAtOrBefore } from "./search.js";

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/** Both from 0. */
export interface Location {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and lines, as JavaScript counts lines. */
export class LineIndex {
  readonly #text: string;
  readonly #starts: number[] = [0];

  constructor(text: string) {
    this.#text = text;
    for (const { index, 0: lineBreak } of text.matchAll(LINE_BREAK)) this.#starts.push(index + lineBreak.length);
  }

  get count(): number {
    return this.#starts.length;
  }

  locate(offset: number): Location {
    const line = Math.max(
      0,
      lastIndexAtOrBefore(this.#starts, offset, (start) => start),
    );
    return { line, column: offset - this.#starts[line]! };
  }

  offsetOf(line: number, column: number): number {
    return (this.#starts[line] ?? this.#text.length) + column;
  }

  textOf(line: number): string {
    return this.#text.slice(this.#starts[line], this.#starts[line + 1]).replace(LINE_BREAK, "");
  }
}
