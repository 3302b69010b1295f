// range = bound? (".." | "..=" | "...") bound?
import type { Identifier, Pattern, RangeBound, RangePattern } from "../../../syntax/nodes.js";
import { tt, type Position } from "../../babel/tokens.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";
import { continues, FOLLOWERS, type Ending } from "./endings.js";
import { readingOf } from "./names.js";
import { atLiteral, constant, parseDottedName, parseLiteral } from "./values.js";

export function parseMaybeRange(reader: Reader, start: Position, value: RangeBound, ending: Ending): Pattern {
  return reader.atText("..") ? parseRange(reader, start, value, ending) : value;
}

export function parseRange(reader: Reader, start: Position, low: RangeBound | null, ending: Ending): RangePattern {
  const operator = reader.atText("...") ? "..." : reader.atText("..=") && !reader.atText("..=>") ? "..=" : "..";
  if (operator === "..." && !low) throw reader.expected("a pattern", "A rest stands directly inside brackets.");
  reader.eatText(operator);
  const high = continues(reader, ending) && atBound(reader) ? parseBound(reader) : null;
  if (!high && operator !== "..")
    throw reader.expected(`the range's end after \`${operator}\``, "Write `..` for no end.");
  if (!high && !low) {
    throw new Fault(
      reader.spanFrom(start),
      "`..` is a rest, and stands directly inside brackets. `_` matches anything.",
    );
  }
  return reader.node(start, { type: "RangePattern", low, operator, high });
}

function atBound(reader: Reader): boolean {
  return atLiteral(reader) || reader.at(tt._this) || (reader.atIdentifier && !FOLLOWERS.has(reader.word));
}

function parseBound(reader: Reader): RangeBound {
  if (atLiteral(reader)) return parseLiteral(reader);
  const start = reader.position;
  const name = parseDottedName(reader);
  if (name.type === "Identifier" && readingOf(name.name) !== "constant") throw notABound(name);
  return constant(reader, start, name);
}

export function notABound(name: Identifier): Fault {
  const rest = `To name a rest, write \`${name.name} @ ..\` or \`...${name.name}\`.`;
  const range = `A range's bound is a literal, a dotted name or a constant such as \`MAX\`: compare with \`${name.name}\` in a guard.`;
  return new Fault(name, `\`${name.name}\` cannot stand beside \`..\`. ${rest} ${range}`);
}
