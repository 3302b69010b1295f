// What the earlier unguarded arms took, as rows: lists of atoms that no later value passes all of.
import { canFail, idOf, isGroup, mergeValues, type Atom, type Test } from "./tests.js";

export type Row = readonly Atom[];

// A longer row, or nested alternatives that would make more rows, are not subtracted from later arms.
const MOST_ATOMS = 48;
const MOST_ROWS_OF_PRODUCT = 16;

export function rowsOf(test: Test): Row[] {
  if (!canFail(test)) return [[]];
  if (!isGroup(test)) return [[test]];
  const parts = test.parts.map(rowsOf);
  if (test.kind === "any") return parts.flat();
  let rows: Atom[][] = [[]];
  for (const choices of parts) {
    if (rows.length > 1 && choices.length > 1 && rows.length * choices.length > MOST_ROWS_OF_PRODUCT) return [];
    const longer: Atom[][] = [];
    for (const row of rows) {
      for (const choice of choices) if (row.length + choice.length <= MOST_ATOMS) longer.push([...row, ...choice]);
    }
    rows = longer;
  }
  return rows;
}

export class Rows {
  /** By the place of the first literal that they compare with, then by that literal. */
  readonly #byLiteral = new Map<string, Map<string, Row[]>>();
  readonly #others: Row[] = [];

  /** Whether a row takes every value. */
  isAll = false;

  get isEmpty(): boolean {
    return this.#byLiteral.size === 0 && this.#others.length === 0;
  }

  add(test: Test): void {
    for (const row of rowsOf(test)) {
      this.isAll ||= row.length === 0;
      const atom = row.find(comparesLiterals);
      if (!atom) {
        this.#others.push(row);
        continue;
      }
      const byValue = this.#byLiteral.get(atom.place.id) ?? new Map<string, Row[]>();
      this.#byLiteral.set(atom.place.id, byValue);
      for (const value of atom.values) {
        const rows = byValue.get(value.text) ?? [];
        byValue.set(value.text, rows);
        rows.push(row.map((other) => (other === atom ? { ...atom, values: [value] } : other)));
      }
    }
  }

  /** The rows that overlap `test`, less the atoms that it implies, and how many were looked at to find them. */
  remainders(test: Test): { rows: Row[]; cost: number } {
    const candidates: Row[] = [];
    for (const [place, byValue] of this.#byLiteral) {
      const values = literalsAt(test, place);
      for (const text of values ? new Set(values) : byValue.keys()) {
        for (const row of byValue.get(text) ?? []) candidates.push(row);
      }
    }
    const rows = [...candidates, ...this.#others]
      .filter((row) => !row.some((atom) => holds(test, atom, contradicts)))
      .map((row) => row.filter((atom) => !holds(test, atom, implies)))
      // A row with nothing left makes the arm unreachable. It is reported as that, and keeps its own types.
      .filter((row) => row.length > 0);
    return { rows: mergeValues(rows), cost: candidates.length + this.#others.length };
  }
}

function comparesLiterals(atom: Atom): atom is Atom & { kind: "equals" } {
  return atom.kind === "equals" && atom.values.every(({ isLiteral }) => isLiteral);
}

/** The literals that `test` limits a place to, if it does. */
function literalsAt(test: Test, place: string): string[] | undefined {
  if (test.kind === "capture") return undefined;
  if (!isGroup(test)) {
    return test.place.id === place && comparesLiterals(test) ? test.values.map(({ text }) => text) : undefined;
  }
  const parts = test.parts.map((part) => literalsAt(part, place));
  if (test.kind === "all") return parts.find((part) => part !== undefined);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Whether, however `test` is passed, one of its atoms has `relation` to `atom`. */
function holds(test: Test, atom: Atom, relation: (known: Atom, other: Atom) => boolean): boolean {
  if (test.kind === "all") return test.parts.some((part) => holds(part, atom, relation));
  if (isGroup(test)) return test.parts.every((part) => holds(part, atom, relation));
  return test.kind !== "capture" && test.place.id === atom.place.id && relation(test, atom);
}

function implies(known: Atom, other: Atom): boolean {
  if (other.kind === "size" && other.isOpen) return known.kind === "size" && known.size >= other.size;
  if (other.kind === "nonPrimitive" && known.kind === "list") return true;
  if (known.kind === "has" && other.kind === "has") return known.field.id === other.field.id;
  return known.kind === other.kind && idOf(known) === idOf(other);
}

function contradicts(known: Atom, other: Atom): boolean {
  if (known.kind === "equals" && other.kind === "equals") {
    // Two constants may be equal, but then TypeScript has no member to take from one arm's type for the other.
    return !known.values.some(({ text }) => other.values.some((value) => value.text === text));
  }
  if (known.kind === "typeof" && other.kind === "typeof") return known.name !== other.name;
  if (known.kind !== "size" || other.kind !== "size") return false;
  return known.size < other.size ? !known.isOpen : known.size > other.size && !other.isOpen;
}
