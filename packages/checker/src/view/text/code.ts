import type { Span } from "@match-syntax/compiler";
import type { HelperName } from "./helpers.js";

/** Generated code, not yet written. A function is called when its turn comes, and may write its part itself. */
export type Code =
  string | { readonly link: Span } | { readonly helper: HelperName } | (() => Code | undefined) | readonly Code[];

export function code(strings: TemplateStringsArray, ...parts: Code[]): Code {
  const pieces: Code[] = [];
  // Text is joined at once, since most code is nothing else and each list costs time to make and to write.
  let text = strings[0]!;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    if (typeof part === "string") {
      text += part + strings[index + 1]!;
    } else {
      pieces.push(text, part);
      text = strings[index + 1]!;
    }
  }
  if (pieces.length === 0) return text;
  pieces.push(text);
  return pieces;
}

export function isList(content: Code): content is readonly Code[] {
  return Array.isArray(content);
}

export function joined(parts: readonly Code[], separator: string): Code {
  if (parts.length === 1) return parts[0]!;
  return parts.map((part, index) => (index === 0 ? part : [separator, part]));
}

/** Roughly the number of tokens, so that long names count for no more than short ones. */
export function sizeOf(content: Code): number {
  if (typeof content === "string") return content.match(/[\w$]+|[^\w\s$]+/g)?.length ?? 0;
  return isList(content) ? content.reduce((size: number, part) => size + sizeOf(part), 0) : 1;
}

export function call(helper: HelperName, ...operands: Code[]): Code {
  return code`${{ helper }}(${joined(operands, ", ")})`;
}

/** A condition that TypeScript's flow analysis takes to be true, after it has checked `expression`. */
export function evaluated(expression: Code): Code {
  return code`((${expression}, 0) || true)`;
}

/** A statement after which TypeScript takes `condition` to be true. */
export function assumption(condition: Code | undefined): Code {
  return condition ? code`if (!(${condition})) throw 0; ` : "";
}

/** Of type `boolean`, and narrows nothing. */
export const UNKNOWN_CONDITION = "0 < 1";

/** An expression of type `never`, at which TypeScript's flow analysis stops. */
export const DEAD_END = "(() => { throw 0; })()";

/** Joins `choices` two by two, so that TypeScript's walk from any of them to the start is short. */
export function balanced(choices: readonly Code[], join: (left: Code, right: Code) => Code): Code {
  if (choices.length === 1) return choices[0]!;
  const middle = choices.length >> 1;
  return join(balanced(choices.slice(0, middle), join), balanced(choices.slice(middle), join));
}

/** An expression with the union of the choices' types. */
export function anyOf(choices: readonly Code[]): Code {
  return balanced(choices, (left, right) => code`(0 ? ${left} : ${right})`);
}
