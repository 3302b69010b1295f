// A function is sealed when no other code can see into its body, so that an edit there changes no type.
import type * as TS from "typescript";
import { descendantsOf } from "./descendants.js";

/** In JavaScript, these declare something that is seen outside the code that holds them. */
export const DECLARES_IN_JAVASCRIPT = /@(typedef|callback|enum|import)\b|\b(exports|require|defineProperty)\b/;

export function isJavaScript(ts: typeof TS, node: TS.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The functions that a statement or a class member defines. */
export function functionsOf(ts: typeof TS, node: TS.Node): readonly TS.FunctionLikeDeclaration[] {
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isAccessor(node)) return [node];
  if (ts.isClassDeclaration(node)) return node.members.flatMap((member) => functionsOf(ts, member));
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap((each) => functionsOf(ts, each));
  const initializer = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  return initializer && (ts.isArrowFunction(initializer) || ts.isFunctionExpression(initializer)) ? [initializer] : [];
}

export function sealedBodiesOf(ts: typeof TS, node: TS.Node): TS.Node[] {
  return functionsOf(ts, node).flatMap((each) => (each.body && isSealed(ts, each, each.body) ? each.body : []));
}

function isSealed(ts: typeof TS, owner: TS.FunctionLikeDeclaration, body: TS.Node): boolean {
  if (!isJavaScript(ts, owner)) return !!owner.type || isVoid(ts, owner, body);
  const text = body.getFullText();
  // A use of `arguments` adds a rest parameter.
  if (DECLARES_IN_JAVASCRIPT.test(text) || text.includes("arguments")) return false;
  if (descendantsOf(body).some((node) => mayDeclareProperty(ts, node))) return false;
  return !!ts.getJSDocReturnType(owner) || isVoid(ts, owner, body);
}

/** A function expression is not: it returns `never` once its end cannot be reached. */
function isVoid(ts: typeof TS, owner: TS.FunctionLikeDeclaration, body: TS.Node): boolean {
  if (ts.isExpression(owner) || owner.asteriskToken) return false;
  const nodes = descendantsOf(body, (node) => !ts.isFunctionLike(node));
  return !nodes.some((node) => ts.isReturnStatement(node) && node.expression);
}

/** As `this.size = 1` does, or `this.size;` after a comment. Another name may stand for `this`. */
function mayDeclareProperty(ts: typeof TS, node: TS.Node): boolean {
  const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const target = isAssignment ? node.left : ts.isExpressionStatement(node) ? node.expression : undefined;
  return !!target && (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target));
}
