// Bare names are read by spelling, never by scope.
import type { Identifier } from "../../../syntax/nodes.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

export function readingOf(name: string): "binding" | "constant" | "variant" {
  if (!/^\p{Lu}/u.test(name)) return "binding";
  return /^\P{Ll}{2,}$/u.test(name) ? "constant" : "variant";
}

export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

export function checkBindable(id: Identifier): Identifier {
  if (!isReserved(id.name)) return id;
  const advice = id.name === "default" || id.name === "else" ? "`_` matches anything" : "choose another name";
  throw new Fault(id, `\`${id.name}\` is a reserved word, so a pattern cannot bind it: ${advice}.`);
}

export function notABinding(name: Identifier): Fault {
  return new Fault(name, `\`${name.name}\` starts with a capital, so it is no binding. Start the name in lower case.`);
}

/** The name after `mut`. */
export function parseMutableName(reader: Reader): Identifier {
  reader.advance();
  const name = reader.js.name();
  if (name.name === "_") throw new Fault(name, "`mut` needs a name, and `_` binds none.");
  if (readingOf(name.name) !== "binding") throw notABinding(name);
  return name;
}
