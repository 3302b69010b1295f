// Turns TypeScript's types into the coverage check's, for either API.
import type { Class, Member, PrimitiveMember, Token, Type, Value } from "@match-syntax/checker";
import type { CheckerQueries, RawSymbol, RawType } from "./checker-queries.js";
import { lazy, memoize } from "./lazy.js";
import { ObjectReader } from "./object-reader.js";
import { withSortedUnions } from "./type-text.js";

const readers = new WeakMap<object, TypeReader>();

/** One reader serves all the files of a checker. */
export function readerFor(checker: object, makeQueries: () => CheckerQueries): TypeReader {
  if (!readers.has(checker)) readers.set(checker, new TypeReader(makeQueries()));
  return readers.get(checker)!;
}

const valueMember = (value: Value, isIncidental = false): Member => ({ kind: "value", value, isIncidental });
const NULLISH = [null, undefined];

export class TypeReader {
  private readonly objects: ObjectReader;
  private readonly isStrict: boolean;

  constructor(private readonly queries: CheckerQueries) {
    const { checker } = queries;
    this.objects = new ObjectReader(queries, this);
    this.isStrict = !checker.isTypeAssignableTo(checker.getNullType(), checker.getStringType());
  }

  readonly read = memoize((raw: RawType): Type => this.typeOf(raw, () => [raw]));

  /** An optional property or element, when it is there. Under `exactOptionalPropertyTypes`, that is not `undefined`. */
  readonly readPresent = memoize((raw: RawType): Type => {
    const { checker, TypeFlags, partsOf } = this.queries;
    const isMissing = (part: RawType): boolean =>
      (part.flags & TypeFlags.Undefined) !== 0 && part !== checker.getUndefinedType();
    const parts = raw.flags & TypeFlags.Union ? partsOf(raw) : [raw];
    return parts.some(isMissing) ? this.typeOf(raw, () => parts.filter((part) => !isMissing(part))) : this.read(raw);
  });

  private typeOf(raw: RawType, parts: () => readonly RawType[]): Type {
    const members = lazy(() => this.membersOf(parts()));
    const text = lazy(() => withSortedUnions(this.queries.textOf(raw)));
    const constructs = lazy(() => this.objects.classOf(raw));
    return {
      isError: this.queries.isError(raw),
      get members(): readonly Member[] {
        return members();
      },
      get text(): string {
        return text();
      },
      get constructs(): Class | undefined {
        return constructs();
      },
    };
  }

  private membersOf(types: readonly RawType[]): Member[] {
    const { TypeFlags } = this.queries;
    const parts = [...new Set(types.flatMap((type) => this.unionPartsOf(type)))];
    this.queries.prefetch?.(parts.filter((part) => part.flags & (TypeFlags.Object | TypeFlags.Intersection)));
    const members = parts.flatMap(this.membersOfPart);
    if (this.isStrict || members.length === 0) return members;
    // Without `strictNullChecks`, every type holds these, and TypeScript drops them from unions.
    const unnamed = NULLISH.filter(
      (value) => !members.some((member) => member.kind === "value" && member.value === value),
    );
    return [...members, ...unnamed.map((value) => valueMember(value, true))];
  }

  /** With each generic type replaced by its constraint. */
  private unionPartsOf(type: RawType): readonly RawType[] {
    const { checker, TypeFlags, partsOf, aliasOf } = this.queries;
    if (type.flags & TypeFlags.Union) return partsOf(type).flatMap((part) => this.unionPartsOf(part));
    const factors = type.flags & TypeFlags.Intersection ? partsOf(type) : [type];
    // `Uppercase<string>` is flagged as generic too, and its constraint is all of `string`. Unlike `Uppercase<T>`, it holds "".
    const isFixedMapping = (factor: RawType): boolean =>
      (factor.flags & TypeFlags.StringMapping) !== 0 &&
      checker.isTypeAssignableTo(checker.getStringLiteralType(""), factor);
    if (factors.some((factor) => factor.flags & TypeFlags.Instantiable && !isFixedMapping(factor))) {
      const constraint = checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
      if (constraint !== type) return this.unionPartsOf(constraint);
    }
    // Mapping would hide that `Readonly<Date>` is a `Date`, and that `Readonly<T>` is a union.
    const alias = type.flags & TypeFlags.Object ? aliasOf(type) : undefined;
    return alias?.name === "Readonly" && alias.typeArguments[0] ? this.unionPartsOf(alias.typeArguments[0]) : [type];
  }

  private readonly membersOfPart = memoize((type: RawType): readonly Member[] => {
    const { checker, TypeFlags, partsOf } = this.queries;
    if (type.flags & TypeFlags.Never) return [];
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) {
      const nullish = NULLISH.map((value) => valueMember(value));
      return [...nullish, ...this.primitives().flatMap(({ members }) => members), ...this.objects.anyObject()];
    }
    const isIntersection = (type.flags & TypeFlags.Intersection) !== 0;
    if (isIntersection && checker.isTypeAssignableTo(type, checker.getNeverType())) return [];
    // A brand is read as its primitive.
    return this.primitiveMembersOf(isIntersection ? partsOf(type) : [type]) ?? this.objectMembersOf(type);
  });

  private primitiveMembersOf(factors: readonly RawType[]): Member[] | undefined {
    const { checker, TypeFlags: Flags, SymbolFlags, symbolOf, valueOf, keyOf } = this.queries;
    const find = (flags: number): RawType | undefined => factors.find((factor) => factor.flags & flags);
    const primitive = (name: PrimitiveMember["typeof"]): PrimitiveMember => ({
      kind: "primitive",
      typeof: name,
      isIncidental: false,
    });

    const literal = find(Flags.StringLiteral | Flags.NumberLiteral | Flags.BigIntLiteral | Flags.BooleanLiteral);
    if (literal) {
      const declaration = literal.flags & Flags.EnumLiteral ? symbolOf(literal) : undefined;
      return [{ kind: "value", value: valueOf(literal), declaration, isIncidental: false }];
    }
    const unique = find(Flags.UniqueESSymbol | Flags.Enum);
    if (unique) {
      const declaration = symbolOf(unique)!;
      const named = (token: Token): Member => ({
        kind: "value",
        value: this.tokenOf(declaration, token),
        declaration,
        isIncidental: false,
      });
      if (unique.flags & Flags.UniqueESSymbol) return [named({ typeof: "symbol", key: keyOf(unique) })];
      if (!(declaration.flags & SymbolFlags.EnumMember)) return [primitive("number")];
      // A computed enum member may equal any number.
      return [named({ typeof: "number" }), { ...primitive("number"), isIncidental: true }];
    }
    const templates = factors.filter((factor) => factor.flags & (Flags.TemplateLiteral | Flags.StringMapping));
    if (templates.length > 0) {
      const admits = memoize((text: string) =>
        templates.every((template) => checker.isTypeAssignableTo(checker.getStringLiteralType(text), template)),
      );
      return [{ ...primitive("string"), admits }];
    }
    if (find(Flags.Null)) return [valueMember(null)];
    if (find(Flags.Undefined | Flags.Void)) return [valueMember(undefined)];
    if (find(Flags.String)) return [primitive("string")];
    if (find(Flags.Number)) return [primitive("number")];
    if (find(Flags.BigInt)) return [primitive("bigint")];
    if (find(Flags.ESSymbol)) return [primitive("symbol")];
    return undefined;
  }

  private readonly tokens = new Map<RawSymbol, Token>();

  private tokenOf(declaration: RawSymbol, token: Token): Token {
    if (!this.tokens.has(declaration)) this.tokens.set(declaration, token);
    return this.tokens.get(declaration)!;
  }

  /** `{}` names the primitives as much as the objects. Other object types only let some in. */
  private objectMembersOf(type: RawType): Member[] {
    const { checker } = this.queries;
    const members = this.objects.membersOf(type);
    const isAnything = members[0]!.isOpen;
    const primitives = this.primitives()
      .filter(({ raw, wrapper }) => this.objects.hasOnlyKeysOf(type, wrapper) && checker.isTypeAssignableTo(raw, type))
      .flatMap((primitive) => primitive.members.map((member) => ({ ...member, isIncidental: !isAnything })));
    return [...members, ...primitives];
  }

  private readonly primitives = lazy(() => {
    const { checker } = this.queries;
    const all = {
      String: checker.getStringType(),
      Number: checker.getNumberType(),
      BigInt: checker.getBigIntType(),
      Boolean: checker.getBooleanType(),
      Symbol: checker.getESSymbolType(),
    };
    return Object.entries(all).map(([wrapper, raw]) => ({
      wrapper,
      raw,
      members: this.unionPartsOf(raw).flatMap(this.membersOfPart),
    }));
  });
}
