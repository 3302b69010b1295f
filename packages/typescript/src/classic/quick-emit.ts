// Emit works out the type of every property access, in case it is a member of a const enum. That would check the
// runtime views all over again, so it is asked only where the answer can matter.
import { emitResolverOf, type Program, type TypeScript } from "./internals.js";

const CONST_ENUM = /\bconst\s*(\senum\b|\/[*/])/;

export function withoutNeedlessTypes(ts: TypeScript, program: Program): Program {
  const texts = program.getSourceFiles().flatMap(({ text }) => (CONST_ENUM.test(text) ? [text] : []));
  const words = new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
  const checker = program.getTypeChecker();
  const resolver = emitResolverOf(program);
  const { getConstantValue, markLinkedReferences } = resolver;

  // A member can be inlined only if some file with a const enum mentions its name.
  resolver.getConstantValue = (node) => {
    const isPlain = ts.isPropertyAccessExpression(node) && /^\w+$/.test(node.name.text) && !words.has(node.name.text);
    return isPlain || (texts.length === 0 && !ts.isEnumMember(node)) ? undefined : getConstantValue(node);
  };

  // `a.b` can keep an import alive only if `a` is imported.
  resolver.markLinkedReferences = (node) => {
    const owner = ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression) && node.expression;
    if (!owner || checker.resolveName(owner.text, owner, ts.SymbolFlags.Alias, false)) markLinkedReferences(node);
  };
  return program;
}
