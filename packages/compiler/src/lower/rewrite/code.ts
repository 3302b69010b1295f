// Generated code as a tree, so that a piece can be built before its place is known.
import type { Span } from "../../syntax/nodes.js";

export type Code =
  | string
  | readonly Code[]
  | ({ readonly kind: "copy" } & Span)
  | ({ readonly kind: "comments" } & Span)
  | { readonly kind: "at"; readonly origin: number; readonly code: Code }
  | { readonly kind: "indented"; readonly code: Code; readonly margin?: string }
  | { readonly kind: "newline" };

/** Each item is one statement. */
export type Statements = readonly Code[];

export const NEWLINE: Code = { kind: "newline" };

export function js(texts: TemplateStringsArray, ...holes: Code[]): Code {
  return texts.flatMap((text, index) => (index < holes.length ? [text, holes[index]!] : [text]));
}

/** The user's text. */
export function copy({ start, end }: Span): Code {
  return { kind: "copy", start, end };
}

/** The comments in a span that no `copy` and no narrower `comments` holds. Each ends its line. */
export function comments({ start, end }: Span): Code {
  return { kind: "comments", start, end };
}

/** The generated text in `code` maps to `origin`. */
export function at(origin: number, code: Code): Code {
  return { kind: "at", origin, code };
}

export function indented(code: Code): Code {
  return { kind: "indented", code };
}

export function join(items: readonly Code[], separator: Code): Code {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

export function block(statements: Statements): Code {
  return ["{", indented(statements.map((statement) => [NEWLINE, statement])), NEWLINE, "}"];
}

const LONGEST_CHAIN = 64;

/** `a && b && …`. A long chain is split in halves, since parsers and printers recurse on each operator. */
export function chain(operands: readonly Code[], operator: "&&" | "||"): Code {
  if (operands.length <= LONGEST_CHAIN) return join(operands, ` ${operator} `);
  const middle = operands.length >> 1;
  return js`(${chain(operands.slice(0, middle), operator)}) ${operator} (${chain(operands.slice(middle), operator)})`;
}
