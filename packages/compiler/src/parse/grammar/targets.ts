// Patterns where JavaScript has bindings: in declarations and parameters. What TypeScript accepts stays as it is.
import type { Node, PatternDeclarator, PatternTarget } from "../../syntax/nodes.js";
import { tt, type Draft } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { endOfLine } from "../rough-text.js";
import { parsePattern } from "./patterns/pattern.js";

export type Place = "declaration" | "loop-head" | "parameter";

/** Errors that TypeScript's parser lets pass, and leaves to its checker. */
const ORDINARY_ERRORS =
  /^(ElementAfterRest|RestTrailingComma|UnexpectedReservedWord|Strict|Await|Yield|ArgumentsInClass)/;

function atEndOfTarget(reader: Reader, place: Place): boolean {
  if (reader.at(tt.eq) || (reader.at(tt.colon) && !reader.atText("::"))) return true;
  if (place === "parameter") return reader.at(tt.comma) || reader.at(tt.parenR) || reader.at(tt.question);
  return place === "loop-head" ? reader.word === "of" || reader.word === "in" : reader.at(tt.semi);
}

function atOrdinaryBinding(reader: Reader, place: Place): boolean {
  if (reader.at(tt.bracketL) || reader.at(tt.braceL)) {
    return reader.accepts("destructuring", () => (reader.js.binding(), !reader.at(tt.bitwiseOR)), ORDINARY_ERRORS);
  }
  if (!reader.atIdentifier && !reader.at(tt._this)) return false;

  const next = reader.next();
  if (next.type === tt.colon) return reader.text[next.end] !== ":";
  if (
    [tt.eq, tt.comma, tt.parenR, tt.semi, tt.question].includes(next.type) ||
    next.value === "of" ||
    next.value === "in"
  )
    return true;
  if (place === "parameter" || next.type === tt.bitwiseOR) return false;
  // A line break ends `let x`, and `let x!: T` is TypeScript's.
  return !reader.nextOnLine() || (next.type === tt.bang && place === "declaration" && reader.speaks("typescript"));
}

/** A pattern, if the binding here is none that TypeScript accepts. */
export function parseTarget(reader: Reader, place: Place): PatternTarget | undefined {
  const { text, span } = reader;
  if (reader.isAmbient) return undefined;
  if (!reader.declaratorsWithElse.has(span.start) && atOrdinaryBinding(reader, place)) return undefined;

  const target = reader.attempt("target", () => parsePatternTarget(reader, place));
  if (!(target instanceof Fault)) {
    reader.sawSyntax ||= target !== undefined;
    return target;
  }
  const end = (): number => (target.kind === "limit" ? text.length : endOfLine(text, target.span.start));
  reader.hint(target, span.start, end, { needsSyntax: target.kind === "syntax" });
  return undefined;
}

function parsePatternTarget(reader: Reader, place: Place): PatternTarget | undefined {
  const start = reader.position;
  const pattern = parsePattern(reader);
  return atEndOfTarget(reader, place) ? reader.node(start, { type: "PatternTarget", pattern }) : undefined;
}

/** At `let`: whether a pattern follows that Babel would not take for a binding, as in `let (a, b) = pair`. */
export function atLetDeclaration(reader: Reader): boolean {
  return reader.peek("let declaration", () => (reader.advance(), !!parsePatternTarget(reader, "loop-head"))) === true;
}

/** Reads the `else` block of a declarator, whose left side is then a pattern whatever it looks like. */
export function parseOtherwise(reader: Reader, declarator: Draft<PatternDeclarator>): void {
  const id = declarator.id as Draft<PatternTarget>;
  reader.sawSyntax = true;
  if ((id as Node).type !== "PatternTarget") {
    reader.declaratorsWithElse.add(id.start);
    declarator.id = reader.reread(id, () => {
      const target = parsePatternTarget(reader, "declaration");
      if (!target) throw reader.expected("`=` after the pattern");
      const { typeAnnotation } = id;
      return Object.assign(target, typeAnnotation && { typeAnnotation, end: typeAnnotation.end });
    });
    delete (declarator as { definite?: boolean }).definite;
  }
  declarator.elseStart = reader.token.start;
  reader.advance();
  if (!reader.at(tt.braceL)) throw reader.expected("a block after `else`", "Write `else { return; }`.");
  declarator.otherwise = reader.js.block();
  reader.js.extendDeclarator(declarator);
}
