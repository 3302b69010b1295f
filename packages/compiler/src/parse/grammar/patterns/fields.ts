// field = key "?"? ":" pattern fallback? | "mut"? name ("!" | "?")? fallback? | rest
import type { BindingPattern, Expression, FieldPattern, FieldsPattern, Pattern } from "../../../syntax/nodes.js";
import { tt } from "../../babel/tokens.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";
import { eatBang, isPrefix, rejectRustPrefix } from "./endings.js";
import { parseItems, parseRest } from "./lists.js";
import { checkBindable } from "./names.js";
import { parsePattern } from "./pattern.js";

export function parseFields(reader: Reader): FieldsPattern {
  const start = reader.position;
  const fields = parseItems(reader, tt.braceR, "}", () => parseRest(reader) ?? parseField(reader));
  return reader.node(start, { type: "FieldsPattern", fields });
}

function parseField(reader: Reader): FieldPattern {
  const { position: start } = reader;
  rejectRustPrefix(reader);
  const mutable = reader.word === "mut" && isPrefix(reader);
  if (mutable) reader.advance();

  const computed = reader.eat(tt.bracketL);
  const key = computed ? reader.js.value() : parseKey(reader);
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
  if (reader.at(tt.string) || reader.at(tt.num)) return reader.js.primary();
  if (reader.atIdentifier || reader.word) return reader.js.name();
  throw reader.expected("the name of a field", reader.atText("..") ? "To name a rest, write `...rest`." : "");
}

function parseFallback(reader: Reader, pattern: Pattern, optional: boolean): Expression {
  if (optional || pattern.type !== "BindingPattern" || pattern.nonNull || pattern.pattern) {
    throw new Fault(
      reader.span,
      "A default follows a plain name, as in `{ name = value }` or `{ key: name = value }`.",
    );
  }
  reader.advance();
  return reader.js.value();
}
