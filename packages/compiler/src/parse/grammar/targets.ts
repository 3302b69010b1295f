// Patterns where JavaScript has bindings: in declarations and parameters. What TypeScript accepts stays as it is.
import type { Expression, Node, PatternDeclarator, PatternTarget } from "../../syntax/nodes.js";
import { FUNCTION_PARAMETERS, tt, type Draft, type Position } from "../babel/internals.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { endOfBrackets, endOfLine, textAt } from "../rough-text.js";
import { parsePattern } from "./patterns.js";

export type Place = "declaration" | "loop-head" | "parameter";

/** Errors that TypeScript's parser lets pass, and leaves to its checker. */
const ORDINARY_ERRORS =
  /^(ElementAfterRest|RestTrailingComma|UnexpectedReservedWord|Strict|Await|Yield|ArgumentsInClass)/;
const CLOSE_PARENTHESIS = 41;

function atEndOfTarget(reader: Reader, place: Place): boolean {
  if (reader.at(tt.eq) || (reader.at(tt.colon) && !reader.atText("::"))) return true;
  if (place === "parameter") return reader.at(tt.comma) || reader.at(tt.parenR) || reader.at(tt.question);
  return place === "loop-head" && (reader.word === "of" || reader.word === "in");
}

function atOrdinaryBinding(reader: Reader, place: Place): boolean {
  const { babel, text } = reader;
  if (reader.at(tt.bracketL) || reader.at(tt.braceL)) {
    return reader.accepts(() => (babel.parseBindingAtom(), !reader.at(tt.bitwiseOR)), ORDINARY_ERRORS);
  }
  if (!reader.atIdentifier && !reader.at(tt._this)) return false;

  const next = babel.lookahead();
  if (next.type === tt.colon) return text[next.end] !== ":";
  if (
    [tt.eq, tt.comma, tt.parenR, tt.semi, tt.question].includes(next.type) ||
    next.value === "of" ||
    next.value === "in"
  )
    return true;
  if (place === "parameter" || next.type === tt.bitwiseOR) return false;
  // A line break ends `let x`, and `let x!: T` is TypeScript's.
  return !reader.nextOnLine() || (next.type === tt.bang && place === "declaration" && babel.hasPlugin("typescript"));
}

/** A pattern, if the binding here is none that TypeScript accepts. */
export function parseTarget(reader: Reader, place: Place): PatternTarget | undefined {
  const { text, position: start } = reader;
  const { bindings } = reader.ordinary;
  if (reader.babel.state.isAmbientContext || bindings.has(start.index)) return undefined;

  const target = atOrdinaryBinding(reader, place) ? undefined : reader.attempt(() => parsePatternTarget(reader, place));
  if (target && !(target instanceof Fault)) return target;
  if (target) {
    reader.hints.push({
      covers: (offset) =>
        start.index <= offset && (target.kind === "limit" || offset <= endOfLine(text, target.span.start)),
      explain: () => target,
      needsSyntax: target.kind === "syntax",
    });
  }
  bindings.add(start.index);
  return undefined;
}

function parsePatternTarget(reader: Reader, place: Place): PatternTarget | undefined {
  const start = reader.position;
  const pattern = parsePattern(reader);
  return atEndOfTarget(reader, place) ? reader.node(start, { type: "PatternTarget", pattern }) : undefined;
}

/** At `let`: whether a pattern follows that Babel would not take for a binding, as in `let (a, b) = pair`. */
export function atLetDeclaration(reader: Reader): boolean {
  return reader.peek(() => (reader.babel.next(), !!parsePatternTarget(reader, "loop-head"))) === true;
}

/** Reads the `else` block of a declarator, whose left side is then a pattern whatever it looks like. */
export function parseOtherwise(reader: Reader, declarator: Draft<PatternDeclarator>): void {
  const { babel } = reader;
  const id = declarator.id as Draft<PatternTarget>;
  reader.sawSyntax = true;
  if ((id as Node).type !== "PatternTarget") {
    babel.state.errors = babel.state.errors.filter(({ pos }) => pos < id.start || pos >= declarator.init!.start);
    declarator.id = reader.reread(id.loc.start, () => {
      const target = parsePatternTarget(reader, "declaration");
      if (!target) throw reader.expected("`=` after the pattern");
      const { typeAnnotation } = id;
      return Object.assign(target, typeAnnotation && { typeAnnotation, end: typeAnnotation.end });
    });
    delete (declarator as { definite?: boolean }).definite;
  }
  declarator.elseStart = reader.token.start;
  babel.next();
  if (!reader.at(tt.braceL)) throw reader.expected("a block after `else`", "Write `else { return; }`.");
  declarator.otherwise = babel.parseBlock();
  babel.finishNode(declarator, "VariableDeclarator");
}

function isPatternParameter(parameter: Node): boolean {
  return (parameter.type === "AssignmentPattern" ? (parameter.left as Node) : parameter).type === "PatternTarget";
}

/**
 * At a `(` that may start an arrow function: that function, if one of its parameters is a pattern.
 * `parseAsValue` reads the parentheses the other way.
 */
export function parsePatternArrow(
  reader: Reader,
  start: Position,
  isAsync: boolean,
  parseAsValue: () => unknown,
): Expression | undefined {
  const { babel, text, hints } = reader;
  const open = reader.token.start;
  if (reader.ordinary.parentheses.has(open)) return undefined;

  const knownHints = hints.length;
  const arrow = babel.startNodeAt(start);
  const parseHead = (): Node[] | undefined => {
    babel.next();
    const parameters = babel.parseBindingList(tt.parenR, CLOSE_PARENTHESIS, FUNCTION_PARAMETERS);
    return parameters.some(isPatternParameter) && reader.onSameLine && babel.parseArrow(arrow) ? parameters : undefined;
  };
  // `a ? (f(x)) : y => z` is valid as it is, though `(f(x)): y => z` reads as an arrow function.
  const isValue =
    precedesColon(reader, start) &&
    reader.peek(() => parseHead() !== undefined) === true &&
    reader.accepts(() => (parseAsValue(), reader.at(tt.colon)));
  const parameters = isValue ? undefined : reader.attempt(parseHead);
  if (Array.isArray(parameters)) return babel.parseArrowExpression(arrow, parameters, isAsync);

  reader.ordinary.parentheses.add(open);
  const isArrow = (): boolean => textAt(text, endOfBrackets(text, open), /\s*(:[^;=]*)?=>/y) !== undefined;
  for (const hint of hints.splice(knownHints)) hints.push({ ...hint, covers: (at) => hint.covers(at) && isArrow() });
  return undefined;
}

/** Whether the expression at `start` may be ended by the `:` of a conditional or of a `case`. */
function precedesColon({ babel, text }: Reader, start: Position): boolean {
  if (babel.hasPlugin("typescript") && babel.tsIsArrowReturnTypeRestrictedAt(start.index)) return true;
  return /(\?|\bcase)\s*$/.test(text.slice(Math.max(0, start.index - 80), start.index));
}
