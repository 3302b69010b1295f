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
  for (const part of partsOfTree(tree)) {
    if (part.type === "File" || part.type === "Program") {
      place(part, locate(0), locate(mapped.source.text.length));
      continue;
    }
    const start = mapped.toOriginal(part.start);
    // Lowering reorders text, so the last character of a node may come from before its first.
    const end = part.end > part.start ? Math.max(start, mapped.toOriginalEnd(part.end)) : start;
    place(part, locate(start), locate(end));

    const { extra } = part;
    if (extra?.parenStart !== undefined) extra.parenStart = locate(mapped.toOriginal(extra.parenStart)).index;
    if (extra?.trailingComma !== undefined) extra.trailingComma = locate(mapped.toOriginal(extra.trailingComma)).index;
  }
}

function place(part: Located, start: Position, end: Position): void {
  part.start = start.index;
  part.end = end.index;
  if (part.range) part.range = [start.index, end.index];
  if (!part.loc) return;
  part.loc.start = start;
  part.loc.end = end;
}
