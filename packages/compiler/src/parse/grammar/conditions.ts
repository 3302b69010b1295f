// Guards, `let` conditions and `matches`.
import type { Expression, LetCondition, MatchesExpression, NodeOf } from "../../syntax/nodes.js";
import { tt, type Position } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { parsePattern } from "./patterns/pattern.js";
import { checkNoArithmetic } from "./slips.js";

/** Flow reads `type matches = …` as an expression first. */
const FLOW_DECLARATIONS = new Set(["type", "declare", "opaque"]);
const RESERVED_DECLARATIONS = new Set(["enum", "interface"]);

/** A guard has no assignment or arrow function outside brackets, so that `if ok => …` ends at the `=>`. */
export function parseGuard(reader: Reader): Expression {
  const start = reader.position;
  const test = reader.js.operation();
  if (!reader.eat(tt.question)) return test;
  const consequent = parseGuard(reader);
  reader.expect(tt.colon, "`:`");
  const conditional = { type: "ConditionalExpression", test, consequent, alternate: parseGuard(reader) };
  return reader.node(start, conditional as NodeOf<"ConditionalExpression">);
}

/** `let pattern = subject`, wherever an operand can be. `checkLetPlacement` refuses the wrong places. */
export function parseLetCondition(reader: Reader): LetCondition | undefined {
  const { position: start } = reader;
  const afterLet = reader.next().start;
  const pattern = reader.attempt("let condition", () => {
    reader.advance();
    const parsed = parsePattern(reader);
    if (reader.eat(tt.eq)) return parsed;
    throw reader.expected("`=` after the pattern", reader.at(tt.colon) ? "Give the type to the value, with `as`." : "");
  })!;
  if (pattern instanceof Fault) {
    if (pattern.kind !== "syntax" || pattern.span.start > afterLet) {
      reader.hint(pattern, start.index, () => (pattern.kind === "limit" ? reader.text.length : pattern.span.end));
    }
    return undefined;
  }
  reader.sawSyntax = true;
  return reader.node(start, { type: "LetCondition", pattern, subject: reader.js.conjunct() });
}

/** At the word `matches`: `subject matches pattern`, unless the word is a name here. */
export function parseMatches(reader: Reader, subject: Expression, start: Position): MatchesExpression | undefined {
  const keyword = subject.type === "Identifier" ? subject.name : "";
  const isDeclared = RESERVED_DECLARATIONS.has(keyword) || (FLOW_DECLARATIONS.has(keyword) && reader.speaks("flow"));
  if (isDeclared || !reader.onSameLine) return undefined;

  reader.sawSyntax = true;
  reader.advance();
  const pattern = parsePattern(reader, "open-ended");
  checkNoArithmetic(reader);
  const guard = reader.onSameLine && reader.eat(tt._if) ? reader.js.operation() : null;
  return reader.node(start, { type: "MatchesExpression", subject, pattern, guard });
}
