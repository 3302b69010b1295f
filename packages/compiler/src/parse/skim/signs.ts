// The signs of each new form in a file's tokens. A false alarm costs one parse; a miss would refuse a valid file.
import { bareSubjectAt } from "../rough-text.js";
import { isPlainDeclarator, mayBePatternDeclarator, mayHoldPatternParameter } from "./bindings.js";
import { mayHavePatternParameter, mayOpenParameters, noteClass, type Classes } from "./parameters.js";
import { endsCaseLabel, isDeclarationWord, opensLoopHead, type Token } from "./token.js";

export function hasSignOfSyntax(start: Token, text: string): boolean {
  const classes: Classes = { bodies: new Set(), superclassCalls: new Set() };
  for (let token = start.next; token.kind !== "end"; token = token.next) {
    if (token.kind === "(") {
      if (mayOpenParameters(token, classes) && mayHoldPatternParameter(token)) return true;
    } else if (token.word === "class") {
      noteClass(token, classes);
    } else if (token.word !== "" && isSign(token, text)) {
      return true;
    }
  }
  return false;
}

function isSign(token: Token, text: string): boolean {
  switch (token.word) {
    case "match":
      return mayStartMatch(token, text);
    case "matches":
      return mayBeOperator(token) || (token.next.kind === "!" && token.next.next.kind === "(");
    case "function":
      return token.next.kind !== ":" && mayHavePatternParameter(token);
    case "let":
      return token.next.kind !== ":" && (!startsStatement(token) || mayDeclarePattern(token));
    default:
      return startsDeclaration(token) && (isInCondition(token) || mayDeclarePattern(token));
  }
}

function mayStartMatch({ previous, next, end }: Token, text: string): boolean {
  if (previous.word === "function") return false;
  if (next.kind !== "(") return bareSubjectAt(text, end) !== undefined;
  return next.sibling.kind === "{" || next.sibling.kind === "<" || bareSubjectAt(text, next.partner.end) !== undefined;
}

function mayBeOperator({ previous, startsLine }: Token): boolean {
  return !startsLine && previous.endsOperand !== "no" && !isDeclarationWord(previous) && previous.word !== "function";
}

function isInCondition({ parent }: Token): boolean {
  return parent.kind === "(" && !opensLoopHead(parent);
}

/** Whether a `let` is surely no condition. */
function startsStatement({ previous, parent, startsLine }: Token): boolean {
  if (parent.kind !== "{" && parent.kind !== "start") return previous === parent && opensLoopHead(parent);
  if (previous === parent || previous.kind === ";" || previous.kind === "}") return true;
  if (previous.word === "export" || previous.word === "declare") return true;
  return (startsLine && (previous.endsOperand !== "no" || previous.word === "return")) || endsCaseLabel(previous);
}

function startsDeclaration({ word, previous, next, startsLine }: Token): boolean {
  if (word === "using") return next.kind === "name" && !next.startsLine;
  if (word !== "const" && word !== "let" && word !== "var") return false;
  // The word is a key in `{ const: 1 }`, and `const` stands in types too.
  if (next.kind === ":" || next.word === "enum" || previous.kind === "<" || previous.kind === ",") return false;
  return previous.word !== "as" || startsLine;
}

function mayDeclarePattern(keyword: Token): boolean {
  if (!isPlainDeclarator(keyword.next)) return true;
  for (let token = keyword.next; !token.isLast && token.kind !== ";"; token = token.sibling) {
    if (token.word === "if" || token.word === "export" || startsDeclaration(token)) break;
    if (token.word === "else") return keyword.word !== "var";
    if (token.kind === "," && mayBePatternDeclarator(token.next)) return true;
  }
  return false;
}
