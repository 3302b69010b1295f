// What arms, subjects, elements and fields have in common.
import { builders, isLineComment, util, type Doc, type Path, type Print, type PrintOptions } from "../stock.js";

const { breakParent, group, hardline, ifBreak, indent, join, line, softline } = builders;

/** Stock Prettier's levels: "es5" is for objects and arrays, "all" for calls too. */
export function trailingComma(options: PrintOptions, level: "es5" | "all" = "es5"): Doc {
  return options.trailingComma === "all" || options.trailingComma === level ? ifBreak(",") : "";
}

/** The items, with the user's empty lines between them. */
export function printItems(
  path: Path,
  options: PrintOptions,
  key: string,
  printItem: (item: Path) => Doc,
  emptyLine: Doc = softline,
): Doc[] {
  return path.map((item: Path) => {
    const isSpaced = !item.isLast && util.isNextLineEmpty(options.originalText, options.locEnd(item.node));
    return [printItem(item), item.isLast ? "" : line, isSpaced ? emptyLine : ""];
  }, key);
}

export function printWithCommas(path: Path, options: PrintOptions, print: Print, key: string): Doc[] {
  return printItems(path, options, key, ({ isLast }) => [print(), isLast ? "" : ","]);
}

export function printBracketed(open: Doc, contents: Doc, close: Doc, padding: Doc = softline): Doc {
  return group([open, indent([padding, contents]), padding, close]);
}

/** Brackets with nothing in them but comments. */
export function printEmpty(path: Path, options: PrintOptions, open: string, close: string): Doc {
  const printDangling = ({ node: comment }: Path): Doc[] => {
    if (comment.leading || comment.trailing) return [];
    comment.printed = true;
    return [[options.printer.printComment(path, options), isLineComment(comment) ? breakParent : ""]];
  };
  const comments = path.node.comments ? path.map(printDangling, "comments").flat() : [];
  return comments.length === 0 ? [open, close] : printBracketed(open, join(hardline, comments), close);
}
