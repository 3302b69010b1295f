import type { Span } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/parsed-file.js";
import { MappedText, type Segment } from "./mapped-text.js";

/** Builds a text from left to right, and records where each piece came from. */
export class Writer {
  readonly #source: SourceFile;
  readonly #segments: { -readonly [Key in keyof Segment]: Segment[Key] }[] = [];
  #text = "";

  constructor(source: SourceFile) {
    this.#source = source;
  }

  /** Where the next piece will start. */
  get offset(): number {
    return this.#text.length;
  }

  /** Copies the user's text. */
  copy({ start, end }: Span): void {
    this.#append("copied", this.#source.text.slice(start, end), start);
  }

  /** Writes new text that stands for the user's text at `origin`. */
  write(text: string, origin: number): void {
    this.#append("generated", text, origin);
  }

  /** Writes a text that was made from a part of the source, which has since moved by `shift`. */
  insert({ text, segments }: MappedText, shift: number): void {
    for (const { kind, length, original } of segments) this.#addSegment(kind, length, original + shift);
    this.#text += text;
  }

  finish(): MappedText {
    return new MappedText(this.#source, this.#text, this.#segments);
  }

  #append(kind: Segment["kind"], text: string, original: number): void {
    if (text === "") return;
    this.#addSegment(kind, text.length, original);
    this.#text += text;
  }

  #addSegment(kind: Segment["kind"], length: number, original: number): void {
    const last = this.#segments[this.#segments.length - 1];
    if (last?.kind === kind && original === last.original + (kind === "copied" ? last.length : 0)) {
      last.length += length;
    } else {
      this.#segments.push({ kind, generated: last ? last.generated + last.length : 0, length, original });
    }
  }
}
