import { CHILDREN, isForm, isMatchStatement, type Kind } from "../forms.js";
import { stockPrinter, type PrintNode, type StockPrinter, type Tree } from "../stock.js";
import { handleComments } from "./comments.js";
import { printArm, printMatch } from "./match.js";
import { PATTERN_PRINTERS } from "./patterns.js";
import { PLACE_PRINTERS } from "./places.js";

const FORM_PRINTERS: Record<Kind, PrintNode> = {
  MatchExpression: printMatch,
  MatchArm: printArm,
  ...PLACE_PRINTERS,
  ...PATTERN_PRINTERS,
  Decorated: stockPrinter.print,
};

const printNode: PrintNode = (path, options, print, args) => {
  const { node, key, parent } = path;
  if (node.form) return FORM_PRINTERS[node.form as Kind](path, options, print, args);
  if (isMatchStatement(node)) return print("expression");

  const isBareJump = key === "body" && isForm(parent, "MatchArm") && /^(Return|Throw|Break|Continue)/.test(node.type);
  const doc = stockPrinter.print(path, isBareJump ? { ...options, semi: false } : options, print, args);
  return node.otherwise ? [doc, " else ", print("otherwise")] : doc;
};

/** For a node after `// prettier-ignore`. The stock printer would punctuate a form as what it poses as. */
const printIgnored: PrintNode = (path, options, print, args) => {
  const { node, key, parent } = path;
  const isOurs =
    node.form || isMatchStatement(node) || (key === "body" && /Statement$/.test(node.type) && parent?.form);
  if (!isOurs) return stockPrinter.printPrettierIgnored!(path, options, print, args);
  const text = options.originalText.slice(options.locStart(node), options.locEnd(node));
  return isForm(node, "Parentheses") ? ["(", text, ")"] : text;
};

function withForms(stockKeys: (node: Tree) => string[]): (node: Tree) => string[] {
  return (node) => {
    if (node.form) return [...CHILDREN[node.form as Kind]];
    return node.otherwise ? [...stockKeys(node), "otherwise"] : stockKeys(node);
  };
}

const embed: StockPrinter["embed"] = (path, options) => stockPrinter.embed(path, options);
embed.getVisitorKeys = withForms(stockPrinter.embed.getVisitorKeys ?? stockPrinter.getVisitorKeys);

function canAttachComment(node: Tree, ancestors: Tree[]): boolean {
  // Without `printIgnored`, a `prettier-ignore` on the parentheses would leave them out.
  if (isForm(node, "Parentheses")) return stockPrinter.printPrettierIgnored !== undefined;
  return node.form !== undefined || stockPrinter.canAttachComment(node, ancestors);
}

/** For `--debug-check`, which compares trees without their offsets. */
const massageAstNode: StockPrinter["massageAstNode"] = (...args) => stockPrinter.massageAstNode(...args);
massageAstNode.ignoredProperties = new Set([...stockPrinter.massageAstNode.ignoredProperties, "syntax"]);

export const printer: StockPrinter = {
  ...stockPrinter,
  print: printNode,
  ...(stockPrinter.printPrettierIgnored && { printPrettierIgnored: printIgnored }),
  getVisitorKeys: withForms(stockPrinter.getVisitorKeys),
  canAttachComment,
  massageAstNode,
  handleComments,
  embed,
};
