// Which of a file's top-level statements an edit may have changed the diagnostics of.
import type { Outline } from "./outline.js";

export interface Impact {
  readonly affected: ReadonlySet<Outline>;
  /** The statements that the edit removed or rewrote, as they were. */
  readonly gone: readonly Outline[];
  /** Whether some declaration may have another type now. */
  readonly changesTypes: boolean;
}

/** A statement that was not edited is the same object in both lists. Undefined when anything may have changed. */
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

/** Follows changed names to the statements that mention them, and on to the names that those declare. */
class Spread {
  readonly variables: readonly string[];
  readonly affected = new Set<Outline>();
  readonly retyped = new Set<Outline>();
  reachesAll = false;
  readonly #declared: ReadonlySet<string>;
  readonly #names = new Set<string>();
  /** From this statement on, variables may be narrowed otherwise. */
  #flowFrom = Infinity;

  constructor(private readonly statements: readonly Outline[]) {
    this.variables = statements.flatMap(({ variables }) => variables);
    this.#declared = new Set(statements.flatMap(({ declares }) => declares));
  }

  change(name: string): void {
    this.#names.add(name);
  }

  retype(statement: Outline, index: number): void {
    if (this.retyped.has(statement)) return;
    this.retyped.add(statement);
    for (const name of statement.declares) this.change(name);
    // A `var` inside a block belongs to the file too.
    const hidesNames = statement.role === "action" && statement.mentions.has("var");
    this.reachesAll ||= statement.role === "ambient" || hidesNames;
    if (statement.role !== "action") return;
    for (const name of statement.surfaceMentions) if (this.#declared.has(name)) this.change(name);
    const end = Math.min(this.#flowFrom, this.statements.length);
    this.#flowFrom = Math.min(this.#flowFrom, index);
    for (const later of this.statements.slice(index, end)) {
      if (later.role === "hoisted") continue;
      this.affected.add(later);
      this.retype(later, end);
    }
  }

  /** A set's iterator also yields what is added on the way. */
  finish(): void {
    for (const name of this.#names) {
      this.statements.forEach((statement, index) => {
        if (statement.mentions.has(name)) this.affected.add(statement);
        if (statement.surfaceMentions.has(name)) this.retype(statement, index);
      });
    }
  }
}
