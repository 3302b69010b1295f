import { bindingsOf } from "../../patterns/bindings.js";
import type { BlockStatement, Expression, Jump, MatchArm, MatchExpression, Pattern } from "../../syntax/nodes.js";
import { BLOCK_SCOPE, LEXICAL_BINDING, tt } from "../babel/internals.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { textAt } from "../rough-text.js";
import { ANGLE_ADVICE, hintAtEarlyClose } from "./angles.js";
import { parseGuard } from "./conditions.js";
import { parsePattern } from "./patterns.js";

type Brackets = MatchExpression["brackets"];

/** What an object literal starts with and a useful block does not: `a:`, `a,`, `"a":`, `[a]:`, `...` or `a() {`. */
const OBJECT_START = /\.\.\.|(?:[\p{ID_Continue}$]+|"[^"\n]*"|'[^'\n]*'|\[[^\]\n]*\])\s*(?:[:,]|\([^()\n]*\) *\{)/uy;
const BLOCK_KEYWORDS = new Set(["if", "for", "while", "switch", "match", "function"]);

export function atClose(reader: Reader, brackets: Brackets): boolean {
  return brackets === "braces" ? reader.at(tt.braceR) : reader.atText(">");
}

/** Reads from the opening bracket through the closing one. */
export function parseArms(reader: Reader, brackets: Brackets): MatchArm[] {
  const arms: MatchArm[] = [];
  const close = brackets === "braces" ? "}" : ">";
  const advice = brackets === "angles" ? ANGLE_ADVICE : "";
  reader.babel.next();
  while (!atClose(reader, brackets)) {
    if (reader.at(tt.eof)) throw reader.expected(`\`${close}\` to close the match`, advice);
    const arm = parseArm(reader, brackets);
    arms.push(arm);
    if (reader.eat(tt.comma) || arm.body.type === "BlockStatement") continue;
    if (!atClose(reader, brackets)) throw reader.expected(`\`,\` or \`${close}\` after the arm`, advice);
    if (brackets === "angles") hintAtEarlyClose(reader);
  }
  if (brackets === "braces") reader.babel.next();
  else reader.eatText(">");
  return arms;
}

/** Reads through the `=>`. */
export function parseArmHead(reader: Reader): { pattern: Pattern; guard: Expression | null } {
  const pattern = parsePattern(reader);
  const guard = reader.eat(tt._if) ? reader.babel.allowInAnd(() => parseGuard(reader)) : null;
  if (reader.eat(tt.arrow)) return { pattern, guard };
  if (guard)
    throw reader.expected("`=>` after the guard", "An assignment or arrow function in a guard needs parentheses.");
  throw reader.expected("`=>` after the pattern", reader.atText("||") ? "Alternatives take a single `|`." : "");
}

function parseArm(reader: Reader, brackets: Brackets): MatchArm {
  const { babel, position: start, angleBodyDepth } = reader;
  try {
    reader.angleBodyDepth = -1;
    const { pattern, guard } = parseArmHead(reader);
    // Declaring the bindings lets Babel see a `var` of the same name in the body.
    babel.scope.enter(BLOCK_SCOPE);
    for (const [first] of bindingsOf(pattern).values()) babel.checkLVal(first!.id, pattern, LEXICAL_BINDING);
    if (brackets === "angles") reader.angleBodyDepth = babel.state.bracketDepth;
    const body = reader.at(tt.braceL) ? parseBlockBody(reader) : (parseJump(reader) ?? babel.parseMaybeAssignAllowIn());
    babel.scope.exit();
    return reader.node(start, { type: "MatchArm", pattern, guard, body });
  } finally {
    reader.angleBodyDepth = angleBodyDepth;
  }
}

function parseBlockBody(reader: Reader): BlockStatement {
  const { babel, span } = reader;
  const first = babel.lookahead();
  const mayBeObject = textAt(reader.text, first.start, OBJECT_START) !== undefined;
  const isKeyword = BLOCK_KEYWORDS.has(first.value as string) && reader.text[first.end] !== ":";
  if (mayBeObject && !isKeyword && reader.accepts(() => babel.parseExprAtom())) {
    throw new Fault(span, "`=> {` starts a block. To give an object, put it in parentheses: `=> ({ … })`.");
  }
  return babel.parseBlock();
}

function parseJump(reader: Reader): Jump | undefined {
  const { babel, word, position: start } = reader;
  if (word !== "return" && word !== "throw" && word !== "break" && word !== "continue") return undefined;
  babel.next();
  const isAlone = !reader.onSameLine || reader.at(tt.comma) || reader.at(tt.braceR) || reader.atText(">");
  if (word === "break" || word === "continue") {
    const label = !isAlone && reader.atIdentifier ? babel.parseIdentifier(false) : null;
    return reader.node(start, { type: word === "break" ? "BreakStatement" : "ContinueStatement", label } as Jump);
  }
  if (word === "throw" && isAlone) throw reader.expected("a value on the line of `throw`");
  const argument = isAlone || reader.at(tt.semi) ? null : babel.parseMaybeAssignAllowIn();
  return reader.node(start, { type: word === "throw" ? "ThrowStatement" : "ReturnStatement", argument } as Jump);
}
