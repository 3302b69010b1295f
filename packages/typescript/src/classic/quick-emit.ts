// Emit works out the type of every property access, in case it is a member of a const enum. That would check the
// runtime views all over again, so it is asked only where the answer can matter.
import type * as TS from "typescript";
import { emitResolverOf, type Program, type TypeScript } from "./internals.js";

const CONST_ENUM = /\bconst\s*(\senum\b|\/[*/])/;

export function withoutNeedlessTypes(ts: TypeScript, program: Program): Program {
  const texts = program.getSourceFiles().flatMap(({ text }) => (CONST_ENUM.test(text) ? [text] : []));
  const words = new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
  const resolver = emitResolverOf(program);
  const { getConstantValue, markLinkedReferences } = resolver;

  // A member can be inlined only if some file with a const enum mentions its name.
  resolver.getConstantValue = (node) => {
    const isPlain = ts.isPropertyAccessExpression(node) && /^\w+$/.test(node.name.text) && !words.has(node.name.text);
    return isPlain || (texts.length === 0 && !ts.isEnumMember(node)) ? undefined : getConstantValue(node);
  };

  // A name, or a property of it, can keep an import alive only if an import of that file has the name.
  // The nodes come in order, so each follows the top-level statement that holds it.
  let file: TS.SourceFile | undefined;
  let imported: ReadonlySet<string> | undefined;
  resolver.markLinkedReferences = (node) => {
    if (ts.isSourceFile(node.parent) && node.parent !== file) imported = importedNames(ts, (file = node.parent));
    const name = ts.isPropertyAccessExpression(node) ? node.expression : node;
    const mayBeImported = !imported || !ts.isIdentifier(name) || imported.has(name.text);
    if (mayBeImported && !isMistakenForUse(ts, node)) markLinkedReferences(node);
  };
  return program;
}

/** Undefined for a file with a namespace, which may hold imports of its own. */
function importedNames(ts: TypeScript, { statements }: TS.SourceFile): Set<string> | undefined {
  if (statements.some(ts.isModuleDeclaration)) return undefined;
  const names = new Set<string>();
  const visit = (node: TS.Node): void =>
    void (ts.isIdentifier(node) ? names.add(node.text) : ts.forEachChild(node, visit));
  statements.filter((each) => ts.isImportDeclaration(each) || ts.isImportEqualsDeclaration(each)).forEach(visit);
  return names;
}

/** Under `noCheck`, TypeScript counts `<form>` and the right side of `export import A = B.C` as uses. A check does not. */
function isMistakenForUse(ts: TypeScript, node: TS.Node): boolean {
  let { parent } = node;
  if (ts.isIdentifier(node) && (parent as TS.JsxOpeningElement).tagName === node) return /^[a-z]/.test(node.text);
  while (ts.isQualifiedName(parent)) parent = parent.parent;
  return ts.isImportEqualsDeclaration(parent);
}
