// The functions that a file's failure paths share. They are declarations at its end, so they are hoisted.
import { quote } from "../../text/literals.js";
import type { Names } from "../rewrite/names.js";

const COMMON_TAGS = ["_tag", "tag", "kind", "type"];

export class Helpers {
  readonly #names: Names;
  readonly #tag: string;
  #noMatch: string | undefined;
  #throw: string | undefined;

  constructor(names: Names, tag: string) {
    this.#names = names;
    this.#tag = tag;
  }

  /** `noMatch(value, hasVariants)` makes the error for a value that no pattern took. */
  get noMatch(): string {
    return (this.#noMatch ??= this.#names.fresh("noMatch"));
  }

  /** `throw` as an expression. */
  get throw(): string {
    return (this.#throw ??= this.#names.fresh("throw"));
  }

  declarations(): string {
    const throwing = this.#throw ? `\nfunction ${this.#throw}(error) {\n  throw error;\n}\n` : "";
    return (this.#noMatch ? this.#declareNoMatch(this.#noMatch) : "") + throwing;
  }

  #declareNoMatch(name: string): string {
    const builtIn = (global: string): string => this.#names.builtIn(global);
    const tags = [...new Set([this.#tag, ...COMMON_TAGS])].map(quote);
    return `
function ${name}(value, hasVariants) {
  let advice = "";
  const show = (item) => {
    if (typeof item === "string") return ${builtIn("JSON")}.stringify(item.slice(0, 200));
    if (${builtIn("Object")}(item) !== item) return ${builtIn("String")}(item) + (typeof item === "bigint" ? "n" : "");
    const key = [${tags.join(", ")}].find((key) => key in item), tag = key && item[key];
    if (hasVariants && key && key !== ${tags[0]}) advice = '. If "' + key + '" names the variant, set the \`tag\` option to it';
    return (item.constructor?.name || "Object") + (key && ${builtIn("Object")}(tag) !== tag ? " { " + key + ": " + show(tag) + " }" : "");
  };
  const items = ${builtIn("Array")}.isArray(value) ? " [" + value.slice(0, 5).map(show).join(", ") + (value.length > 5 ? ", ...]" : "]") : "";
  const error = new (${builtIn("TypeError")})("Non-exhaustive match: no pattern matches " + show(value) + items + advice, { cause: value });
  ${builtIn("Error")}.captureStackTrace?.(error, ${name});
  return error;
}
`.replace("new (TypeError)", "new TypeError");
  }
}
