// Arrow functions with a pattern among their parameters, which Babel would first read as an expression.
import type { Expression, Node } from "../../syntax/nodes.js";
import { tt, type Position } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { endOfBrackets, textAt } from "../rough-text.js";

const ARROW = /\s*(:[^;=]*)?=>/y;

function hasPattern(parameters: readonly Node[]): boolean {
  return parameters.some(
    (each) => (each.type === "AssignmentPattern" ? (each.left as Node) : each).type === "PatternTarget",
  );
}

/** At a `(` that may start such a function: that function. `parseAsValue` reads the parentheses the other way. */
export function parsePatternArrow(
  reader: Reader,
  start: Position,
  isAsync: boolean,
  parseAsValue: () => unknown,
): Expression | undefined {
  const { text, hints, sawSyntax } = reader;
  const open = reader.token.start;
  const knownHints = hints.length;
  const parseHead = (): { readBody(): Expression } | undefined => reader.js.arrowHead(start, isAsync, hasPattern);

  const head = isValueBeforeColon(reader, parseHead, parseAsValue) ? undefined : reader.attempt("arrow", parseHead);
  if (head && !(head instanceof Fault)) return head.readBody();

  // What read as a pattern was a value.
  reader.sawSyntax = sawSyntax;
  let isBeforeArrow: boolean | undefined;
  const isArrow = (): boolean => (isBeforeArrow ??= textAt(text, endOfBrackets(text, open), ARROW) !== undefined);
  for (const hint of hints.splice(knownHints)) hints.push({ ...hint, covers: (at) => hint.covers(at) && isArrow() });
  return undefined;
}

/** `a ? (f(x)) : y => z` is valid as it is, though `(f(x)): y => z` reads as an arrow function. */
function isValueBeforeColon(
  reader: Reader,
  parseHead: () => { readBody(): Expression } | undefined,
  parseAsValue: () => unknown,
): boolean {
  const colons = reader.awaitedColons;
  if (colons === 0 || reader.peek("arrow head", () => parseHead() !== undefined) !== true) return false;
  if (!reader.accepts("value before colon", () => (parseAsValue(), reader.at(tt.colon)))) return false;
  // One more colon than the value would leave room for shows that the first began a return type.
  return colons > 1 || reader.peek("arrow before colon", () => (parseHead()!.readBody(), reader.at(tt.colon))) !== true;
}
