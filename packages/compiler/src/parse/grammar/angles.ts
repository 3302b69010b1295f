// The rules that tell the brackets of `match (x) < … >` from comparisons and type arguments.
import type { Node } from "../../syntax/nodes.js";
import { afterTypeArguments } from "../babel/stock.js";
import { tokenCanStartExpression, tt, type Token } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { endOfLine, textAt } from "../rough-text.js";

export const ANGLE_ADVICE =
  "Inside `< >`, a `>` can be a comparison or the closing bracket: " +
  "put a trailing comma after the last arm, or parentheses around the comparison.";

const OPERATOR_WORDS = new Set<unknown>(["as", "satisfies", "matches"]);

export function inAngleBody(reader: Reader): boolean {
  return reader.angleBodyDepth === reader.bracketDepth;
}

function startsExpression({ type, value }: Token): boolean {
  if (type === tt.string) return true;
  return type === tt.slash || type === tt.lt || (tokenCanStartExpression(type) && !OPERATOR_WORDS.has(value));
}

/** Whether the current token, in an arm's body, starts with the `>` that closes the arms. */
export function closesAngles(reader: Reader): boolean {
  if (!inAngleBody(reader) || !reader.atText(">")) return false;
  if (reader.text[reader.token.end - 1] === "=") return reader.text[reader.token.end] === "=";
  if (!reader.onSameLine) return true;
  const next = reader.nextOnLine();
  return !next || !startsExpression(next);
}

/** In an arm's body, only a call or a template makes `a < b >` type arguments. */
export function atCallOfTypeArguments(reader: Reader): boolean {
  return (reader.at(tt.parenL) || reader.atTemplate) && reader.onSameLine;
}

/** In `(0, _) => a < b, (_, _) => c > (d)`, what reads as a function type after a comma is the next arm. */
export function holdsNextArm(typeArguments: Node | undefined): boolean {
  if (typeArguments?.type !== "TSTypeParameterInstantiation") return false;
  return typeArguments.params.slice(1).some((type) => {
    return (
      type.type === "TSFunctionType" &&
      type.parameters.length > 0 &&
      type.parameters.every((each) => !each.typeAnnotation)
    );
  });
}

/** Whether TypeScript reads type arguments at the current `<`. It is asked in JavaScript files too. */
export function atTypeArguments(reader: Reader, isSuperclass: boolean): boolean {
  // Of all types, only a function's reads like an arm.
  const first = reader.next();
  if (first.type !== tt.parenL && first.value !== "new") return false;

  const after = afterTypeArguments(reader.text, reader.position);
  if (!after || isSuperclass) return after !== undefined;
  const { type, value } = after.token;
  const isCall = type === tt.parenL || type === tt.templateTail || type === tt.templateNonTail;
  if (inAngleBody(reader)) return isCall && !after.startsLine;
  if (isCall) return true;
  if (type === tt.plusMin || type === tt.lt || type === tt.gt) return false;
  return after.startsLine || !tokenCanStartExpression(type) || OPERATOR_WORDS.has(value);
}

/** A `>` at the end of a line closes the arms, even where the user meant to go on comparing on the next line. */
export function hintAtEarlyClose(reader: Reader): void {
  const { text } = reader;
  const { end } = reader.token;
  const gap = reader.onSameLine ? textAt(text, end, /[ \t]*[\n\r]\s*/y) : undefined;
  if (gap === undefined) return;
  reader.hints.push({
    start: end,
    covers: (offset) => end <= offset && offset <= endOfLine(text, end + gap.length),
    explain: ({ span, reason }) =>
      new Fault(span, `${reason} The \`>\` on the line before closed a match. ${ANGLE_ADVICE}`),
  });
}
