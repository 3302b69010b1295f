// Picks the fields that tell one member of a union from the others.
import { distinct } from "../collections.js";
import { candidatesFor } from "../model/candidates.js";
import { literalsAt } from "../model/members.js";
import type { Pattern } from "../model/pattern.js";
import type { Member, ObjectMember, Type } from "../type-system.js";

export interface Identity {
  /** Keys that hold literals which other members do not. */
  readonly discriminants: readonly string[];
  /** Keys that other members lack. */
  readonly ownKeys: readonly string[];
  /** The members that those keys do not rule out. */
  readonly rivals: readonly ObjectMember[];
}

export function identify(member: ObjectMember, type: Type, preferredKeys: readonly string[]): Identity {
  const required = distinct([...preferredKeys, ...member.keys]).filter(
    (key) => member.field(key)?.isOptional === false,
  );
  const isRival = (other: Member): other is ObjectMember =>
    other.kind === "object" && other !== member && !other.isIncidental;
  const keys: string[] = [];
  let rivals: ObjectMember[] | undefined;

  const tryKey = (key: string, pattern: Pattern): void => {
    const alike = candidatesFor({ kind: "shape", head: { kind: "object" }, fields: [{ key, pattern }] }, type);
    const isAlike = new Set(alike);
    const rulesOutSome = (rivals ?? type.members).some((other) => isRival(other) && !isAlike.has(other));
    if (rulesOutSome) keys.push(key);
    rivals = rivals ? rivals.filter((other) => isAlike.has(other)) : alike.filter(isRival);
  };

  for (const key of required) {
    const literals = rivals?.length === 0 ? undefined : literalsAt(member, key);
    // A `boolean` that only this member has is plain data.
    const isShared = (): boolean => type.members.some((other) => isRival(other) && other.field(key));
    if (!literals || (literals.length > 1 && !isShared())) continue;
    tryKey(key, { kind: "or", alternatives: literals.map(({ value }) => ({ kind: "value", value })) });
  }
  const discriminants = [...keys];
  for (const key of required) if (rivals?.length !== 0 && !keys.includes(key)) tryKey(key, { kind: "present" });
  return { discriminants, ownKeys: keys.slice(discriminants.length), rivals: rivals ?? type.members.filter(isRival) };
}
