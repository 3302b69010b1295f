// The types of a check view, from TypeScript 7. Each question is a round trip to another process, so they go in batches.
import type { TypeSystem } from "@match-syntax/checker";
import type { Node } from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import type { CheckerQueries } from "./checker-queries.js";
import { nodesAt } from "./nodes-at.js";
import { readerFor } from "./type-reader.js";

export interface NativeProject {
  /** The user's `typescript/sync`. */
  readonly sync: typeof Sync;
  readonly api: Sync.API;
  /** From a snapshot over check views. */
  readonly project: Sync.Project;
}

export function nativeApiTypes(native: NativeProject, fileName: string): TypeSystem {
  const { checker, program } = native.project;
  const reader = readerFor(checker, () => queriesOf(native));
  return {
    typesAt: (offsets) => checker.getTypeAtPosition(fileName, offsets).map((type) => reader.read(type!)),
    declaredTypeAt(offset) {
      const symbol = checker.getSymbolAtPosition(fileName, offset);
      return reader.read(symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtPosition(fileName, offset)!);
    },
    nameOf(symbol: Sync.Symbol, offset) {
      const [node] = nodesAt<Node>(program.getSourceFile(fileName)!, [offset]);
      return checker.symbolToString(symbol, node, native.sync.SymbolFlags.Value);
    },
  };
}

/** Keeps a batch within what a call can take as arguments. */
const BATCH_SIZE = 1000;
/** A wider type, such as a DOM element, is asked about one property at a time. */
const MAX_PROPERTIES_PREFETCHED = 64;

function queriesOf({ sync, api, project: { checker } }: NativeProject): CheckerQueries {
  const { TypeFlags, SymbolFlags, ElementFlags, TypeFormatFlags } = sync;
  const symbolTypes = new Map<Sync.Symbol, Sync.Type>();
  const fetchTypesOf = (symbols: readonly Sync.Symbol[]): void => {
    const unknown = symbols.filter((symbol) => !symbolTypes.has(symbol));
    if (unknown.length > 0)
      checker.getTypeOfSymbol(unknown).forEach((type, index) => symbolTypes.set(unknown[index]!, type));
  };
  return {
    TypeFlags,
    SymbolFlags,
    ElementFlags,
    checker,
    // A type keeps the answers to these requests.
    prefetch(types: readonly Sync.Type[]) {
      for (let start = 0; start < types.length; start += BATCH_SIZE) {
        const requests = types
          .slice(start, start + BATCH_SIZE)
          .flatMap((type) => [
            type.getSymbol.gen(),
            type.getProperties.gen(),
            type.getCallSignatures.gen(),
            type.getConstructSignatures.gen(),
            type.getIndexInfos.gen(),
          ]);
        api.batch(...requests);
      }
      const properties = types.map((type) => type.getProperties());
      fetchTypesOf(properties.filter(({ length }) => length <= MAX_PROPERTIES_PREFETCHED).flat());
    },
    isError: (type: Sync.Type) => type.isErrorType(),
    partsOf: (type: Sync.UnionOrIntersectionType) => type.getTypes(),
    valueOf: (type: Sync.LiteralType) => type.value,
    keyOf: (type: Sync.UniqueESSymbolType) => type.escapedName as string,
    symbolOf: (type: Sync.Type) => type.getSymbol(),
    aliasOf(type: Sync.Type) {
      const alias = type.getAliasSymbol();
      return alias && { name: alias.name, typeArguments: type.getAliasTypeArguments() };
    },
    typeOf(symbol: Sync.Symbol) {
      fetchTypesOf([symbol]);
      return symbolTypes.get(symbol)!;
    },
    isInstanceType: (type: Sync.Type) => type.isClassOrInterface() || type.isTypeReference(),
    baseTypesOf: (type: Sync.Type) => type.getBaseTypes() ?? [],
    elementFlagsOf: (type: Sync.Type) => (type.isTupleType() ? type.getTarget().elementFlags : undefined),
    indexesOf: (type: Sync.Type) => type.getIndexInfos(),
    isFunction: (type: Sync.Type) => type.getCallSignatures().length + type.getConstructSignatures().length > 0,
    constructedBy(type: Sync.Type) {
      const [signature] = type.getConstructSignatures();
      return signature && checker.getReturnTypeOfSignature(signature);
    },
    globalType: (name) => checker.resolveName(name, SymbolFlags.Type),
    textOf: (type: Sync.Type) =>
      checker.typeToString(
        type,
        undefined,
        TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      ),
  };
}
