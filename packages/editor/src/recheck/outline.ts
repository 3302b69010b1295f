// What one unit of a view can mean to the others. It goes by spelling, so "mentions" means "may use".
import type * as TS from "typescript";
import { DECLARES_IN_JAVASCRIPT, functionsOf, isJavaScript, sealedBodiesOf } from "./sealed.js";

export interface Outline {
  /** That of a class is its surface, since the bodies belong to other units. */
  readonly text: string;
  /** The text without the bodies of sealed functions. That of a member is empty, since its class holds it. */
  readonly surface: string;
  readonly mentions: ReadonlySet<string>;
  readonly surfaceMentions: ReadonlySet<string>;
  readonly declares: readonly string[];
  /** Those of `declares` that can be assigned. */
  readonly variables: readonly string[];
  readonly role: Role;
}

export type Role =
  /** It means the same wherever it stands: a function declaration, a type or a member. */
  | "hoisted"
  /** It sees how the statements before it narrow variables, and narrows none itself. */
  | "definition"
  /** It may narrow a variable, add a property to a function, or never end. */
  | "action"
  /** It can change the meaning of code that does not name it. */
  | "ambient";

/** Among the `mentions` when a property may be used without being spelled. */
export const COMPUTED_KEY = "[]";

const WORD = /[\p{ID_Continue}$\u200c\u200d]+/gu;
const ESCAPE = /\\u(?:\{0*([\da-f]{1,5})\}|([\da-f]{4}))/gi;

export function textOf(ts: typeof TS, node: TS.Node): string {
  return textWithout(node, ts.isClassDeclaration(node) ? sealedBodiesOf(ts, node) : []);
}

function textWithout(node: TS.Node, bodies: readonly TS.Node[]): string {
  const file = node.getSourceFile();
  const starts = [node.getStart(file, true), ...bodies.map(({ end }) => end)];
  return starts.map((start, index) => file.text.slice(start, bodies[index]?.pos ?? node.end)).join("{}");
}

/** `factories` are the names that JSX uses without spelling them. */
export function outlineOf(ts: typeof TS, node: TS.Statement | TS.ClassElement, factories: readonly string[]): Outline {
  const text = textOf(ts, node);
  const mentions = wordsOf(text, factories);
  if (ts.isClassElement(node)) {
    return { text, surface: "", mentions, surfaceMentions: new Set(), declares: [], variables: [], role: "hoisted" };
  }
  const surface = textWithout(node, sealedBodiesOf(ts, node));
  const declares = namesOf(ts, node);
  const isAssignable = ts.isVariableStatement(node) && !(node.declarationList.flags & ts.NodeFlags.Const);
  return {
    text,
    surface,
    mentions,
    surfaceMentions: wordsOf(surface, factories),
    declares,
    variables: isAssignable ? declares : [],
    role: isJavaScript(ts, node) && mayDeclareUnnamed(ts, node, surface) ? "ambient" : roleOf(ts, node),
  };
}

export function jsxFactoriesOf({ text }: TS.SourceFile, options: TS.CompilerOptions): string[] {
  const pragmas = Array.from(text.matchAll(/@jsx(?:frag)?\s+(\S+)/gi), ([, name]) => name);
  const configured = [options.jsxFactory, options.jsxFragmentFactory, options.reactNamespace];
  return ["React", "JSX", ...pragmas, ...configured].join(" ").match(WORD)!;
}

function wordsOf(text: string, factories: readonly string[]): Set<string> {
  const spelled = text.replace(ESCAPE, (_, long?: string, short?: string) =>
    String.fromCodePoint(parseInt(long ?? short!, 16)),
  );
  const words = new Set(spelled.match(WORD));
  // Compiled code uses these, and TypeScript objects to a declaration that hides one.
  const implied = [
    /<\/|\/>/.test(text) ? factories : [],
    text.includes("#") ? ["WeakMap", "WeakSet"] : [],
    words.has("super") ? ["Reflect"] : [],
  ];
  for (const name of implied.flat()) words.add(name);
  if (/\[(?!"[^"\\]*"\]|\d*\])/.test(text)) words.add(COMPUTED_KEY);
  return words;
}

/** In JavaScript, `a.b = 1` declares `a` if nothing else does. */
function mayDeclareUnnamed(ts: typeof TS, statement: TS.Statement, surface: string): boolean {
  const mayAssign = ts.isExpressionStatement(statement) && !ts.isCallExpression(statement.expression);
  return mayAssign || DECLARES_IN_JAVASCRIPT.test(surface);
}

function roleOf(ts: typeof TS, statement: TS.Statement): Role {
  switch (statement.kind) {
    case ts.SyntaxKind.FunctionDeclaration:
    case ts.SyntaxKind.InterfaceDeclaration:
    case ts.SyntaxKind.TypeAliasDeclaration:
      return "hoisted";
    case ts.SyntaxKind.ImportDeclaration:
    case ts.SyntaxKind.ImportEqualsDeclaration:
    case ts.SyntaxKind.ModuleDeclaration:
    case ts.SyntaxKind.NamespaceExportDeclaration:
      return "ambient";
    case ts.SyntaxKind.ExportDeclaration:
      return "definition";
  }
  const isDefinition = ts.isClassDeclaration(statement)
    ? !statement.members.some(ts.isClassStaticBlockDeclaration)
    : ts.isVariableStatement(statement) &&
      statement.declarationList.declarations.length === functionsOf(ts, statement).length;
  return isDefinition ? "definition" : "action";
}

function namesOf(ts: typeof TS, node: TS.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap((each) => namesOf(ts, each));
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return node.elements.flatMap((each) => namesOf(ts, each));
  }
  const { name } = node as TS.NamedDeclaration;
  return name ? namesOf(ts, name) : [];
}
