// All that the coverage check knows of types. A type is a list of members, and each of its values is in one of them.
// The properties below may be computed when first read.
import type { Primitive, TypeofName } from "@match-syntax/compiler";

/** The types of one check view. Asked twice for one type, it gives the same object. */
export interface TypeSystem {
  /** The type of the identifier at each offset of the view. */
  typesAt(offsets: readonly number[]): Type[];
  /** The type that the variable at an offset is declared with, before any narrowing. */
  declaredTypeAt(offset: number): Type;
  /** How code at `offset` refers to a declaration: `Color.Red`, `geo.Point`. */
  nameOf(declaration: Declaration, offset: number): string;
}

/** A class, an enum member or a unique symbol. Only its identity counts. */
export type Declaration = object;

export interface Type {
  /** Empty for `never`. A type parameter has those of its constraint; `unknown` and `any` have one of each kind. */
  readonly members: readonly Member[];
  /** Whether TypeScript could not work the type out, and has said so. */
  readonly isError: boolean;
  /** For messages; the same in every version of TypeScript. */
  readonly text: string;
  /** What `instanceof` tests for, when this is the type of a class. */
  readonly constructs?: Class | undefined;
}

export interface Class {
  readonly declaration: Declaration;
  readonly instance: ObjectMember;
}

export type Member = ValueMember | PrimitiveMember | ObjectMember;

interface MemberBase {
  /**
   * The type admits these values without naming them: a string in `{ length: number }`, or `null` anywhere when
   * `strictNullChecks` is off. They can reach an arm, but they need none.
   */
  readonly isIncidental: boolean;
}

/** One value that only its declaration names: a unique symbol, or an enum member that is computed. */
export interface Token {
  readonly typeof: "symbol" | "number";
  /** What `ObjectMember.field` calls the property that a symbol is the key of. */
  readonly key?: string;
}

export type Value = Primitive | Token;

export interface ValueMember extends MemberBase {
  readonly kind: "value";
  readonly value: Value;
  readonly declaration?: Declaration | undefined;
}

export interface PrimitiveMember extends MemberBase {
  readonly kind: "primitive";
  readonly typeof: Extract<TypeofName, "string" | "number" | "bigint" | "symbol">;
  /** For a template literal type, which holds only some strings. */
  readonly admits?: ((text: string) => boolean) | undefined;
}

export interface ObjectMember extends MemberBase {
  readonly kind: "object";
  readonly form: "plain" | "function" | "array" | "typed-array";
  /** Whether the type leaves its other properties unknown, as `object` does. Otherwise they count as absent. */
  readonly isOpen: boolean;
  /** The declared properties that are named by strings and are not methods. */
  readonly keys: readonly string[];
  /** A declared property, or one that an index signature allows. */
  field(key: string): Field | undefined;
  /** Present for arrays and typed arrays. */
  readonly elements: Elements | undefined;
  /** The class that the type names, if it names one. */
  readonly class: Declaration | undefined;
  /** Every class that its values are declared to be instances of. */
  readonly lineage: ReadonlySet<Declaration>;
  /** Whether either type is assignable to the other. */
  isComparableTo(other: ObjectMember): boolean;
}

export interface Field {
  readonly type: Type;
  readonly isOptional: boolean;
}

/** `[...prefix, ...rest[], ...suffix]`. Elements of `prefix` from `minLength` on are optional. */
export interface Elements {
  readonly prefix: readonly Type[];
  readonly rest: Type | undefined;
  readonly suffix: readonly Type[];
  readonly minLength: number;
}
