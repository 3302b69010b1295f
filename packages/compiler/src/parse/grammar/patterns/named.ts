// named = "_" | "mut"? binding ("@" single)? | constant | variant (list | fields)? | "is" name fields?
import type {
  BindingPattern,
  Expression,
  Identifier,
  Pattern,
  TypeofName,
  VariantPattern,
} from "../../../syntax/nodes.js";
import { tt, type Position } from "../../babel/tokens.js";
import { Fault } from "../../fault.js";
import type { Reader } from "../../reader.js";
import { dottedVariant, notAPattern } from "../slips.js";
import { atContents, continues, eatBang, isPrefix, rejectRustPrefix, type Ending } from "./endings.js";
import { parseFields } from "./fields.js";
import { parseList } from "./lists.js";
import { checkBindable, isReserved, notABinding, parseMutableName, readingOf } from "./names.js";
import { parseSingle } from "./pattern.js";
import { notABound, parseMaybeRange } from "./ranges.js";
import { constant, parseDottedName } from "./values.js";

const TYPEOF_NAMES = new Set(["string", "number", "boolean", "bigint", "symbol", "function", "object"]);
/** Keywords that start an arm in other languages. */
const FALSE_STARTS = new Set<unknown>(["case", "if", "instanceof", "typeof"]);

export function parseNamed(reader: Reader, ending: Ending): Pattern {
  const { word, position: start } = reader;
  rejectRustPrefix(reader);
  if (word === "is" && isPrefix(reader, ["function", "this", "null"])) return parseTypeTest(reader, ending);
  if (word === "mut" && isPrefix(reader)) return parseBinding(reader, start, parseMutableName(reader), true, ending);
  if (FALSE_STARTS.has(word)) throw notAPattern(reader);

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

function parseVariant(reader: Reader, start: Position, first: Expression, ending: Ending): VariantPattern {
  const qualifier = namesIn(first);
  while (reader.eatText("::")) {
    if (!reader.atIdentifier && !reader.word) throw reader.expected("a variant's name after `::`");
    qualifier.push(reader.js.name());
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
  reader.advance();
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
