import { LineIndex, type MappedText } from "@match-syntax/compiler";
import { partsOfTree, type Located, type ParserOptions, type Position, type Tree } from "./host.js";

export type Locator = (offset: number) => Position;

/** A host that parses a script inside a larger document says where the script starts. */
export function inDocument({ line, column, index }: Position, options: ParserOptions): Position {
  const { startLine = 1, startIndex } = options;
  const startColumn = options.startColumn ?? (startLine === 1 ? (startIndex ?? 0) : 0);
  return {
    line: line + startLine - 1,
    column: line === 1 ? column + startColumn : column,
    index: index + (startIndex ?? (startLine === 1 ? startColumn : 0)),
  };
}

export function withoutStart(options: ParserOptions): ParserOptions {
  return { ...options, startLine: undefined, startColumn: undefined, startIndex: undefined };
}

export function createLocator(text: string, options: ParserOptions = {}): Locator {
  const lines = new LineIndex(text);
  // Generated nodes share a few origins, so most offsets are asked for many times.
  const known = new Array<Position | undefined>(text.length + 1);
  const locate = (index: number): Position => {
    const { line, column } = lines.locate(index);
    return inDocument({ line: line + 1, column, index }, options);
  };
  return (offset) => (known[offset] ??= locate(offset));
}

/** Moves every node, comment and token of `tree` from `mapped.text` to its source. */
export function mapPositions(tree: Tree, mapped: MappedText, locate: Locator): void {
  const { starts, ends } = originTables(mapped);
  for (const part of partsOfTree(tree)) {
    if (part.type === "File" || part.type === "Program") {
      place(part, locate(0), locate(mapped.source.text.length));
      continue;
    }
    const start = starts[part.start]!;
    // Lowering reorders text, so the last character of a node may come from before its first.
    const end = part.end > part.start ? Math.max(start, ends[part.end]!) : start;
    place(part, locate(start), locate(end));

    const { extra } = part;
    if (extra?.parenStart !== undefined) extra.parenStart = locate(starts[extra.parenStart]!).index;
    if (extra?.trailingComma !== undefined) extra.trailingComma = locate(starts[extra.trailingComma]!).index;
  }
}

/** `toOriginal` and `toOriginalEnd` of every offset. A search for each node took longer than Babel's parse. */
function originTables({ text, source, segments }: MappedText): { starts: Int32Array; ends: Int32Array } {
  const starts = new Int32Array(text.length + 1);
  const ends = new Int32Array(text.length + 1);
  for (const { kind, generated, length, original } of segments) {
    const step = kind === "copied" ? 1 : 0;
    for (let index = 0; index < length; index++) {
      starts[generated + index] = original + index * step;
      ends[generated + index + 1] = original + (index + 1) * step;
    }
  }
  starts[text.length] = source.text.length;
  return { starts, ends };
}

function place(part: Located, start: Position, end: Position): void {
  part.start = start.index;
  part.end = end.index;
  if (part.range) part.range = [start.index, end.index];
  if (!part.loc) return;
  part.loc.start = start;
  part.loc.end = end;
}
