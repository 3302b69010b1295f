// Conditions that tell TypeScript that a value passed none of some rows.
import { call, code, evaluated, type Code } from "../text/code.js";
import { conjunction, describe, disjunction, isPresent, ownersToFilter, surelyPasses } from "./conditions.js";
import type { Scope } from "./conditions.js";
import { childPlace, isReachable, isWithin, lineageOf, referenceTo, rootOf, type Place } from "./places.js";
import type { Row } from "./rows.js";
import { idOf, type Atom } from "./tests.js";

/** Rows beyond these are left out, which makes types wider and never wrong. */
const MOST_ROWS = 64;
const MOST_ROWS_TO_COMBINE = 24;
const MOST_ATOMS_TO_COMBINE = 8;

export function exclusions(remainders: readonly Row[], scope: Scope): Code[] {
  if (remainders.length === 0) return [];
  const rows = usableRows(remainders, scope);
  const roots = new Set(scope.observed.map((place) => rootOf(place).id));
  if (!rows.some((row) => row.some(({ place }) => roots.has(rootOf(place).id)))) return [];
  return [
    ...rows.flatMap((row) => passedBy(row, scope)).map((condition) => code`!(${condition})`),
    ...rows.flatMap((row) => firstElement(row, scope) ?? []),
    ...caseSplits(rows.filter(({ length }) => length <= MOST_ATOMS_TO_COMBINE).slice(0, MOST_ROWS_TO_COMBINE), scope),
  ];
}

/** Short rows come first, since they narrow on their own. */
function usableRows(rows: readonly Row[], { roots }: Scope): Row[] {
  return rows
    .filter((row) => row.every((atom) => isReachable(atom.place, roots) && surelyPasses(atom, roots) !== undefined))
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_ROWS);
}

/** Conditions that are true only of values that pass the row. Each removes something else in its false branch. */
function passedBy(row: Row, scope: Scope): Code[] {
  const conditions = [passesAll(row, scope)];
  const owners = new Map(row.flatMap((atom) => ownersToFilter(atom, scope)).map((owner) => [owner.id, owner]));
  for (const owner of owners.values()) {
    const isInside = ({ place }: Atom): boolean =>
      isWithin(place, owner) &&
      !lineageOf(place).some((step) => step.kind === "from-end" && step.id.length > owner.id.length);
    const descriptions = row.map((atom) => (isInside(atom) ? describe(atom, owner) : undefined));
    const isRangeItself = row.length === 1 && row[0]!.kind === "range" && row[0]!.place.id === owner.id;
    if (descriptions.includes(undefined) || isRangeItself) continue;
    conditions.push(call("must", referenceTo(owner, scope.roots), `[${descriptions.join(", ")}]`));
  }
  return conditions;
}

function passesAll(atoms: Row, { roots }: Scope): Code {
  return conjunction(atoms.map((atom) => surelyPasses(atom, roots)))!;
}

/** After `[]`, a list has a first element. */
function firstElement(row: Row, { roots, observed }: Scope): Code[] | undefined {
  const last = row.at(-1)!;
  const isEmptyList = last.kind === "size" && last.size === 0 && row.every(({ place }) => place.id === last.place.id);
  if (!isEmptyList || !observed.some((place) => isWithin(last.place, place))) return undefined;
  return [isPresent({ kind: "element", after: undefined, place: childPlace(last.place, "0") }, roots)!];
}

/**
 * TypeScript narrows each reference on its own, so `!(a && b)` tells it nothing about `b`. But if `b` held, the rest
 * of each row with `b` must have failed. Where that leaves no value, `dead` ends the path, and `!b` is known.
 */
function caseSplits(rows: readonly Row[], scope: Scope): Code[] {
  const splits = new Map<string, { assumed: Row; rests: Row[] }>();
  for (const row of rows) {
    for (const place of placesToSplit(row, scope)) {
      const assumed = row.filter((atom) => isWithin(atom.place, place));
      const rest = row.filter((atom) => !assumed.includes(atom) && !leadsTo(atom, place));
      if (assumed.length === row.length) continue;
      const id = assumed.map(idOf).join();
      const split = splits.get(id) ?? { assumed, rests: [] };
      splits.set(id, split);
      split.rests.push(rest);
    }
  }
  return [...splits.values()].map(({ assumed, rests }) => {
    const denied = code`!(${passesAll(assumed, scope)})`;
    if (rests.some((rest) => rest.length === 0)) return denied;
    return disjunction([denied, conjunction(rests.map((rest) => failsWithValueLeft(rest, scope)))!]);
  });
}

function placesToSplit(row: Row, { observed, roots }: Scope): Place[] {
  const places = new Map(row.flatMap(({ place }) => lineageOf(place)).map((place) => [place.id, place]));
  return [...places.values()].filter(
    (place) => isReachable(place, roots) && observed.some((other) => isWithin(place, other) || isWithin(other, place)),
  );
}

/** Whether the atom only tests that the way to `place` exists. */
function leadsTo(atom: Atom, place: Place): boolean {
  return atom.kind === "has" && isWithin(place, atom.field);
}

function failsWithValueLeft(row: Row, { roots }: Scope): Code {
  return disjunction(
    row.map((atom) => {
      const isLeft = evaluated(call("dead", referenceTo(atom.place, roots)));
      return code`!(${surelyPasses(atom, roots)!}) && ${isLeft}`;
    }),
  );
}
