import { code, type Code } from "../text/code.js";

/** A subject, or a part of one. TypeScript narrows the reference to it. */
export interface Place {
  /** Equal for equal places, and a prefix of the `id` of each place inside. */
  readonly id: string;
  readonly parent: Place | undefined;
  /** The expression between the brackets. */
  readonly key: string;
  /** The same, with the user's field name copied. */
  readonly linkedKey: Code;
  /** "from-end" when the key stands for an index counted from the end, which no type can name. */
  readonly kind: "fixed" | "computed" | "from-end";
}

/** The expressions for the places where references start, by `id`. */
export type Roots = ReadonlyMap<string, Code>;

export function rootPlace(name: string): Place {
  return { id: `${name}\n`, parent: undefined, key: "", linkedKey: "", kind: "fixed" };
}

export function childPlace(parent: Place, key: string, kind: Place["kind"] = "fixed", linkedKey: Code = key): Place {
  return { id: `${parent.id}${key}\n`, parent, key, linkedKey, kind };
}

export function isWithin(place: Place, outer: Place): boolean {
  return place.id.startsWith(outer.id);
}

/** The place and those around it, innermost first. */
export function lineageOf(place: Place): Place[] {
  const lineage = [];
  for (let next: Place | undefined = place; next; next = next.parent) lineage.push(next);
  return lineage;
}

export function rootOf(place: Place): Place {
  return place.parent ? rootOf(place.parent) : place;
}

export function isReachable(place: Place, roots: Roots): boolean {
  return roots.has(place.id) || (!!place.parent && isReachable(place.parent, roots));
}

/** Brackets, unlike a dot, give `never` for a field of `never`. */
export function referenceTo(place: Place, roots: Roots): Code {
  return roots.get(place.id) ?? code`${referenceTo(place.parent!, roots)}[${place.linkedKey}]`;
}
