// Which of a file's units an edit may have changed the diagnostics of.
import type { Outline } from "./outline.js";

export interface Impact {
  readonly affected: ReadonlySet<Outline>;
  /** The units that the edit removed or rewrote, as they were. */
  readonly gone: readonly Outline[];
  /** Whether some declaration may have another type now. */
  readonly changesTypes: boolean;
}

/** A unit that was not edited is the same object in both lists. Undefined when anything may have changed. */
export function impactOf(before: readonly Outline[], after: readonly Outline[]): Impact | undefined {
  const [old, current] = [new Set(before), new Set(after)];
  const gone = before.filter((each) => !current.has(each));
  const added = after.filter((each) => !old.has(each));
  const isOnlyInBodies =
    before.length === after.length && before.every(({ surface }, index) => surface === after[index]!.surface);

  const spread = new Spread(after);
  for (const each of [...gone, ...added]) {
    // Whether a variable is assigned anywhere decides how it narrows everywhere.
    for (const name of spread.variables) if (each.mentions.has(name)) spread.change(name);
  }
  if (!isOnlyInBodies) {
    const firstEdited = after.findIndex((each, index) => each !== before[index]);
    for (const each of [...gone, ...added]) spread.retype(each, firstEdited < 0 ? after.length : firstEdited);
  }
  spread.finish();
  if (spread.reachesAll) return undefined;
  return { affected: new Set([...added, ...spread.affected]), gone, changesTypes: spread.retyped.size > 0 };
}

/** Follows changed names to the units that mention them, and on to the names that those declare. */
class Spread {
  readonly variables: readonly string[];
  readonly affected = new Set<Outline>();
  readonly retyped = new Set<Outline>();
  reachesAll = false;
  readonly #declared: ReadonlySet<string>;
  readonly #names = new Set<string>();
  /** From this unit on, variables may be narrowed otherwise. */
  #flowFrom = Infinity;

  constructor(private readonly units: readonly Outline[]) {
    this.variables = units.flatMap(({ variables }) => variables);
    this.#declared = new Set(units.flatMap(({ declares }) => declares));
  }

  change(name: string): void {
    this.#names.add(name);
  }

  retype(unit: Outline, index: number): void {
    if (this.retyped.has(unit)) return;
    this.retyped.add(unit);
    for (const name of unit.declares) this.change(name);
    // A `var` inside a block belongs to the file too.
    const hidesNames = unit.role === "action" && unit.mentions.has("var");
    this.reachesAll ||= unit.role === "ambient" || hidesNames;
    if (unit.role !== "action") return;
    for (const name of unit.surfaceMentions) if (this.#declared.has(name)) this.change(name);
    const end = Math.min(this.#flowFrom, this.units.length);
    this.#flowFrom = Math.min(this.#flowFrom, index);
    for (const later of this.units.slice(index, end)) {
      if (later.role === "hoisted") continue;
      this.affected.add(later);
      this.retype(later, end);
    }
  }

  /** A set's iterator also yields what is added on the way. */
  finish(): void {
    for (const name of this.#names) {
      this.units.forEach((unit, index) => {
        if (unit.mentions.has(name)) this.affected.add(unit);
        if (unit.surfaceMentions.has(name)) this.retype(unit, index);
      });
    }
  }
}
