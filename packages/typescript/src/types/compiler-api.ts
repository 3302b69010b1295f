// The types of a check view, from TypeScript 5.9 or 6.
import type { TypeSystem } from "@match-syntax/checker";
import type * as TS from "typescript";
import type { CheckerQueries } from "./checker-queries.js";
import { nodesAt } from "./nodes-at.js";
import { readerFor } from "./type-reader.js";

/** `sourceFile` is the view's, in a `program` over check views. */
export function compilerApiTypes(ts: typeof TS, program: TS.Program, sourceFile: TS.SourceFile): TypeSystem {
  const checker = program.getTypeChecker();
  const reader = readerFor(checker, () => queriesOf(ts, checker));
  const nodes = (offsets: readonly number[]): TS.Node[] => nodesAt<TS.Node>(sourceFile, offsets);
  return {
    typesAt: (offsets) => nodes(offsets).map((node) => reader.read(checker.getTypeAtLocation(node))),
    declaredTypeAt(offset) {
      const node = nodes([offset])[0]!;
      const symbol = checker.getSymbolAtLocation(node);
      return reader.read(symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node));
    },
    nameOf: (symbol: TS.Symbol, offset) => checker.symbolToString(symbol, nodes([offset])[0], ts.SymbolFlags.Value),
  };
}

/** Not in the public types. It tells `true` from `false`, and the error type from `any`. */
function intrinsicNameOf(type: TS.Type): string | undefined {
  return (type as { intrinsicName?: string }).intrinsicName;
}

function queriesOf(ts: typeof TS, checker: TS.TypeChecker): CheckerQueries {
  const { TypeFlags, SymbolFlags, ElementFlags, ObjectFlags, TypeFormatFlags } = ts;
  return {
    TypeFlags,
    SymbolFlags,
    ElementFlags,
    checker,
    isError: (type: TS.Type) => (type.flags & TypeFlags.Any) !== 0 && intrinsicNameOf(type) !== "any",
    partsOf: (type: TS.UnionOrIntersectionType) => type.types,
    valueOf(type: TS.LiteralType) {
      if (type.flags & TypeFlags.BooleanLiteral) return intrinsicNameOf(type) === "true";
      const { value } = type;
      return typeof value === "object" ? BigInt(`${value.negative ? "-" : ""}${value.base10Value}`) : value;
    },
    keyOf: (type: TS.UniqueESSymbolType) => ts.unescapeLeadingUnderscores(type.escapedName),
    symbolOf: (type: TS.Type) => type.getSymbol(),
    aliasOf: ({ aliasSymbol, aliasTypeArguments = [] }: TS.Type) =>
      aliasSymbol && { name: aliasSymbol.name, typeArguments: aliasTypeArguments },
    typeOf: (symbol: TS.Symbol) => checker.getTypeOfSymbol(symbol),
    isInstanceType: (type: TS.ObjectType) =>
      (type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)) !== 0,
    baseTypesOf: (type: TS.Type) => type.getBaseTypes() ?? [],
    elementFlagsOf: (type: TS.TupleTypeReference) => (checker.isTupleType(type) ? type.target.elementFlags : undefined),
    indexesOf: (type: TS.Type) =>
      checker.getIndexInfosOfType(type).map(({ keyType, type: valueType }) => ({ keyType, valueType })),
    isFunction: (type: TS.Type) => type.getCallSignatures().length + type.getConstructSignatures().length > 0,
    constructedBy: (type: TS.Type) => type.getConstructSignatures()[0]?.getReturnType(),
    globalType: (name) => checker.resolveName(name, undefined, SymbolFlags.Type, false),
    textOf: (type: TS.Type) =>
      checker.typeToString(
        type,
        undefined,
        TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      ),
  };
}
