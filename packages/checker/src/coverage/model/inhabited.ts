// Which members have values at all. `Err` in `Result<T, never>` has none, so it needs no arm.
import { cached } from "../collections.js";
import type { Member, Type } from "../type-system.js";
import { isMarker } from "./members.js";

// Types can be endless, and asking about each of their parts is slow. Past these bounds, a member has values.
const MAX_DEPTH = 4;
const MAX_KEYS = 32;

const inhabited = new WeakMap<Type, readonly Member[]>();
const emptiness = Array.from({ length: MAX_DEPTH }, () => new WeakMap<Member, boolean>());

export function inhabitedMembers(type: Type): readonly Member[] {
  return cached(inhabited, type, () => type.members.filter((member) => !isEmptyMember(member, 0)));
}

export function isEmpty(type: Type, depth = 0): boolean {
  return type.members.every((member) => isEmptyMember(member, depth));
}

export function isEmptyMember(member: Member, depth = 0): boolean {
  if (member.kind !== "object" || depth === MAX_DEPTH) return false;
  return cached(emptiness[depth]!, member, () => {
    const { elements, keys } = member;
    if (elements) {
      const required = [...elements.prefix.slice(0, elements.minLength), ...elements.suffix];
      return required.some((type) => isEmpty(type, depth + 1));
    }
    if (keys.length > MAX_KEYS) return false;
    return keys.some((key) => {
      const field = isMarker(key) ? undefined : member.field(key);
      return field !== undefined && !field.isOptional && isEmpty(field.type, depth + 1);
    });
  });
}
