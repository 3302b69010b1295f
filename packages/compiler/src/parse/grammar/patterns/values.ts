// The parts of a pattern that stand for one value: literals and constants.
import type { ConstantPattern, Expression, LiteralPattern, NodeOf, Primitive } from "../../../syntax/nodes.js";
import { tt, type Position } from "../../babel/tokens.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";

const NAMED_LITERALS = new Map<string | undefined, Primitive>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

const KEYWORDS_BEFORE_DOTS = new Set<unknown>(["import", "new", "super", "this"]);

export function atLiteral(reader: Reader): boolean {
  const isToken = reader.at(tt.num) || reader.at(tt.bigint) || reader.at(tt.string) || reader.atTemplate;
  return isToken || reader.atText("-") || NAMED_LITERALS.has(reader.word);
}

export function parseLiteral(reader: Reader): LiteralPattern {
  const start = reader.position;
  const isNegative = reader.eatText("-");
  if (isNegative && !reader.at(tt.num) && !reader.at(tt.bigint) && reader.word !== "Infinity") {
    throw reader.expected("a number after `-`");
  }
  const magnitude = valueOfToken(reader);
  // JavaScript reads `1..5` as `1.` and `.5`.
  if (reader.at(tt.num) && reader.text.startsWith("..", reader.token.end - 1)) {
    reader.cutToken(reader.token.end - 1, tt.num);
  }
  reader.advance();
  return reader.node(start, { type: "LiteralPattern", value: isNegative ? -(magnitude as number) : magnitude });
}

function valueOfToken(reader: Reader): Primitive {
  const { value } = reader.token;
  if (reader.at(tt.templateNonTail)) {
    throw new Fault(
      reader.span,
      "A template in a pattern cannot hold `${…}`. Compare in a guard: `text if text === …`.",
    );
  }
  if (reader.at(tt.templateTail)) {
    if (typeof value !== "string") throw new Fault(reader.span, "This template has an invalid escape sequence.");
    return value.slice(1, -1);
  }
  if (reader.at(tt.bigint)) {
    if (!/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(value as string))
      throw reader.expected("a whole number before `n`");
    return BigInt(value as string);
  }
  return reader.word === undefined ? (value as Primitive) : NAMED_LITERALS.get(reader.word);
}

/** `name`, `this.name`, `a.b.c` */
export function parseDottedName(reader: Reader): Expression {
  const { position: start, span, word } = reader;
  const isKeyword = !reader.atIdentifier && !KEYWORDS_BEFORE_DOTS.has(word);
  let path: Expression = reader.eat(tt._this) ? reader.node(start, { type: "ThisExpression" }) : reader.js.name();
  while (!reader.atText("..") && reader.eat(tt.dot)) {
    if (isKeyword) throw new Fault(span, `\`${word}\` is a reserved word, so it names no constant.`);
    if (!reader.at(tt.privateName) && !reader.atIdentifier && !reader.word) throw reader.expected("a name after `.`");
    const property = reader.at(tt.privateName) ? reader.js.privateName() : reader.js.name();
    const object = path as NodeOf<"MemberExpression">["object"];
    path = reader.node(start, { type: "MemberExpression", object, property, computed: false });
  }
  return path;
}

export function constant(reader: Reader, start: Position, expression: Expression): ConstantPattern {
  return reader.node(start, { type: "ConstantPattern", expression });
}
