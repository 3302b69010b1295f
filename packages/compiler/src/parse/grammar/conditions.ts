// Guards, `let` conditions and `matches`.
import type { Expression, LetCondition, MatchesExpression, NodeOf } from "../../syntax/nodes.js";
import { tokenOperatorPrecedence, tt, type Position } from "../babel/internals.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { parsePattern } from "./patterns.js";

/** Flow reads `type matches = …` as an expression first. */
const FLOW_DECLARATIONS = new Set(["type", "interface", "declare", "opaque"]);

/** A guard has no assignment or arrow function outside brackets, so that `if ok => …` ends at the `=>`. */
export function parseGuard(reader: Reader): Expression {
  const start = reader.position;
  const test = reader.babel.parseExprOps();
  if (!reader.eat(tt.question)) return test;
  const consequent = parseGuard(reader);
  reader.expect(tt.colon, "`:`");
  const conditional = { type: "ConditionalExpression", test, consequent, alternate: parseGuard(reader) };
  return reader.node(start, conditional as NodeOf<"ConditionalExpression">);
}

/** `let pattern = subject`, wherever an operand can be. `checkPlacement` refuses the wrong places. */
export function parseLetCondition(reader: Reader): LetCondition | undefined {
  const { babel, position: start } = reader;
  const afterLet = babel.lookahead().start;
  const pattern = reader.attempt(() => {
    babel.next();
    const parsed = parsePattern(reader);
    reader.expect(tt.eq, "`=` after the pattern");
    return parsed;
  })!;
  if (pattern instanceof Fault) {
    if (pattern.kind !== "syntax" || pattern.span.start > afterLet) {
      reader.hints.push({
        covers: (offset) => start.index <= offset && offset <= pattern.span.end,
        explain: () => pattern,
      });
    }
    return undefined;
  }
  reader.sawSyntax = true;
  const subjectStart = reader.position;
  const subject = babel.parseExprOp(
    babel.parseMaybeUnaryOrPrivate(),
    subjectStart,
    tokenOperatorPrecedence(tt.logicalAND),
  );
  return reader.node(start, { type: "LetCondition", pattern, subject });
}

/** Rust's `if let p = e {` and `while let p = e {`. */
export function bareLetCondition(reader: Reader): Fault {
  const keyword = reader.text.slice(reader.babel.state.lastTokStartLoc!.index, reader.babel.state.lastTokEndLoc.index);
  return new Fault(
    reader.span,
    `The condition needs parentheses: write \`${keyword} (let pattern = value) { … }\`.`,
    "slip",
  );
}

/** `subject matches pattern`, if the operator is here and binds tightly enough. */
export function parseMatches(
  reader: Reader,
  subject: Expression,
  start: Position,
  minPrecedence: number,
): MatchesExpression | undefined {
  const { babel } = reader;
  if (reader.word !== "matches" || !reader.onSameLine) return undefined;
  if (tokenOperatorPrecedence(tt._instanceof) <= minPrecedence) return undefined;
  if (subject.type === "Identifier" && FLOW_DECLARATIONS.has(subject.name) && babel.hasPlugin("flow")) return undefined;

  reader.sawSyntax = true;
  babel.next();
  const pattern = parsePattern(reader, "open-ended");
  const guard = reader.onSameLine && reader.eat(tt._if) ? babel.parseExprOps() : null;
  return reader.node(start, { type: "MatchesExpression", subject, pattern, guard });
}
