// A name looks unused when all its uses are in units that were passed over. This checks as few of those as will do.
import type * as TS from "typescript";
import { isReferenced, localsOf } from "../tsserver.js";
import { descendantsOf } from "./descendants.js";
import type { Impact } from "./impact.js";
import { COMPUTED_KEY, type Outline } from "./outline.js";
import type { Unit } from "./units.js";

/** The top-level names that were used, with TypeScript's note of how. */
export type Uses = ReadonlyMap<string, number>;

export function usesIn(file: TS.SourceFile): Uses {
  return new Map(Array.from(localsOf(file).values(), ({ name, isReferenced = 0 }) => [name, isReferenced]));
}

export class UseFinder {
  readonly #unchecked: Set<Unit>;

  constructor(
    private readonly ts: typeof TS,
    private readonly units: readonly Unit[],
    passed: readonly Unit[],
    private readonly impact: Impact,
    private readonly check: (unit: Unit) => void,
  ) {
    this.#unchecked = new Set(passed);
  }

  /**
   * A name keeps its use, unless the edit may have removed that. Then TypeScript looks for another. False when it finds
   * none, which proves nothing: it reads a tag such as `@this` only where the function is called.
   */
  restoreLocals(file: TS.SourceFile, before: Uses): boolean {
    // A hover on an assignment passes for a use too, so that of a variable is never taken on trust.
    const variables = new Set(this.units.flatMap(({ outline }) => outline.variables));
    for (const local of localsOf(file).values()) {
      const use = before.get(local.name);
      if (!use || local.isReferenced) continue;
      if (!variables.has(local.name) && !anyMentions(this.impact.gone, local.name)) local.isReferenced = use;
      this.#lookFor(local.name, () => !!local.isReferenced, this.units);
      if (!local.isReferenced) return false;
    }
    return true;
  }

  /**
   * Whether a class may have an unused member or type parameter. Only a whole check can tell, since `object[key]` uses
   * a private member from anywhere.
   */
  leavesDoubt(): boolean {
    const { ts, impact } = this;
    const members = this.units.filter(({ node }) => ts.isClassElement(node));
    const changed = [...impact.gone, ...impact.affected];
    const mayBeUnused = (unit: Unit, declaration: TS.NamedDeclaration): boolean => {
      const { name } = declaration;
      const word = name && ts.isMemberName(name) ? name.text.replace("#", "") : undefined;
      if (word === undefined) return !isReferenced(declaration);
      const isKeyed = isPrivate(ts, declaration) && anyMentions(changed, COMPUTED_KEY);
      if (this.#unchecked.has(unit) && !isKeyed && !anyMentions(changed, word)) return false;
      this.#lookFor(word, () => isReferenced(declaration), members);
      return !isReferenced(declaration);
    };
    return this.units.some((unit) => this.#ownNamesOf(unit).some((declaration) => mayBeUnused(unit, declaration)));
  }

  /** Of a class that has been checked, TypeScript has seen all that can use a `#name` or a type parameter. */
  #ownNamesOf(unit: Unit): TS.NamedDeclaration[] {
    const { ts } = this;
    const { node, outline } = unit;
    const names = outline.mentions.has("private") ? privateMembersIn(ts, node) : [];
    if (!this.#unchecked.has(unit) || !ts.isClassDeclaration(node)) return names;
    const hidden = node.members.filter(({ name }) => name && ts.isPrivateIdentifier(name));
    return [...names, ...hidden, ...ts.getEffectiveTypeParameterDeclarations(node)];
  }

  #lookFor(name: string, isUsed: () => boolean, among: readonly Unit[]): void {
    for (const unit of among) {
      if (isUsed()) return;
      if (unit.outline.mentions.has(name) && this.#unchecked.delete(unit)) this.check(unit);
    }
  }
}

function anyMentions(outlines: readonly Outline[], name: string): boolean {
  return outlines.some(({ mentions }) => mentions.has(name));
}

function isPrivate(ts: typeof TS, node: TS.Node): boolean {
  const isMember = (ts.isClassElement(node) && !ts.isConstructorDeclaration(node)) || ts.isParameter(node);
  return isMember && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
}

export function privateMembersIn(ts: typeof TS, root: TS.Node): TS.NamedDeclaration[] {
  return descendantsOf(root).filter((node): node is TS.NamedDeclaration => isPrivate(ts, node));
}
