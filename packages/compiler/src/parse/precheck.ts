import { angleReadingsOf, type ParserPlugin } from "./dialects.js";
import { isStackOverflow } from "./fault.js";
import { hasSignOfSyntax } from "./skim/signs.js";
import { tokenize } from "./skim/tokenize.js";

/** False only for a file that cannot hold the syntax. It costs a small part of a parse. */
export function mayUseSyntax(text: string, filename: string, hostPlugins?: readonly ParserPlugin[]): boolean {
  return !/\.d\.[cm]?ts$/i.test(filename) && skim(text, filename, hostPlugins) !== "ordinary";
}

/** What the file's tokens show: no sign of the syntax, some sign, or nothing, since they cannot be told apart. */
export function skim(
  text: string,
  filename: string,
  hostPlugins?: readonly ParserPlugin[],
): "ordinary" | "suspect" | "unreadable" {
  let verdict: "ordinary" | "unreadable" = "ordinary";
  for (const reading of angleReadingsOf(filename, hostPlugins)) {
    try {
      const start = tokenize(text, reading === "jsx");
      if (!start) verdict = "unreadable";
      else if (hasSignOfSyntax(start, text)) return "suspect";
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      verdict = "unreadable";
    }
  }
  return verdict;
}
