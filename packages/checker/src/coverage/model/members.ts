// Questions about types that need nothing but the `TypeSystem`.
import type { TypeofName } from "@match-syntax/compiler";
import { cached, distinct, sortedNames } from "../collections.js";
import type { Class, Elements, Member, ObjectMember, Type, Value, ValueMember } from "../type-system.js";

/** A property that does not exist. It reads as `undefined`. */
export const ABSENT: ValueMember = { kind: "value", value: undefined, isIncidental: false };

function typeFrom(members: readonly Member[], text: () => string, isError = false): Type {
  return {
    members,
    isError,
    get text() {
      return text();
    },
  };
}

export const ONLY_ABSENT = typeFrom([ABSENT], () => "undefined");
const NOTHING: ReadonlySet<never> = new Set();

/** The type of the operands of `match (a, b)`. */
export function tupleOf(types: readonly Type[]): Type {
  const fields = new Map(types.map((type, index) => [String(index), type])).set("length", literalType(types.length));
  const tuple: ObjectMember = {
    kind: "object",
    form: "array",
    isIncidental: false,
    isOpen: false,
    keys: [...fields.keys()],
    field: (key) => (fields.has(key) ? { type: fields.get(key)!, isOptional: false } : undefined),
    elements: { prefix: types, rest: undefined, suffix: [], minLength: types.length },
    class: undefined,
    lineage: NOTHING,
    isComparableTo: () => false,
  };
  return typeFrom([tuple], () => `[${types.map((type) => type.text).join(", ")}]`);
}

export function literalType(value: number): Type {
  return typeFrom([{ kind: "value", value, isIncidental: false }], () => String(value));
}

export function unionOf(types: readonly Type[]): Type {
  const parts = distinct(types);
  if (parts.length === 1) return parts[0]!;
  const text = (): string => sortedNames(parts.map((part) => part.text)).join(" | ");
  return typeFrom(
    distinct(parts.flatMap((part) => part.members)),
    text,
    parts.some((part) => part.isError),
  );
}

export function typeofMember(member: Member): TypeofName | "null" | "undefined" {
  if (member.kind === "object") return member.form === "function" ? "function" : "object";
  return member.kind === "primitive" ? member.typeof : typeofValue(member.value);
}

export function typeofValue(value: Value): TypeofName | "null" | "undefined" {
  return value === null ? "null" : typeof value === "object" ? value.typeof : typeof value;
}

export function isNullish(member: Member): boolean {
  return member.kind === "value" && (member.value === null || member.value === undefined);
}

/** The members that the type names. */
export function namedMembers(type: Type): Member[] {
  return type.members.filter((member) => !member.isIncidental);
}

export function objectsOf(type: Type): ObjectMember[] {
  return namedMembers(type).filter((member) => member.kind === "object");
}

/** Whether a key such as `__brand` or `~variance` is likely there to mark the type, and not to hold data. */
export function isMarker(key: string): boolean {
  return key.startsWith("_") || key.startsWith("~");
}

const withAbsence = new WeakMap<Type, Type>();

/** What reading `key` can give, with `ABSENT` where the property may not exist. */
export function fieldType(member: ObjectMember, key: string): Type {
  const field = member.field(key);
  if (!field) return ONLY_ABSENT;
  const { type, isOptional } = field;
  if (!isOptional) return type;
  return cached(withAbsence, type, () => typeFrom([...type.members, ABSENT], () => type.text, type.isError));
}

/** The values of a field that is always there and holds only literals, as a discriminant does. */
export function literalsAt(member: ObjectMember, key: string): ValueMember[] | undefined {
  const field = member.field(key);
  const members = field && !field.isOptional ? namedMembers(field.type) : [];
  const literals = members.filter((inner) => inner.kind === "value");
  return literals.length > 0 && literals.length === members.length ? literals : undefined;
}

/** The strings that a discriminant can hold. */
export function namesAt(member: ObjectMember, key: string): string[] {
  return (literalsAt(member, key) ?? []).map(({ value }) => value).filter((value) => typeof value === "string");
}

export function maxLengthOf({ prefix, rest }: Elements): number {
  return rest ? Infinity : prefix.length;
}

export function elementType({ prefix, rest, suffix }: Elements, index: number, length: number): Type {
  return prefix[index] ?? suffix[index - (length - suffix.length)] ?? rest!;
}

/** Whether a value of `member` can be an instance of a class that it is not declared to extend. */
export function mayBeInstance(member: ObjectMember, { instance }: Class): boolean {
  if (member.form !== instance.form) return false;
  if (member.isOpen || (member.class && instance.lineage.has(member.class))) return true;
  if (member.isComparableTo(instance)) return true;
  // A subclass could add what an interface asks for, but hardly join a tagged union.
  return !member.class && !member.keys.some((key) => namesAt(member, key).length === 1);
}

/** The values of `member` that are instances of a class. */
export function narrowTo(member: ObjectMember, { declaration, instance }: Class): ObjectMember {
  if (member.lineage.has(declaration)) return member;
  return {
    kind: "object",
    form: member.form,
    isIncidental: true,
    isOpen: false,
    keys: distinct([...instance.keys, ...member.keys]),
    field: (key) => instance.field(key) ?? (member.isOpen ? undefined : member.field(key)),
    elements: instance.elements,
    class: declaration,
    lineage: new Set([...instance.lineage, ...member.lineage]),
    isComparableTo: (other) => instance.isComparableTo(other),
  };
}
