// Generated code as a tree, so that a piece can be built before its place is known.
import type { Span } from "../../syntax/nodes.js";

export type Code =
  | string
  | readonly Code[]
  | ({ readonly kind: "copy" } & Span)
  | ({ readonly kind: "comments" } & Span)
  | { readonly kind: "at"; readonly origin: number; readonly code: Code }
  | { readonly kind: "moved"; readonly from: number; readonly code: Code }
  | { readonly kind: "indented" | "group"; readonly code: Code }
  | { readonly kind: "newline" };

/** Each item starts on a line of its own. */
export type Statements = readonly Code[];

export const NEWLINE: Code = { kind: "newline" };

export function isList(code: Code): code is readonly Code[] {
  return Array.isArray(code);
}

export function js(texts: TemplateStringsArray, ...holes: Code[]): Code {
  const parts: Code[] = [texts[0]!];
  holes.forEach((hole, index) => {
    // Most holes are plain text, and one string costs far less to keep and print than many.
    const last = parts.length - 1;
    if (typeof hole === "string") parts[last] += hole + texts[index + 1]!;
    else parts.push(hole, texts[index + 1]!);
  });
  return parts.length === 1 ? parts[0]! : parts;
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

/** `code` stands for the user's text at `from`. Its lines are indented like the line that it now starts on. */
export function moved(from: number, code: Code): Code {
  return { kind: "moved", from, code };
}

/** Parentheses that `ungrouped` may leave out. */
export function group(code: Code): Code {
  return { kind: "group", code };
}

/** For a place that has parentheses of its own. */
export function ungrouped(code: Code): Code {
  if (typeof code === "string") return code;
  if (isList(code)) return code.length === 1 ? ungrouped(code[0]!) : code;
  return code.kind === "at" ? at(code.origin, ungrouped(code.code)) : code.kind === "group" ? code.code : code;
}

export function indented(code: Code): Code {
  return { kind: "indented", code };
}

export function join(items: readonly Code[], separator: Code): Code {
  const parts: Code[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(separator);
    parts.push(item);
  }
  return parts;
}

/** Each on a new line. */
export function lines(items: readonly Code[]): Code {
  return items.length === 0 ? "" : [NEWLINE, join(items, NEWLINE)];
}

export function block(statements: Statements): Code {
  return ["{", indented(lines(statements)), NEWLINE, "}"];
}

const LONGEST_CHAIN = 64;

/** `a && b && …`. A long chain is split in halves, since parsers and printers recurse on each operator. */
export function chain(operands: readonly Code[], operator: "&&" | "||"): Code {
  if (operands.length <= LONGEST_CHAIN) return join(operands, ` ${operator} `);
  const middle = operands.length >> 1;
  return js`(${chain(operands.slice(0, middle), operator)}) ${operator} (${chain(operands.slice(middle), operator)})`;
}
