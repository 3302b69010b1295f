import { memberText } from "../../text/literals.js";
import type { Access } from "../decide/access.js";

/** The parts of the subject that are already in variables, at some point in the generated code. */
export class Reads {
  readonly #outer: Reads | undefined;
  #variables: Map<Access, string> | undefined;

  constructor(outer?: Reads) {
    this.#outer = outer;
  }

  keep(access: Access, variable: string): void {
    (this.#variables ??= new Map()).set(access, variable);
  }

  isInVariable(access: Access): boolean {
    return access.hop.kind === "variable" || this.#variableOf(access) !== undefined;
  }

  #variableOf(access: Access): string | undefined {
    return this.#variables?.get(access) ?? (this.#outer && this.#outer.#variableOf(access));
  }

  textOf(access: Access): string {
    const { hop, parent } = access;
    if (hop.kind === "variable") return hop.name;
    if (hop.kind === "operands") return `[${hop.items.map((item) => this.textOf(item)).join(", ")}]`;
    const variable = this.#variableOf(access);
    if (variable) return variable;

    const object = this.textOf(parent!);
    switch (hop.kind) {
      case "field":
        return object + memberText(hop.name);
      case "keyed":
        return `${object}[${hop.variable}]`;
      case "from-end":
        return `${object}[${this.textOf(parent!.field("length"))} - ${hop.distance}]`;
      case "call":
        return `${object}.${hop.method}(0)`;
    }
  }
}
