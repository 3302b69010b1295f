// The questions that both of TypeScript's APIs can answer. The adapters hide where those differ.
import type { Primitive } from "@match-syntax/compiler";

export interface RawType {
  readonly flags: number;
}

export interface RawSymbol {
  readonly name: string;
  readonly flags: number;
}

type Flags<Name extends string> = Readonly<Record<Name, number>>;

/** The numbers differ between versions. */
export interface Enums {
  readonly TypeFlags: Flags<
    | "Any"
    | "Unknown"
    | "Never"
    | "Void"
    | "Undefined"
    | "Null"
    | "String"
    | "Number"
    | "BigInt"
    | "ESSymbol"
    | "UniqueESSymbol"
    | "StringLiteral"
    | "NumberLiteral"
    | "BigIntLiteral"
    | "BooleanLiteral"
    | "Enum"
    | "EnumLiteral"
    | "TemplateLiteral"
    | "StringMapping"
    | "NonPrimitive"
    | "Object"
    | "Union"
    | "Intersection"
    | "Instantiable"
  >;
  readonly SymbolFlags: Flags<"Optional" | "Method" | "Class" | "Interface" | "Variable" | "EnumMember">;
  readonly ElementFlags: Flags<"Required" | "Optional" | "Variable" | "Variadic">;
}

/** The methods that the two checkers have in common. */
export interface Checker {
  getBaseConstraintOfType(type: RawType): RawType | undefined;
  getPropertiesOfType(type: RawType): readonly RawSymbol[];
  getTypeArguments(type: RawType): readonly RawType[];
  getDeclaredTypeOfSymbol(symbol: RawSymbol): RawType;
  isTypeAssignableTo(source: RawType, target: RawType): boolean;
  getStringLiteralType(value: string): RawType;
  getStringType(): RawType;
  getNumberType(): RawType;
  getBigIntType(): RawType;
  getBooleanType(): RawType;
  getESSymbolType(): RawType;
  getNullType(): RawType;
  getUndefinedType(): RawType;
  getUnknownType(): RawType;
  getNeverType(): RawType;
}

export interface CheckerQueries extends Enums {
  readonly checker: Checker;
  /** Says that the properties, signatures and indexes of these object types will be asked for. */
  prefetch?(types: readonly RawType[]): void;
  isError(type: RawType): boolean;
  /** Of a union or an intersection. */
  partsOf(type: RawType): readonly RawType[];
  /** Of a literal type. */
  valueOf(type: RawType): Primitive;
  /** The name of the property that a unique symbol is the key of. */
  keyOf(type: RawType): string;
  symbolOf(type: RawType): RawSymbol | undefined;
  aliasOf(type: RawType): { name: string; typeArguments: readonly RawType[] } | undefined;
  typeOf(symbol: RawSymbol): RawType;
  /** Whether an object type is a class's or an interface's own, rather than `typeof C` or a literal. */
  isInstanceType(type: RawType): boolean;
  /** Of the declared type of a class or an interface. */
  baseTypesOf(type: RawType): readonly RawType[];
  /** Undefined for what is not a tuple. */
  elementFlagsOf(type: RawType): readonly number[] | undefined;
  indexesOf(type: RawType): readonly { keyType: RawType; valueType: RawType }[];
  /** Whether it has a call or a construct signature. */
  isFunction(type: RawType): boolean;
  /** What `new` gives. */
  constructedBy(type: RawType): RawType | undefined;
  globalType(name: string): RawSymbol | undefined;
  /** In full. */
  textOf(type: RawType): string;
}
