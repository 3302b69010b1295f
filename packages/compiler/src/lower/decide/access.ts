import { isIdentifierName } from "../../text/literals.js";

export type Hop =
  | { readonly kind: "variable"; readonly name: string }
  /** The operands of `match (a, b)`, for which no array is made. */
  | { readonly kind: "operands"; readonly items: readonly Access[] }
  | { readonly kind: "field"; readonly name: string }
  /** A field whose key is in a variable. */
  | { readonly kind: "keyed"; readonly variable: string }
  /** `distance` is 1 for the last element. */
  | { readonly kind: "from-end"; readonly distance: number }
  | { readonly kind: "call"; readonly method: "charCodeAt" | "codePointAt" };

/** A way to reach a part of the subject. Each way exists once, so two can be compared with `===`. */
export class Access {
  /** Some pattern has tested it against a range of characters. */
  isCharacter = false;
  #children: Map<string, Access> | undefined;

  private constructor(
    readonly parent: Access | undefined,
    readonly hop: Hop,
  ) {}

  static variable(name: string): Access {
    return new Access(undefined, { kind: "variable", name });
  }

  static operands(items: readonly Access[]): Access {
    return new Access(undefined, { kind: "operands", items });
  }

  child(hop: Exclude<Hop, { kind: "variable" | "operands" }>): Access {
    const key = hop.kind === "field" ? `.${hop.name}` : JSON.stringify(hop);
    this.#children ??= new Map();
    if (!this.#children.has(key)) this.#children.set(key, new Access(this, hop));
    return this.#children.get(key)!;
  }

  field(name: string): Access {
    return this.child({ kind: "field", name });
  }

  /** A word for the variable that holds it. */
  get hint(): string {
    if (this.hop.kind === "call") return "code";
    return this.hop.kind === "field" && isIdentifierName(this.hop.name)
      ? this.hop.name.replace(/^_+(?=.)/, "")
      : "item";
  }
}
