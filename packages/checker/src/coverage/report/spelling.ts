// How values, keys and variants are written in a pattern.
import { isIdentifierName, literalText, parse, quote } from "@match-syntax/compiler";
import type { ResolvedOptions, Span } from "@match-syntax/compiler";
import type { Interval } from "../model/intervals.js";
import { isMarker, literalsAt, typeofValue } from "../model/members.js";
import type { Declaration, ObjectMember, ValueMember } from "../type-system.js";

/** What is needed to write patterns at one construct. */
export interface Scope {
  readonly options: ResolvedOptions;
  nameOf(declaration: Declaration): string;
  textOf(span: Span): string;
}

const CONSTANT_NAME = /^\p{Lu}\P{Ll}+$/u;

function isDottedName(text: string): boolean {
  return text.split(".").every(isIdentifierName);
}

/** Messages put patterns in backticks, so a string must not hold one. */
function withoutBackticks(literal: string): string {
  return literal.replaceAll("`", "\\x60");
}

export function spellValue({ value, declaration }: Pick<ValueMember, "value" | "declaration">, scope: Scope): string {
  const name = declaration && scope.nameOf(declaration);
  if (name && isDottedName(name) && (name.includes(".") || CONSTANT_NAME.test(name))) return name;
  // A symbol with a name such as `none` has no pattern of its own: that would be a binding.
  return typeof value === "object" && value ? `is ${typeofValue(value)}` : withoutBackticks(literalText(value));
}

export function spellKey(key: string): string {
  return isIdentifierName(key) || /^(0|[1-9]\d{0,8})$/.test(key) ? key : withoutBackticks(quote(key));
}

export function spellClass(declaration: Declaration, scope: Scope): string | undefined {
  const name = scope.nameOf(declaration);
  return isDottedName(name) ? name : undefined;
}

/** No range leaves out its start, so such an interval is spelled with its start in. */
export function spellInterval({ low, high }: Interval): string {
  const isWhole = typeof high.at === "bigint";
  const last = typeof high.at === "bigint" ? high.at - 1n : high.at;
  const includesLast = isWhole || high.side === "after";
  if (low.at === last && includesLast) return literalText(last);
  const end = last === Infinity && includesLast ? ".." : `${includesLast ? "..=" : ".."}${literalText(last)}`;
  return low.at === -Infinity && end !== ".." ? end : `${literalText(low.at)}${end}`;
}

export function payloadKeyOf(variant: string, { options }: Scope): string {
  return options.payloads.get(variant) ?? "value";
}

function isVariantPattern(text: string): boolean {
  try {
    const construct = parse(`match (x) { ${text} => 0 }`, "pattern.ts")?.constructs[0];
    return construct?.type === "MatchExpression" && construct.arms[0]?.pattern.type === "VariantPattern";
  } catch {
    return false;
  }
}

const PLAIN_VARIANT_NAME = /^(?!NaN$|Infinity$)[A-Z]\w*[a-z]\w*$|^[A-Z]$/;

/** Words such as `null` and `is` cannot name a variant in a pattern, and the parser knows which. */
export function canNameVariant(name: string): boolean {
  return PLAIN_VARIANT_NAME.test(name) || (isIdentifierName(name) && isVariantPattern(`${name} {}`));
}

/** The pattern for every value of a variant: `None`, `Some(_)` or `Move { .. }`. */
export function spellVariant(name: string, member: ObjectMember, scope: Scope): string {
  const payload = payloadKeyOf(name, scope);
  if (payload !== scope.options.tag && member.keys.includes(payload)) return `${name}(_)`;
  const holdsData = (key: string): boolean =>
    key !== scope.options.tag && !isMarker(key) && literalsAt(member, key)?.length !== 1;
  if (member.keys.some(holdsData)) return `${name} { .. }`;
  return PLAIN_VARIANT_NAME.test(name) || isVariantPattern(name) ? name : `${name}()`;
}
