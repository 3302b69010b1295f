// Tells a match from a call of a function named `match`.
import { MAX_MATCH_DEPTH } from "../../limits.js";
import type { Expression, MatchExpression, NodeOf, Span, Statement } from "../../syntax/nodes.js";
import { tt } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { endOfBrackets, endOfLine } from "../rough-text.js";
import { atTypeArguments } from "./angles.js";
import { atClose, parseArmHead, parseArms } from "./arms.js";
import { hintAtBareSubject } from "./slips.js";

interface Head {
  readonly subjects: Expression[];
  readonly spread: Span | undefined;
  readonly brackets: MatchExpression["brackets"];
}

const OPERATOR = /^([.?*%&|^=<>,]|!=|(as|satisfies|matches|in|instanceof)$)/;

/** At the word `match`: the whole match, or nothing if the word is a plain name here. */
export function parseMatch(reader: Reader): MatchExpression | undefined {
  const { position: start, span: keyword } = reader;
  const head = reader.attempt("match", () => parseHead(reader));
  if (head instanceof Fault && head.kind === "limit") throw head;
  if (!head || head instanceof Fault) return undefined;

  reader.sawSyntax = true;
  const { subjects, spread, brackets } = head;
  if (spread) throw new Fault(spread, "A match cannot spread its subjects. Match the array: `match ([...items])`.");
  if (subjects.length === 0) throw new Fault(keyword, "A match needs a subject: write `match (value) { … }`.");
  if (reader.matchDepth >= MAX_MATCH_DEPTH) throw Fault.tooDeep(keyword, "match", MAX_MATCH_DEPTH);

  const open = reader.token.start;
  reader.matchDepth++;
  try {
    const arms = reader.js.withinMatch(() => parseArms(reader, brackets));
    return reader.node(start, { type: "MatchExpression", subjects, brackets, open, arms });
  } finally {
    reader.matchDepth--;
  }
}

/** Reads up to the opening bracket of the arms. */
function parseHead(reader: Reader): Head | undefined {
  const { atSuperclass, span: keyword } = reader;
  reader.advance();
  if (!reader.eat(tt.parenL)) return hintAtBareSubject(reader, keyword, keyword.end);

  const subjects: Expression[] = [];
  let spread: Span | undefined;
  while (!reader.eat(tt.parenR)) {
    if (reader.at(tt.ellipsis)) spread ??= reader.span;
    reader.eat(tt.ellipsis);
    subjects.push(reader.js.withinMatch(() => reader.js.value()));
    if (!reader.at(tt.parenR) && !reader.eat(tt.comma)) return undefined;
  }

  if (!reader.at(tt.braceL) && !reader.at(tt.lt)) return hintAtBareSubject(reader, keyword, reader.previousEnd);
  const brackets = reader.at(tt.braceL) ? "braces" : "angles";
  if (!reader.onSameLine) return hintAtNextLine(reader, brackets);
  const isMatch =
    brackets === "angles" ? atAngleArms(reader, atSuperclass) : !atSuperclass || peekFirstArm(reader) === true;
  return isMatch ? { subjects, spread, brackets } : undefined;
}

function peekFirstArm(reader: Reader): boolean | Fault {
  const { angleBodyDepth } = reader;
  reader.angleBodyDepth = -1;
  const outcome = reader.peek("arm", () => (reader.advance(), !!parseArmHead(reader)));
  reader.angleBodyDepth = angleBodyDepth;
  return outcome;
}

function atAngleArms(reader: Reader, isSuperclass: boolean): boolean {
  const { text, span: open } = reader;
  if (reader.peek("no arms", () => (reader.advance(), atClose(reader, "angles"))) === true) return true;
  const arm = peekFirstArm(reader);
  if (arm instanceof Fault) {
    if (arm.kind === "limit") throw arm;
    reader.hint(arm, open.start, () => endOfLine(text, arm.span.start));
    return false;
  }
  if (!atTypeArguments(reader, isSuperclass)) return true;
  const reason = "These angle brackets read as type arguments. Put `|` before the first pattern, or use braces.";
  reader.hint(new Fault(open, reason), open.start, () => endOfLine(text, open.start), { needsSyntax: true });
  return false;
}

function hintAtNextLine(reader: Reader, brackets: Head["brackets"]): undefined {
  const { text, span: open } = reader;
  if (peekFirstArm(reader) !== true) return;
  const fault = new Fault(open, `Put the \`${text[open.start]}\` of a match on the same line as its \`)\`.`);
  const end = (): number =>
    brackets === "braces" ? endOfBrackets(text, open.start) - 1 : text.indexOf("=>", open.start) + 1;
  reader.hint(fault, open.start, end, { rejectsPatterns: true });
}

/** A statement that begins with a match ends at its closing bracket. */
export function parseMatchStatement(reader: Reader): Statement | undefined {
  const start = reader.position;
  const expression = parseMatch(reader);
  if (!expression) return undefined;

  const next = reader.span;
  const advice = "Put the match in parentheses to go on with its value";
  const readsBothWays =
    [tt.plusMin, tt.parenL, tt.bracketL, tt.slash, tt.lt].includes(reader.token.type) || reader.atTemplate;
  if (readsBothWays && reader.onSameLine) {
    throw new Fault(next, `This could continue the match or start a statement. ${advice}, or put \`;\` after it.`);
  }
  if (OPERATOR.test(reader.spelling)) {
    const reason = `A statement that begins with \`match\` ends at its closing bracket. ${advice}.`;
    reader.hint(new Fault(next, reason), next.start, () => next.end);
  }
  reader.eat(tt.semi);
  return reader.node(start, { type: "ExpressionStatement", expression } as unknown as NodeOf<"ExpressionStatement">);
}
