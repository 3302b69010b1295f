// list = "[" items "]" | "(" items ")", where an item is a pattern or a rest
import type { BindingPattern, ListPattern, Pattern, RestPattern } from "../../../syntax/nodes.js";
import { tt, type TokenType } from "../../babel/tokens.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";
import { isPrefix } from "./endings.js";
import { checkBindable, parseMutableName } from "./names.js";
import { parsePattern } from "./pattern.js";

export function parseItems<Item>(reader: Reader, close: TokenType, closeText: string, parseItem: () => Item): Item[] {
  const items: Item[] = [];
  reader.advance();
  while (!reader.eat(close)) {
    items.push(parseItem());
    if (!reader.at(close)) reader.expect(tt.comma, `\`,\` or \`${closeText}\``);
  }
  return items;
}

export function parseList(reader: Reader): ListPattern {
  const start = reader.position;
  const isRound = reader.at(tt.parenL);
  const parseElement = (): Pattern | RestPattern => parseRest(reader) ?? parsePattern(reader);
  const elements = parseItems(reader, isRound ? tt.parenR : tt.bracketR, isRound ? ")" : "]", parseElement);
  return reader.node(start, { type: "ListPattern", brackets: isRound ? "round" : "square", elements });
}

export function parseTupleOrGroup(reader: Reader): Pattern {
  const start = reader.position;
  const list = parseList(reader);
  const [pattern] = list.elements;
  if (list.elements.length !== 1 || pattern!.type === "RestPattern") return list;
  const afterPattern = reader.text.slice(pattern!.end, list.end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  return afterPattern.includes(",") ? list : reader.node(start, { type: "ParenthesizedPattern", pattern: pattern! });
}

/** `..`, `name @ ..` or `...name`, if one is here. */
export function parseRest(reader: Reader): RestPattern | undefined {
  const start = reader.position;
  if (reader.eat(tt.ellipsis)) {
    if (!reader.atIdentifier) throw reader.expected("a name after `...`", "Write `..` to leave the rest unnamed.");
    return reader.node(start, { type: "RestPattern", binding: parseRestName(reader) });
  }
  const isNamed = reader.atIdentifier && (reader.word === "mut" || reader.next().type === tt.at);
  if (!isNamed && !reader.atText("..")) return undefined;
  const rest = reader.attempt("rest", () => {
    const binding = isNamed ? parseRestName(reader) : null;
    if ((isNamed && !reader.eat(tt.at)) || !reader.eatText("..")) return undefined;
    const isWhole = [tt.comma, tt.parenR, tt.bracketR, tt.braceR].includes(reader.token.type);
    return isWhole ? reader.node(start, { type: "RestPattern", binding }) : undefined;
  });
  return rest instanceof Fault ? undefined : rest;
}

function parseRestName(reader: Reader): BindingPattern | null {
  const start = reader.position;
  const mutable = reader.word === "mut" && isPrefix(reader);
  const id = checkBindable(mutable ? parseMutableName(reader) : reader.js.name());
  if (id.name === "_") return null;
  return reader.node(start, { type: "BindingPattern", id, mutable, nonNull: false, pattern: null });
}
