import type { Span } from "@match-syntax/compiler";
import type { HelperName } from "./helpers.js";

/** Generated code, not yet written. A function is called when its turn comes, and may write its part itself. */
export type Code =
  string | { readonly link: Span } | { readonly helper: HelperName } | (() => Code | undefined) | readonly Code[];

export function code(strings: TemplateStringsArray, ...parts: Code[]): Code {
  const pieces: Code[] = [strings[0]!];
  parts.forEach((part, index) => pieces.push(part, strings[index + 1]!));
  return pieces;
}

export function joined(parts: readonly Code[], separator: string): Code {
  return parts.map((part, index) => (index === 0 ? part : [separator, part]));
}

export function sizeOf(content: Code): number {
  return Array.isArray(content) ? content.reduce((size: number, part: Code) => size + sizeOf(part), 0) : 1;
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
