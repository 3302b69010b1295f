import type { BlockStatement, Expression, Jump, MatchArm, MatchExpression, Pattern } from "../../syntax/nodes.js";
import { tt } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { textAt } from "../rough-text.js";
import { ANGLE_ADVICE, hintAtEarlyClose } from "./angles.js";
import { parseGuard } from "./conditions.js";
import { parsePattern } from "./patterns/pattern.js";
import { missingArrow } from "./slips.js";

type Brackets = MatchExpression["brackets"];

const BLOCK_KEYWORDS = new Set<unknown>(["if", "for", "while", "switch", "match", "function"]);
const METHOD_PREFIXES = new Set<unknown>(["async", "get", "set"]);
const STATEMENT_KEYWORDS = new Set<unknown>(["const", "for", "if", "switch", "try", "var", "while"]);

export function atClose(reader: Reader, brackets: Brackets): boolean {
  return brackets === "braces" ? reader.at(tt.braceR) : reader.atText(">");
}

/** Reads from the opening bracket through the closing one. */
export function parseArms(reader: Reader, brackets: Brackets): MatchArm[] {
  const arms: MatchArm[] = [];
  const close = brackets === "braces" ? "}" : ">";
  const advice = brackets === "angles" ? ANGLE_ADVICE : "";
  reader.advance();
  while (!atClose(reader, brackets)) {
    if (reader.at(tt.eof)) throw reader.expected(`\`${close}\` to close the match`, advice);
    const arm = parseArm(reader, brackets);
    arms.push(arm);
    if (reader.eat(tt.comma) || (arm.body.type === "BlockStatement" && !reader.at(tt.semi))) continue;
    if (!atClose(reader, brackets)) {
      // The pattern of the next arm can read as more of this body.
      const fix = reader.at(tt.arrow) ? "Put a comma before this arm's pattern." : advice;
      throw explained(reader, reader.expected(`\`,\` or \`${close}\` after the arm`, fix));
    }
    if (brackets === "angles") hintAtEarlyClose(reader);
  }
  if (brackets === "braces") reader.advance();
  else reader.eatText(">");
  return arms;
}

/** Reads through the `=>`. */
export function parseArmHead(reader: Reader): { pattern: Pattern; guard: Expression | null } {
  const pattern = parsePattern(reader);
  const guard = reader.eat(tt._if) ? reader.js.allowingIn(() => parseGuard(reader)) : null;
  if (reader.eat(tt.arrow)) return { pattern, guard };
  if (!guard) throw missingArrow(reader);
  const advice = "An assignment or arrow function in a guard needs parentheses.";
  throw explained(reader, reader.expected("`=>` after the guard", advice));
}

/** An expression may have ended early because it holds a misspelt form, as in `_ => match y { … }`. */
function explained(reader: Reader, fault: Fault): Fault {
  return reader.explain(fault) ?? fault;
}

function parseArm(reader: Reader, brackets: Brackets): MatchArm {
  const { position: start, angleBodyDepth, armBodyDepth } = reader;
  try {
    reader.angleBodyDepth = -1;
    const { pattern, guard } = parseArmHead(reader);
    reader.armBodyDepth = reader.bracketDepth;
    if (brackets === "angles") reader.angleBodyDepth = reader.bracketDepth;
    const body = reader.js.withBindingsOf(pattern, () => parseBody(reader));
    return reader.node(start, { type: "MatchArm", pattern, guard, body });
  } finally {
    reader.angleBodyDepth = angleBodyDepth;
    reader.armBodyDepth = armBodyDepth;
  }
}

function parseBody(reader: Reader): MatchArm["body"] {
  if (reader.at(tt.braceL)) return parseBlockBody(reader);
  if (STATEMENT_KEYWORDS.has(reader.word)) {
    throw reader.expected("the arm's value", "Put a statement in a block, as in `=> { if (a) b; else c; }`.");
  }
  if (reader.at(tt.comma) || reader.at(tt.braceR)) throw reader.expected("the arm's value");
  return parseJump(reader) ?? reader.js.value();
}

function parseBlockBody(reader: Reader): BlockStatement {
  const mayBeObject = reader.peek("object start", () => atObjectStart(reader)) === true;
  if (mayBeObject && reader.accepts("object", () => !!reader.js.primary())) {
    throw new Fault(reader.span, "`=> {` starts a block. To give an object, put it in parentheses: `=> ({ … })`.");
  }
  return reader.js.block();
}

/** What an object literal starts with and a useful block does not: `a:`, `a,`, `[a]:`, `...` or a method. */
function atObjectStart(reader: Reader): boolean {
  reader.advance();
  if (reader.at(tt.ellipsis) || reader.at(tt.bracketL)) return true;
  if (reader.at(tt.braceR)) return false;
  const { word } = reader;
  reader.advance();
  if (reader.at(tt.colon) || reader.at(tt.comma)) return true;
  if (reader.atIdentifier) return METHOD_PREFIXES.has(word);
  return !BLOCK_KEYWORDS.has(word) && textAt(reader.text, reader.token.start, /\([^()\n]*\) *\{/y) !== undefined;
}

function parseJump(reader: Reader): Jump | undefined {
  const { word, position: start } = reader;
  if (word !== "return" && word !== "throw" && word !== "break" && word !== "continue") return undefined;
  reader.advance();
  const isAlone = !reader.onSameLine || reader.at(tt.comma) || reader.at(tt.braceR) || reader.atText(">");
  if (word === "break" || word === "continue") {
    const label = !isAlone && reader.atIdentifier ? reader.js.label() : null;
    return reader.node(start, { type: word === "break" ? "BreakStatement" : "ContinueStatement", label } as Jump);
  }
  if (word === "throw" && isAlone) throw reader.expected("a value on the line of `throw`");
  const argument = isAlone || reader.at(tt.semi) ? null : reader.js.value();
  return reader.node(start, { type: word === "throw" ? "ThrowStatement" : "ReturnStatement", argument } as Jump);
}
