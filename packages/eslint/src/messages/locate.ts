import { LineIndex } from "@match-syntax/compiler";
import type { Linter } from "eslint";
import { toSource, type View } from "../views/view.js";
import { mapFix } from "./fixes.js";

/** A view's messages at their places in the user's text, without those that are not true of it. */
export function locateMessages(view: View, messages: readonly Linter.LintMessage[]): Linter.LintMessage[] {
  const viewLines = new LineIndex(view.text.text);
  const sourceLines = new LineIndex(view.file.text);

  return messages.flatMap((message) => {
    const { line, column, endLine, endColumn, fix, suggestions, ...rest } = message;
    // A fault of the configuration has no place.
    if (!line) return message;
    const start = viewLines.offsetOf(line - 1, column - 1);
    const span = { start, end: endLine ? viewLines.offsetOf(endLine - 1, endColumn! - 1) : start };
    const source = message.ruleId ? view.sourceOf(span, message) : toSource(view.text, span);
    if (!source) return [];

    const [from, to] = [sourceLines.locate(source.start), sourceLines.locate(source.end)];
    const mappedFix = fix && mapFix(view, fix);
    const mappedSuggestions = (suggestions ?? []).flatMap((suggestion) => {
      const mapped = mapFix(view, suggestion.fix);
      return mapped ? { ...suggestion, fix: mapped } : [];
    });
    return {
      ...rest,
      line: from.line + 1,
      column: from.column + 1,
      ...(endLine && { endLine: to.line + 1, endColumn: to.column + 1 }),
      ...(mappedFix && { fix: mappedFix }),
      ...(mappedSuggestions.length > 0 && { suggestions: mappedSuggestions }),
    };
  });
}
