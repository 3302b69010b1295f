import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceFile } from "../syntax/parsed-file.js";
import { LineIndex } from "./line-index.js";
import { lastIndexAtOrBefore } from "./search.js";
import type { SourceMap } from "./source-map.js";

/** A run of the generated text. Together, a text's segments cover all of it, in order. */
export interface Segment {
  /** "copied" is the user's text, character for character. "generated" stands for the user's text at `original`. */
  readonly kind: "copied" | "generated";
  readonly generated: number;
  readonly length: number;
  readonly original: number;
}

/** The start of each word and each punctuation mark. */
const TOKEN = /[\p{ID_Continue}$]+|\S/gu;

/** Text made from a source file, with the way back. */
export class MappedText {
  constructor(
    readonly source: SourceFile,
    readonly text: string,
    readonly segments: readonly Segment[],
  ) {}

  segmentAt(offset: number): Segment {
    return this.segments[
      Math.max(
        0,
        lastIndexAtOrBefore(this.segments, offset, (segment) => segment.generated),
      )
    ]!;
  }

  /** Where the character at `offset` came from. */
  toOriginal(offset: number): number {
    const { kind, generated, original } = this.segmentAt(offset);
    return kind === "copied" ? original + offset - generated : original;
  }

  /** Like `toOriginal`, for the exclusive end of a span. */
  toOriginalEnd(end: number): number {
    return this.toOriginal(end - 1) + (this.segmentAt(end - 1).kind === "copied" ? 1 : 0);
  }

  toSourceMap(): SourceMap {
    const generatedLines = new LineIndex(this.text);
    const originalLines = new LineIndex(this.source.text);
    const mappings = Array.from({ length: generatedLines.count }, (): SourceMapSegment[] => []);
    let previous = { line: -1, original: -1 };
    for (const { kind, generated, length, original } of this.segments) {
      for (const { index } of this.text.slice(generated, generated + length).matchAll(TOKEN)) {
        const { line, column } = generatedLines.locate(generated + index);
        const origin = kind === "copied" ? original + index : original;
        if (previous.line === line && previous.original === origin) continue;
        previous = { line, original: origin };
        const from = originalLines.locate(origin);
        mappings[line]!.push([column, 0, from.line, from.column]);
      }
    }
    const { filename, text } = this.source;
    return { version: 3, sources: [filename], sourcesContent: [text], names: [], mappings: encode(mappings) };
  }
}
