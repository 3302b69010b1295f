import { enclosingTarget, occurrencesIn, roleOf, type Name } from "../../syntax/identifiers.js";
import type { Node, NodeOf } from "../../syntax/nodes.js";
import type { ParsedFile } from "../../syntax/parsed-file.js";
import { isFunction } from "../../syntax/queries.js";

/** What the lowering needs to know of a file's names. It goes by spelling, not by scope, and errs on the safe side. */
export class Names {
  readonly #file: ParsedFile;
  readonly #occurrences: ReadonlyMap<string, readonly Name[]>;
  readonly #generated = new Set<string>();
  readonly #declared = new Map<string, boolean>();
  readonly #nextSuffix = new Map<string, number>();
  readonly #stable = new Map<string, boolean>();

  constructor(file: ParsedFile) {
    this.#file = file;
    this.#occurrences = occurrencesIn(file);
  }

  /** A name that nothing else in the file has: `_hint`, `_hint2`, … */
  fresh(hint: string): string {
    // JSX takes a name that starts with `_` for a variable, so any binding can be renamed to one of these.
    const stem = `_${hint}`;
    let suffix = this.#nextSuffix.get(stem) ?? 1;
    let name = suffix === 1 ? stem : stem + suffix;
    while (this.#occurrences.has(name) || this.#generated.has(name)) name = stem + ++suffix;
    this.#nextSuffix.set(stem, suffix + 1);
    this.#generated.add(name);
    return name;
  }

  /** Whether reading a variable of this name twice surely gives one value, with no side effect. */
  isStable(name: string): boolean {
    let isStable = this.#stable.get(name);
    if (isStable === undefined) {
      const uses = (this.#occurrences.get(name) ?? []).map((use) => ({ use, role: roleOf(use, this.#file) }));
      const declarations = uses.filter(({ role }) => role === "declared");
      isStable =
        declarations.length > 0 &&
        declarations.every(({ use }) => this.#isSetOnce(use)) &&
        uses.every(({ role }) => role !== "assigned");
      this.#stable.set(name, isStable);
    }
    return isStable;
  }

  #isSetOnce(declared: Name): boolean {
    const { owner } = enclosingTarget(declared, this.#file);
    if (owner.type !== "VariableDeclarator") return isFunction(owner) || owner.type === "BindingPattern";
    const declaration = this.#file.parents.get(owner) as NodeOf<"VariableDeclaration">;
    const isExported = (this.#file.parents.get(declaration) as Node).type === "ExportNamedDeclaration";
    return !declaration.declare && (declaration.kind === "const" || (declaration.kind === "let" && !isExported));
  }

  /** An expression for a built-in, even where the file has a variable of that name. */
  builtIn(name: string): string {
    if (!this.#isDeclared(name)) return name;
    if (name === "undefined") return "void 0";
    if (name === "Infinity") return "1 / 0";
    return `${this.#isDeclared("globalThis") ? '[].map.constructor("return this")()' : "globalThis"}.${name}`;
  }

  #isDeclared(name: string): boolean {
    if (!this.#declared.has(name)) {
      const uses = this.#occurrences.get(name) ?? [];
      this.#declared.set(
        name,
        uses.some((use) => roleOf(use, this.#file) === "declared"),
      );
    }
    return this.#declared.get(name)!;
  }
}
