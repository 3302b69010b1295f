// What one top-level statement of a view can mean to the others. It goes by spelling, so "mentions" means "may use".
import type * as TS from "typescript";

export interface Outline {
  readonly text: string;
  /** The text without the bodies of functions that state their return type, which no other code can see into. */
  readonly surface: string;
  readonly mentions: ReadonlySet<string>;
  readonly surfaceMentions: ReadonlySet<string>;
  readonly declares: readonly string[];
  /** Those of `declares` that can be assigned. */
  readonly variables: readonly string[];
  readonly role: Role;
}

export type Role =
  /** It means the same wherever it stands: a function declaration or a type. */
  | "hoisted"
  /** It sees how the statements before it narrow variables, and narrows none itself. */
  | "definition"
  /** It may narrow a variable, add a property to a function, or never end. */
  | "action"
  /** It can change the meaning of code that does not name it. */
  | "ambient";

const WORD = /[\p{ID_Continue}$\u200c\u200d]+/gu;
const ESCAPE = /\\u(?:\{0*([\da-f]{1,5})\}|([\da-f]{4}))/gi;

export function textOf(statement: TS.Statement, file: TS.SourceFile): string {
  return file.text.slice(statement.getStart(file, true), statement.end);
}

/** `factories` are the names that JSX uses without spelling them. */
export function outlineOf(ts: typeof TS, statement: TS.Statement, factories: readonly string[]): Outline {
  const file = statement.getSourceFile();
  const text = textOf(statement, file);
  let surface = "";
  let start = statement.getStart(file, true);
  for (const { type, body } of functionsOf(ts, statement)) {
    if (!type || !body) continue;
    surface += `${file.text.slice(start, body.pos)}{}`;
    start = body.end;
  }
  surface += file.text.slice(start, statement.end);

  const declares = namesOf(ts, statement);
  const isAssignable = ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.Const);
  return {
    text,
    surface,
    mentions: wordsOf(text, factories),
    surfaceMentions: wordsOf(surface, factories),
    declares,
    variables: isAssignable ? declares : [],
    role: roleOf(ts, statement),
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
  return words;
}

function functionsOf(ts: typeof TS, statement: TS.Statement): readonly TS.FunctionLikeDeclaration[] {
  if (ts.isFunctionDeclaration(statement)) return [statement];
  if (ts.isClassDeclaration(statement)) {
    return statement.members.flatMap((member) => {
      if (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) return member;
      return ts.isPropertyDeclaration(member) ? initialFunctionOf(ts, member) : [];
    });
  }
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap((each) => initialFunctionOf(ts, each));
}

function initialFunctionOf(ts: typeof TS, { initializer }: { initializer?: TS.Node }): TS.FunctionLikeDeclaration[] {
  return initializer && (ts.isArrowFunction(initializer) || ts.isFunctionExpression(initializer)) ? [initializer] : [];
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
