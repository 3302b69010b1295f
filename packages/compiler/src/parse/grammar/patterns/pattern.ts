// pattern = "|"? single ("|" single)*
// single  = literal | range | list | fields | named
import { MAX_PATTERN_DEPTH } from "../../../limits.js";
import type { Pattern } from "../../../syntax/nodes.js";
import { tt } from "../../babel/tokens.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";
import { notAPattern } from "../slips.js";
import type { Ending } from "./endings.js";
import { parseFields } from "./fields.js";
import { parseList, parseTupleOrGroup } from "./lists.js";
import { parseNamed } from "./named.js";
import { parseMaybeRange, parseRange } from "./ranges.js";
import { atLiteral, parseLiteral } from "./values.js";

export function parsePattern(reader: Reader, ending: Ending = "delimited"): Pattern {
  const start = reader.position;
  const hasLeadingBar = reader.eat(tt.bitwiseOR);
  const alternatives = [parseSingle(reader, ending)];
  while (reader.eat(tt.bitwiseOR)) alternatives.push(parseSingle(reader, ending));
  return hasLeadingBar || alternatives.length > 1
    ? reader.node(start, { type: "OrPattern", alternatives })
    : alternatives[0]!;
}

export function parseSingle(reader: Reader, ending: Ending): Pattern {
  if (reader.patternDepth >= MAX_PATTERN_DEPTH) throw Fault.tooDeep(reader.span, "pattern", MAX_PATTERN_DEPTH);
  reader.patternDepth++;
  try {
    const start = reader.position;
    if (reader.at(tt.bracketL)) return parseList(reader);
    if (reader.at(tt.parenL)) return parseTupleOrGroup(reader);
    if (reader.at(tt.braceL)) return parseFields(reader);
    if (reader.atText("..")) return parseRange(reader, start, null, ending);
    if (atLiteral(reader)) return parseMaybeRange(reader, start, parseLiteral(reader), ending);
    if (reader.atIdentifier || reader.word) return parseNamed(reader, ending);
    throw notAPattern(reader);
  } finally {
    reader.patternDepth--;
  }
}
