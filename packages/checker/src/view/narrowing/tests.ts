// A pattern as a tree of simple tests on places, which is what TypeScript can narrow by.
import type { BindingPattern } from "@match-syntax/compiler";
import type { Place } from "./places.js";

export type Test = Atom | Capture | Group;

export interface Group {
  readonly kind: "all" | "any";
  readonly parts: readonly Test[];
}

export type Atom = { readonly place: Place } & (
  | { readonly kind: "equals"; readonly values: readonly Value[] }
  /** `name` is a result of `typeof`. "object" leaves out null. */
  | { readonly kind: "typeof"; readonly name: string }
  | { readonly kind: "nonNull" | "nonUndefined" | "nonPrimitive" | "array" | "list" }
  /** `isAlone` when no test of the field's value follows. */
  | { readonly kind: "has"; readonly field: Place; readonly isAlone?: boolean }
  | { readonly kind: "instance"; readonly constructorName: string }
  | { readonly kind: "size"; readonly size: number; readonly isOpen: boolean }
  /** `bounds` is the test as the helpers read it, or undefined when they cannot tell what is inside. */
  | { readonly kind: "range"; readonly types: readonly string[]; readonly bounds: string | undefined }
  /** Always passes: the element is there. `after` elements follow it, when it is counted from the end. */
  | { readonly kind: "element"; readonly after: number | undefined }
  /** Always passes: the field is named, for an editor to find. */
  | { readonly kind: "mention" }
);

export interface Value {
  readonly text: string;
  readonly isLiteral: boolean;
}

/** Always passes, and binds a name. */
export interface Capture {
  readonly kind: "capture";
  readonly binding: BindingPattern;
  readonly place: Place;
  readonly source: CaptureSource;
}

export type CaptureSource =
  | { readonly kind: "place" | "undefined" }
  /** The field at the place, which its owner may lack. */
  | { readonly kind: "field"; readonly hasFallback: boolean }
  | { readonly kind: "slice"; readonly front: number; readonly back: number }
  | { readonly kind: "other-fields"; readonly fields: readonly Place[] }
  | { readonly kind: "tuple"; readonly items: readonly Place[] };

export const UNDEFINED = "void 0";

export function isGroup(test: Test): test is Group {
  return test.kind === "all" || test.kind === "any";
}

export function canFail(test: Test): test is Atom | Group {
  return test.kind !== "capture" && test.kind !== "element" && test.kind !== "mention";
}

export function all(parts: readonly Test[]): Group {
  const flat: Test[] = [];
  for (const part of parts) {
    if (part.kind !== "all") flat.push(part);
    else for (const inner of part.parts) flat.push(inner);
  }
  return { kind: "all", parts: flat };
}

export function leavesOf(test: Test, leaves: (Atom | Capture)[] = []): (Atom | Capture)[] {
  if (!isGroup(test)) leaves.push(test);
  else for (const part of test.parts) leavesOf(part, leaves);
  return leaves;
}

/** Equal for atoms that test the same. */
export function idOf(atom: Atom): string {
  return JSON.stringify(atom.kind === "has" ? atom.field.id : { ...atom, place: atom.place.id });
}

/** Joins the lists that differ only in the value that their last atom compares with. */
export function mergeValues(lists: readonly (readonly Atom[])[]): Atom[][] {
  const merged: Atom[][] = [];
  const valuesByStart = new Map<string, Value[]>();
  for (const atoms of lists) {
    const last = atoms.at(-1);
    if (last?.kind !== "equals") {
      merged.push([...atoms]);
      continue;
    }
    const start = atoms.slice(0, -1);
    const id = start.map(idOf).join() + last.place.id;
    let values = valuesByStart.get(id);
    if (!values) {
      valuesByStart.set(id, (values = []));
      merged.push([...start, { ...last, values }]);
    }
    for (const value of last.values) values.push(value);
  }
  return merged;
}

/** The same test, which first rules out `null` and `undefined` at `place` if it only passes objects there. */
export function sayingNonNull(test: Test, place: Place): Test {
  const needsObject = (part: Test): boolean => {
    if (isGroup(part)) return part.kind === "all" ? part.parts.some(needsObject) : part.parts.every(needsObject);
    return part.place.id === place.id && ["has", "list", "array", "nonPrimitive"].includes(part.kind);
  };
  return needsObject(test) ? all([{ kind: "nonNull", place }, test]) : test;
}
