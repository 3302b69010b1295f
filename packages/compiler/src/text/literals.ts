// Users' strings and keys go into generated code only through these, so they stay data.
import type { Primitive } from "../syntax/nodes.js";

const IDENTIFIER_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifierName(name: string): boolean {
  return IDENTIFIER_NAME.test(name);
}

/** A string literal that stays on one line. */
export function quote(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

export function literalText(value: Primitive): string {
  return typeof value === "string" ? quote(value) : typeof value === "bigint" ? `${value}n` : String(value);
}

/** `.name`, `[0]` or `["other name"]`. */
export function memberText(key: string): string {
  if (isIdentifierName(key)) return `.${key}`;
  return /^(0|[1-9]\d{0,8})$/.test(key) ? `[${key}]` : `[${quote(key)}]`;
}
