import { codeFrameColumns } from "@babel/code-frame";
import type { Span } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/parsed-file.js";
import { LineIndex } from "../text/line-index.js";
import { MatchSyntaxError, type SyntaxErrorCode } from "./match-syntax-error.js";

const BYTE_ORDER_MARK = "\uFEFF";
const FRAME_WIDTH = 160;
const LINES_ABOVE = 2;
const LINES_BELOW = 1;

export function errorAt(file: SourceFile, span: Span, code: SyntaxErrorCode, reason: string): MatchSyntaxError {
  // Editors do not count a byte-order mark as a column.
  const skipped = file.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const lines = new LineIndex(file.text.slice(skipped));
  const { line, column } = lines.locate(Math.max(0, span.start - skipped));
  const frame = codeFrame(lines, line, column, span.end - span.start);
  const { start, end } = span;
  return new MatchSyntaxError({
    code,
    reason,
    filename: file.filename,
    start,
    end,
    line: line + 1,
    column: column + 1,
    frame,
  });
}

/** Shows a window of each line, so that an error in generated or minified text stays readable. */
function codeFrame(lines: LineIndex, line: number, column: number, length: number): string {
  const left = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const first = Math.max(0, line - LINES_ABOVE);
  const shown: string[] = [];
  for (let index = first; index <= line + LINES_BELOW && index < lines.count; index++) {
    shown.push(lines.textOf(index).slice(left, left + FRAME_WIDTH));
  }
  const start = { line: line + 1, column: column - left + 1 };
  const end = { line: line + 1, column: Math.min(start.column + length, shown[line - first]!.length + 1) };
  return codeFrameColumns("\n".repeat(first) + shown.join("\n"), { start, end }, { linesAbove: LINES_ABOVE });
}
