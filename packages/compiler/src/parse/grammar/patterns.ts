// pattern  = "|"? single ("|" single)*
// single   = literal | range | list | fields | "is" name fields? | named
// named    = "_" | binding ("@" single)? | constant | variant (list | fields)?
import { MAX_PATTERN_DEPTH } from "../../limits.js";
import type {
  BindingPattern,
  ConstantPattern,
  Expression,
  FieldPattern,
  FieldsPattern,
  Identifier,
  ListPattern,
  Pattern,
  RangeBound,
  RangePattern,
  RestPattern,
  TypeofName,
  VariantPattern,
} from "../../syntax/nodes.js";
import { tokenIsIdentifier, tt, type Position, type TokenType } from "../babel/internals.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { checkBindable, isReserved, readingOf } from "./names.js";
import { atLiteral, parseDottedName, parseLiteral } from "./values.js";

/** "open-ended": a statement may end after the pattern, so what extends it must be on the same line. */
export type Ending = "open-ended" | "delimited";

const TYPEOF_NAMES = new Set(["string", "number", "boolean", "bigint", "symbol", "function", "object"]);
/** Words that may follow a whole pattern. */
const FOLLOWERS = new Set<unknown>(["of", "as", "satisfies", "matches"]);

export function parsePattern(reader: Reader, ending: Ending = "delimited"): Pattern {
  const start = reader.position;
  const hasLeadingBar = reader.eat(tt.bitwiseOR);
  const alternatives = [parseSingle(reader, ending)];
  while (reader.eat(tt.bitwiseOR)) alternatives.push(parseSingle(reader, ending));
  return hasLeadingBar || alternatives.length > 1
    ? reader.node(start, { type: "OrPattern", alternatives })
    : alternatives[0]!;
}

function parseSingle(reader: Reader, ending: Ending): Pattern {
  if (reader.patternDepth >= MAX_PATTERN_DEPTH) {
    throw new Fault(reader.span, `This pattern is nested past the limit of ${MAX_PATTERN_DEPTH} levels.`, "limit");
  }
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

function notAPattern(reader: Reader): Fault {
  if (reader.atText("&") && !reader.atText("&&")) {
    return new Fault(reader.span, "`&` has no meaning in a pattern here: write `x` for `&x` and `&mut x`.", "slip");
  }
  if (reader.atText("/"))
    return reader.expected("a pattern", "Test a regular expression in a guard: `s if /…/.test(s)`.");
  return reader.expected("a pattern", reader.at(tt.comma) ? "`_` matches anything." : "");
}

function continues(reader: Reader, ending: Ending): boolean {
  return ending === "delimited" || reader.onSameLine;
}

/** Whether the current word is a prefix, as `mut` is in `mut x`, rather than a name. */
function isPrefix(reader: Reader, keywords: readonly unknown[] = []): boolean {
  const next = reader.nextOnLine();
  return !!next && (tokenIsIdentifier(next.type) ? !FOLLOWERS.has(next.value) : keywords.includes(next.value));
}

function rejectRustPrefix(reader: Reader): void {
  const { word } = reader;
  if ((word !== "ref" && word !== "box") || !isPrefix(reader)) return;
  const advice = word === "ref" ? "write `x` for `ref x`, and `mut x` for `ref mut x`" : "write `p` for `box p`";
  throw new Fault(reader.span, `\`${word}\` has no meaning in a pattern here: ${advice}.`, "slip");
}

function parseNamed(reader: Reader, ending: Ending): Pattern {
  const { word, position: start } = reader;
  rejectRustPrefix(reader);
  if (word === "is" && isPrefix(reader, ["function", "this", "null"])) return parseTypeTest(reader, ending);
  if (word === "mut" && isPrefix(reader)) return parseBinding(reader, start, parseBindingName(reader), true, ending);
  if (word === "if") throw reader.expected("a pattern");
  if (word === "case" && reader.nextOnLine())
    throw reader.expected("a pattern", "An arm is written `pattern => value`.");

  const name = parseDottedName(reader);
  if (reader.atText("::") || (name.type === "Identifier" && atContents(reader, ending))) {
    return parseVariant(reader, start, name, ending);
  }
  if (name.type === "ThisExpression") throw reader.expected("a property after `this`");
  if (name.type !== "Identifier") {
    if (atContents(reader, ending)) throw dottedVariant(reader, name);
    return parseMaybeRange(reader, start, constant(reader, start, name), ending);
  }

  if (name.name === "_") return reader.node(start, { type: "WildcardPattern", nonNull: eatBang(reader, ending) });
  const reading = readingOf(name.name);
  if (reading === "constant" && !reader.at(tt.at))
    return parseMaybeRange(reader, start, constant(reader, start, name), ending);
  if (reader.atText("..")) throw notABound(name);
  if (reading === "binding") return parseBinding(reader, start, name, false, ending);
  if (reader.at(tt.at) && continues(reader, ending)) throw notABinding(name);
  return parseVariant(reader, start, name, ending);
}

function constant(reader: Reader, start: Position, expression: Expression): ConstantPattern {
  return reader.node(start, { type: "ConstantPattern", expression });
}

function dottedVariant(reader: Reader, name: Expression): Fault {
  const dotted = reader.text.slice(name.start, name.end);
  const advice = `Write \`${dotted.replace(/\.(?=[^.]*$)/, "::")}\` for a variant, or \`is ${dotted}\` for a class.`;
  return new Fault(name, `\`${dotted}\` is a constant, so it takes no fields or payload. ${advice}`, "slip");
}

function notABinding(name: Identifier): Fault {
  return new Fault(name, `\`${name.name}\` starts with a capital, so it is no binding. Start the name in lower case.`);
}

function notABound(name: Identifier): Fault {
  const bounds = "A range's bound is a literal, a dotted name or a constant such as `MAX`";
  return new Fault(
    name,
    `${bounds}; compare with \`${name.name}\` in a guard. To name a rest, write \`${name.name} @ ..\`.`,
  );
}

/** The name after `mut`. */
function parseBindingName(reader: Reader): Identifier {
  reader.babel.next();
  const name = reader.babel.parseIdentifier(true);
  if (name.name === "_") throw new Fault(name, "`mut` needs a name, and `_` binds none.");
  if (readingOf(name.name) !== "binding") throw notABinding(name);
  return name;
}

function parseBinding(
  reader: Reader,
  start: Position,
  id: Identifier,
  mutable: boolean,
  ending: Ending,
): BindingPattern {
  const nonNull = eatBang(reader, ending);
  const pattern = !nonNull && continues(reader, ending) && reader.eat(tt.at) ? parseSingle(reader, ending) : null;
  return reader.node(start, { type: "BindingPattern", id: checkBindable(id), mutable, nonNull, pattern });
}

function eatBang(reader: Reader, ending: Ending): boolean {
  // `x!=> 1` and `let x!= e` hold no `!=`, but `a matches x != b` does.
  return ending === "delimited" ? reader.eatText("!") : reader.onSameLine && reader.eat(tt.bang);
}

function atContents(reader: Reader, ending: Ending): boolean {
  return (reader.at(tt.parenL) || reader.at(tt.braceL)) && continues(reader, ending);
}

function parseVariant(reader: Reader, start: Position, first: Expression, ending: Ending): VariantPattern {
  const qualifier = namesIn(first);
  while (reader.eatText("::")) {
    if (!reader.atIdentifier && !reader.word) throw reader.expected("a variant's name after `::`");
    qualifier.push(reader.babel.parseIdentifier(true));
  }
  const name = qualifier.pop()!;
  const contents = !atContents(reader, ending) ? null : reader.at(tt.parenL) ? parseList(reader) : parseFields(reader);
  return reader.node(start, { type: "VariantPattern", qualifier, name, contents });
}

function namesIn(path: Expression): Identifier[] {
  if (path.type === "Identifier") return [path];
  if (path.type === "MemberExpression" && path.property.type === "Identifier") {
    return [...namesIn(path.object as Expression), path.property];
  }
  throw new Fault(path, "Expected the name of a type before `::`.");
}

function parseTypeTest(reader: Reader, ending: Ending): Pattern {
  const start = reader.position;
  reader.babel.next();
  if (reader.word === "null" || reader.word === "undefined") {
    throw new Fault(reader.span, `Write \`${reader.word}\` without \`is\`.`);
  }
  const constructorName = parseDottedName(reader);
  if (constructorName.type === "Identifier" && TYPEOF_NAMES.has(constructorName.name)) {
    return reader.node(start, { type: "TypeofPattern", name: constructorName.name as TypeofName });
  }
  if (constructorName.type === "Identifier" && isReserved(constructorName.name)) {
    throw new Fault(constructorName, "Expected the name of a class after `is`.");
  }
  if (reader.at(tt.parenL) && continues(reader, ending)) throw reader.expected("a class's fields in `{ }`");
  const contents = atContents(reader, ending) ? parseFields(reader) : null;
  return reader.node(start, { type: "InstancePattern", constructorName, contents });
}

function parseMaybeRange(reader: Reader, start: Position, value: RangeBound, ending: Ending): Pattern {
  return reader.atText("..") ? parseRange(reader, start, value, ending) : value;
}

function parseRange(reader: Reader, start: Position, low: RangeBound | null, ending: Ending): RangePattern {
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

function parseItems<Item>(reader: Reader, close: TokenType, closeText: string, parseItem: () => Item): Item[] {
  const items: Item[] = [];
  reader.babel.next();
  while (!reader.eat(close)) {
    items.push(parseItem());
    if (!reader.at(close)) reader.expect(tt.comma, `\`,\` or \`${closeText}\``);
  }
  return items;
}

function parseList(reader: Reader): ListPattern {
  const start = reader.position;
  const isRound = reader.at(tt.parenL);
  const parseElement = (): Pattern | RestPattern => parseRest(reader) ?? parsePattern(reader);
  const elements = parseItems(reader, isRound ? tt.parenR : tt.bracketR, isRound ? ")" : "]", parseElement);
  return reader.node(start, { type: "ListPattern", brackets: isRound ? "round" : "square", elements });
}

function parseTupleOrGroup(reader: Reader): Pattern {
  const start = reader.position;
  const list = parseList(reader);
  const [pattern] = list.elements;
  if (list.elements.length !== 1 || pattern!.type === "RestPattern") return list;
  const afterPattern = reader.text.slice(pattern!.end, list.end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  return afterPattern.includes(",") ? list : reader.node(start, { type: "ParenthesizedPattern", pattern: pattern! });
}

/** `..`, `name @ ..` or `...name`, if one is here. */
function parseRest(reader: Reader): RestPattern | undefined {
  const start = reader.position;
  if (reader.eat(tt.ellipsis)) {
    if (!reader.atIdentifier) throw reader.expected("a name after `...`", "Write `..` to leave the rest unnamed.");
    return reader.node(start, { type: "RestPattern", binding: parseRestName(reader) });
  }
  const isNamed = reader.atIdentifier && (reader.word === "mut" || reader.babel.lookahead().type === tt.at);
  if (!isNamed && !reader.atText("..")) return undefined;
  const rest = reader.attempt(() => {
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
  const id = checkBindable(mutable ? parseBindingName(reader) : reader.babel.parseIdentifier(true));
  if (id.name === "_") return null;
  return reader.node(start, { type: "BindingPattern", id, mutable, nonNull: false, pattern: null });
}

function parseFields(reader: Reader): FieldsPattern {
  const start = reader.position;
  const fields = parseItems(reader, tt.braceR, "}", () => parseRest(reader) ?? parseField(reader));
  return reader.node(start, { type: "FieldsPattern", fields });
}

function parseField(reader: Reader): FieldPattern {
  const { babel, position: start } = reader;
  rejectRustPrefix(reader);
  const mutable = reader.word === "mut" && isPrefix(reader);
  if (mutable) babel.next();

  const computed = reader.eat(tt.bracketL);
  const key = computed ? babel.parseMaybeAssignAllowIn() : parseKey(reader);
  if (computed) reader.expect(tt.bracketR, "`]`");

  let shorthand: BindingPattern | undefined;
  if (key.type === "Identifier" && !computed) {
    const nonNull = eatBang(reader, "delimited");
    shorthand = reader.node(start, { type: "BindingPattern", id: key, mutable, nonNull, pattern: null });
  }
  const optional = !shorthand?.nonNull && reader.eat(tt.question);
  if (!mutable && !shorthand?.nonNull && reader.eat(tt.colon)) shorthand = undefined;
  else if (shorthand) checkBindable(shorthand.id);
  else throw reader.expected("`:` and a pattern after this key");

  const pattern = shorthand ?? parsePattern(reader);
  const fallback = reader.at(tt.eq) ? parseFallback(reader, pattern, optional) : null;
  return reader.node(start, {
    type: "FieldPattern",
    key,
    computed,
    shorthand: !!shorthand,
    optional,
    pattern,
    fallback,
  });
}

function parseKey(reader: Reader): Expression {
  if (reader.at(tt.string) || reader.at(tt.num)) return reader.babel.parseExprAtom();
  if (reader.atIdentifier || reader.word) return reader.babel.parseIdentifier(true);
  throw reader.expected("the name of a field");
}

function parseFallback(reader: Reader, pattern: Pattern, optional: boolean): Expression {
  if (optional || pattern.type !== "BindingPattern" || pattern.nonNull || pattern.pattern) {
    throw new Fault(
      reader.span,
      "A default follows a plain name, as in `{ name = value }` or `{ key: name = value }`.",
    );
  }
  reader.babel.next();
  return reader.babel.parseMaybeAssignAllowIn();
}
