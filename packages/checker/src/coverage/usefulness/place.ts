import { cached } from "../collections.js";
import type { Type } from "../type-system.js";

/** The subject, or a field or element at any depth in it, with the type that it has in the cases chosen so far. */
export class Place {
  private readonly children = new Map<string, Map<Type, Place>>();

  constructor(
    readonly type: Type,
    readonly parent?: Place,
    readonly key = "",
  ) {}

  /** Cases that give a field the same type share its place, so what remains of them is explored once. */
  child(key: string, type: Type): Place {
    const byType = cached(this.children, key, () => new Map());
    return cached(byType, type, () => new Place(type, this, key));
  }
}
