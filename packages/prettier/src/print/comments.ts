// Chooses the node that a comment inside a form is printed with. A handler returns false for Prettier's default:
// a comment on its own line goes with what follows it, and one at the end of a line with what precedes it.
import { FIRST_CHILD, isForm, type Kind } from "../forms.js";
import {
  endOf,
  startOf,
  stockPrinter,
  util,
  type CommentContext,
  type Placement,
  type StockPrinter,
  type Tree,
} from "../stock.js";

const { addDanglingComment, addLeadingComment, addTrailingComment } = util;

function attach(add: (node: Tree, comment: Tree, marker: undefined) => void, node: Tree, comment: Tree): true {
  add(node, comment, undefined);
  return true;
}

function handle(context: CommentContext, placement: Placement): boolean {
  const { comment, enclosingNode: node, precedingNode, followingNode, text } = context;
  const isInline = placement === "remaining" && !util.hasNewlineInRange(text, startOf(comment), endOf(comment));
  if (followingNode && followingNode === node?.otherwise) return !isInline && attachToBody(followingNode, comment);

  if (isInline && isForm(followingNode, "OrPattern") && (!precedingNode || touches(comment, followingNode, text))) {
    return attach(addLeadingComment, followingNode.alternatives[0], comment);
  }

  switch (node?.form as Kind | undefined) {
    case undefined:
    case "Decorated":
      return stockPrinter.handleComments[placement](context);
    case "MatchExpression":
      return handleInMatch(context);
    case "MatchArm":
      if (!precedingNode) break;
      return !isInline && followingNode === node!.body && attachToBody(node!.body, comment);
    case "ListPattern":
    case "FieldsPattern":
    case "ParenthesizedPattern":
      return false;
    case "OrPattern":
      // A leading comment would come between an alternative and its bar.
      if (isInline) return false;
      if (precedingNode) return attach(addTrailingComment, precedingNode, comment);
      break;
    case "Guard":
    case "FieldPattern":
    case "BindingPattern":
    case "MatchesExpression":
    case "LetCondition":
    case "PatternTarget":
      if (isInline && followingNode) return false;
  }
  return hoist(context, isInline);
}

function touches(comment: Tree, node: Tree, text: string): boolean {
  return util.getNextNonSpaceNonCommentCharacterIndex(text, endOf(comment)) === startOf(node);
}

function handleInMatch({ comment, enclosingNode, precedingNode, followingNode }: CommentContext): boolean {
  if (startOf(comment) < enclosingNode!.syntax.open) {
    const isAfterSubjects = !followingNode || isForm(followingNode, "MatchArm");
    return isAfterSubjects && attach(addTrailingComment, precedingNode!, comment);
  }
  if (isForm(precedingNode, "MatchArm")) return false;
  return followingNode
    ? attach(addLeadingComment, followingNode, comment)
    : attach(addDanglingComment, enclosingNode!, comment);
}

function attachToBody(body: Tree, comment: Tree): true {
  if (body.type !== "BlockStatement") return attach(addLeadingComment, body, comment);
  const first = body.body.find(({ type }: Tree) => type !== "EmptyStatement");
  return first ? attach(addLeadingComment, first, comment) : attach(addDanglingComment, body, comment);
}

/** Moves a comment out of a form that has no place for it, to the nearest one that can start a line. */
function hoist({ comment, enclosingNode, ast, options }: CommentContext, isInline: boolean): true {
  if (isInline) return attach(addLeadingComment, enclosingNode!, comment);
  const ancestors = pathUpFrom(enclosingNode!, ast, options.printer)!;
  const index = ancestors.findIndex((node, at) => startsLine(node, ancestors[at + 1]!));
  const [node, parent] = [ancestors[index]!, ancestors[index + 1]!];
  if (!isForm(parent, "OrPattern")) return attach(addLeadingComment, node, comment);
  return attach(addTrailingComment, parent.alternatives[parent.alternatives.indexOf(node) - 1], comment);
}

function pathUpFrom(target: Tree, root: Tree, printer: StockPrinter): Tree[] | undefined {
  if (root === target) return [root];
  for (const child of printer.getVisitorKeys(root).flatMap((key) => root[key] ?? [])) {
    const path = child && pathUpFrom(target, child, printer);
    if (path) return [...path, root];
  }
  return undefined;
}

function startsLine(node: Tree, parent: Tree): boolean {
  if (isForm(parent, "OrPattern")) return node !== parent.alternatives[0];
  if (isForm(parent, "MatchArm")) return node !== parent.pattern;
  if (parent.form) return isForm(parent, "MatchExpression", "ListPattern", "FieldsPattern", "ParenthesizedPattern");
  return parent.type !== "ExpressionStatement" && parent[FIRST_CHILD[parent.type] ?? ""] !== node;
}

export const handleComments: StockPrinter["handleComments"] = {
  ...stockPrinter.handleComments,
  ownLine: (context) => handle(context, "ownLine"),
  endOfLine: (context) => handle(context, "endOfLine"),
  remaining: (context) => handle(context, "remaining"),
};
