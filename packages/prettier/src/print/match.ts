import { parse } from "@match-syntax/compiler";
import { isForm, kindOf, type Form } from "../forms.js";
import {
  builders,
  docPrinter,
  endOf,
  startOf,
  util,
  type Doc,
  type Path,
  type Print,
  type PrintNode,
  type PrintOptions,
  type Tree,
} from "../stock.js";
import { printBracketed, printEmpty, printItems, printWithCommas, trailingComma } from "./lists.js";

const { group, hardline, ifBreak, indent, indentIfBreak, line, lineSuffixBoundary } = builders;

/** Bodies that start on the line of the `=>`, and break inside their own brackets. */
const HUGGED = /Statement$|^JSX|^Parentheses$|^(Match|Object|Array|Function|ArrowFunction|Class|Sequence)Expression$/;
/** Bodies that do so if their start fits, as after the `=` of an assignment. */
const CALLS = /^(Call|OptionalCall|New|Await|Chain|TaggedTemplate)Expression$/;
/** How a function type starts. */
const TYPE_LIKE_START = /^[|\s]*(\(|new\b)/;

export const printMatch: PrintNode = (path, options, print) => {
  const { arms, syntax } = path.node as Form<"MatchExpression">;
  const [open, close] = syntax.brackets === "braces" ? (["{", "}"] as const) : (["<", ">"] as const);
  const head = ["match ", printSubjects(path, options, print), " "];
  if (arms.length === 0) return [head, printEmpty(path, options, open, close)];

  const printArms = (leadingBar: boolean): Doc => {
    const printItem = ({ node, isFirst, isLast }: Path): Doc => [
      isFirst && leadingBar ? print(path, { leadingBar }) : print(),
      node.body.type === "BlockStatement" ? "" : isLast ? lastComma : ",",
    ];
    const items = printItems(path, options, "arms", printItem, hardline);
    return group([open, indent([line, items]), line, close], { shouldBreak: !isInline });
  };
  const isInline = isInOneLineInterpolation(path, options);
  // On one line, only a comma keeps `1 > + 2` from being a comparison.
  const lastComma = isInline && open === "<" && path.key !== "expressions" ? "," : trailingComma(options);

  const firstPattern = options.originalText.slice(startOf(arms[0]), endOf(arms[0].pattern));
  const doc = printArms(false);
  if (open === "{" || !TYPE_LIKE_START.test(firstPattern)) return [head, doc];
  return [head, firstPattern.startsWith("|") || readsAsTypeArguments(doc, options) ? printArms(true) : doc];
};

function printSubjects(path: Path, options: PrintOptions, print: Print): Doc {
  const [first, ...others] = path.node.subjects as [Tree, ...Tree[]];
  if (others.length === 0 && /^(Identifier|(Object|Array|This)Expression)$/.test(first.type) && !first.comments) {
    return ["(", print(["subjects", 0]), ")"];
  }
  const comma = others.length > 0 ? trailingComma(options, "all") : "";
  return printBracketed("(", [printWithCommas(path, options, print, "subjects"), comma], ")");
}

/** Stock Prettier never breaks a `${…}` that was written on one line. */
function isInOneLineInterpolation(path: Path, options: PrintOptions): boolean {
  const quasis: Tree[] | undefined = path.findAncestor(({ type }: Tree) => type === "TemplateLiteral")?.quasis;
  if (!quasis) return false;
  const after = quasis.findIndex((quasi) => startOf(quasi) >= endOf(path.node));
  return !util.hasNewlineInRange(options.originalText, endOf(quasis[after - 1]!), startOf(quasis[after]!));
}

/** Printing can make types of arms that were none, as when `x => 1` becomes `(x) => 1`. */
function readsAsTypeArguments(arms: Doc, options: PrintOptions): boolean {
  const { formatted } = docPrinter.printDocToString(arms, { ...options, printWidth: Infinity });
  try {
    return parse(`async function* f() { [match (x) ${formatted}] }`, "arms") === undefined;
  } catch {
    return false;
  }
}

export const printArm: PrintNode = (path, options, print, args) => {
  const guard = path.node.guard ? indent([line, print("guard")]) : "";
  const pattern = print("pattern", args);
  const bar = args && !isForm(path.node.pattern, "OrPattern") ? "| " : "";
  return [group([bar, pattern, guard]), " =>", printBody(path.node, options, print("body"))];
};

function printBody({ body, needsParenthesesToBreak }: Tree, options: PrintOptions, doc: Doc): Doc {
  if (needsParenthesesToBreak) return [" ", printBracketed(ifBreak("("), doc, ifBreak(")"))];
  const endsLine = (comment: Tree): boolean => comment.leading && util.hasNewline(options.originalText, endOf(comment));
  if (body.comments?.some(endsLine) && !body.type.startsWith("JSX")) return group(indent([line, doc]));

  const kind = kindOf(body);
  const isTallTemplate =
    kind === "TemplateLiteral" && util.hasNewlineInRange(options.originalText, startOf(body), endOf(body));
  if (HUGGED.test(kind) || isTallTemplate) return [" ", doc];
  if (!CALLS.test(kind)) return group(indent([line, doc]));
  const id = Symbol("arm");
  return group([group(indent(line), { id }), lineSuffixBoundary, indentIfBreak(doc, { groupId: id })]);
}
