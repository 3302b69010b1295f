// Tells a match from a call of a function named `match`.
import { MAX_MATCH_DEPTH } from "../../limits.js";
import type { Expression, MatchExpression, NodeOf, Span, Statement } from "../../syntax/nodes.js";
import { RETURN_ALLOWED, tt } from "../babel/internals.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { bareSubjectAt, endOfBrackets, endOfLine, textAt } from "../rough-text.js";
import { atTypeArguments } from "./angles.js";
import { atClose, parseArmHead, parseArms } from "./arms.js";

interface Head {
  readonly subjects: Expression[];
  readonly spread: Span | undefined;
  readonly brackets: MatchExpression["brackets"];
}

/** At the word `match`: the whole match, or nothing if the word is a plain name here. */
export function parseMatch(reader: Reader): MatchExpression | undefined {
  const { babel, position: start, span: keyword } = reader;
  if (reader.ordinary.calls.has(start.index)) return undefined;
  const { maybeInArrowParameters } = babel.state;
  const head = reader.attempt(() => parseHead(reader));
  if (head instanceof Fault && head.kind === "limit") throw head;
  if (!head || head instanceof Fault) {
    reader.ordinary.calls.add(start.index);
    return undefined;
  }

  reader.sawSyntax = true;
  const { subjects, spread, brackets } = head;
  if (spread) throw new Fault(spread, "A match cannot spread its subjects. Match the array: `match ([...items])`.");
  if (subjects.length === 0) throw new Fault(keyword, "A match needs a subject: write `match (value) { … }`.");
  if (reader.matchDepth >= MAX_MATCH_DEPTH) {
    throw new Fault(keyword, `This match is nested past the limit of ${MAX_MATCH_DEPTH} levels.`, "limit");
  }

  const open = reader.token.start;
  reader.matchDepth++;
  try {
    // Babel allows `return` in a function's block only, and an arrow's body may be a match.
    babel.prodParam.enter(babel.prodParam.currentFlags() | (babel.scope.inFunction ? RETURN_ALLOWED : 0));
    const arms = parseArms(reader, brackets);
    babel.prodParam.exit();
    babel.state.maybeInArrowParameters = maybeInArrowParameters;
    return reader.node(start, { type: "MatchExpression", subjects, brackets, open, arms });
  } finally {
    reader.matchDepth--;
  }
}

/** Reads up to the opening bracket of the arms. */
function parseHead(reader: Reader): Head | undefined {
  const { babel, text, span: keyword } = reader;
  const heritage = babel.classHeritageStart;
  const isHeritage =
    heritage <= keyword.start && heritage + textAt(text, heritage, /(new\s+)*/y)!.length === keyword.start;
  babel.next();
  if (!reader.eat(tt.parenL)) return hintAtBareSubject(reader, keyword);

  babel.state.maybeInArrowParameters = false;
  const subjects: Expression[] = [];
  let spread: Span | undefined;
  while (!reader.eat(tt.parenR)) {
    if (reader.at(tt.ellipsis)) spread ??= reader.span;
    reader.eat(tt.ellipsis);
    subjects.push(babel.parseMaybeAssignAllowIn());
    if (!reader.at(tt.parenR) && !reader.eat(tt.comma)) return undefined;
  }

  if (!reader.at(tt.braceL) && !reader.at(tt.lt)) return undefined;
  const brackets = reader.at(tt.braceL) ? "braces" : "angles";
  if (!reader.onSameLine) return hintAtNextLine(reader, brackets);
  const isMatch = brackets === "angles" ? atAngleArms(reader) : !isHeritage || peekFirstArm(reader) === true;
  return isMatch ? { subjects, spread, brackets } : undefined;
}

function peekFirstArm(reader: Reader): boolean | Fault {
  const { angleBodyDepth } = reader;
  reader.angleBodyDepth = -1;
  const outcome = reader.peek(() => (reader.babel.next(), !!parseArmHead(reader)));
  reader.angleBodyDepth = angleBodyDepth;
  return outcome;
}

function atAngleArms(reader: Reader): boolean {
  const { text, span: open } = reader;
  if (reader.peek(() => (reader.babel.next(), atClose(reader, "angles"))) === true) return true;
  const arm = peekFirstArm(reader);
  if (arm instanceof Fault) {
    if (arm.kind === "limit") throw arm;
    reader.hints.push({
      covers: (at) => open.start <= at && at <= endOfLine(text, arm.span.start),
      explain: () => arm,
    });
    return false;
  }
  if (!atTypeArguments(reader)) return true;
  const reason = "These angle brackets read as type arguments. Put `|` before the first pattern, or use braces.";
  reader.hints.push({
    covers: (at) => open.start <= at && at <= endOfLine(text, open.start),
    explain: () => new Fault(open, reason),
    needsSyntax: true,
  });
  return false;
}

function hintAtNextLine(reader: Reader, brackets: Head["brackets"]): undefined {
  const { text, span: open } = reader;
  if (peekFirstArm(reader) !== true) return;
  const end = (): number =>
    brackets === "braces" ? endOfBrackets(text, open.start) : text.indexOf("=>", open.start) + 2;
  reader.hints.push({
    covers: (offset) => open.start <= offset && offset < end(),
    explain: () => new Fault(open, `Put the \`${text[open.start]}\` of a match on the same line as its \`)\`.`),
    rejectsPatterns: true,
  });
}

/** Rust's `match x {`. */
function hintAtBareSubject(reader: Reader, keyword: Span): undefined {
  const subject = bareSubjectAt(reader.text, keyword.end);
  if (subject === undefined) return;
  const shown = subject.length > 40 ? "value" : subject.trim();
  reader.hints.push({
    covers: (offset) => keyword.end <= offset && offset <= keyword.end + subject.length,
    explain: () => new Fault(keyword, `The subject needs parentheses: write \`match (${shown}) { … }\`.`),
  });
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
  if (
    !reader.eat(tt.semi) &&
    /^([.?*%&|^=<>,]|!=|(as|satisfies|matches|in|instanceof)$)/.test(reader.text.slice(next.start, next.end))
  ) {
    reader.hints.push({
      covers: (offset) => next.start <= offset && offset <= next.end,
      explain: () => new Fault(next, `A statement that begins with \`match\` ends at its closing bracket. ${advice}.`),
    });
  }
  return reader.node(start, { type: "ExpressionStatement", expression } as unknown as NodeOf<"ExpressionStatement">);
}

/** Rust's `matches!(value, pattern)`, where TypeScript does not read it as a call. */
export function hintAtMatchesMacro(reader: Reader): void {
  const { text, span: name } = reader;
  if (textAt(text, name.end, /!\s*\(/y) === undefined) return;
  reader.hints.push({
    covers: (offset) => name.start <= offset && offset < endOfBrackets(text, name.end),
    explain: () => new Fault(name, "`matches` is an operator here: write `value matches pattern`."),
  });
}
