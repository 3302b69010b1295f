// The signs of each new form in a file's tokens. A false alarm costs one parse; a miss would refuse a valid file.
import { bareSubjectAt } from "../rough-text.js";
import { isPlainDeclarator, mayBePatternDeclarator, mayHoldPatternParameter } from "./bindings.js";
import { isDeclarationWord, opensHeader, opensLoopHead, type Kind, type Token } from "./token.js";

/** How far a rule looks for the end of a type. */
const MAX_STEPS = 200;
const AFTER_TYPE_LITERALS = new Set<Kind>([">", ",", "|", "&", "{", "[", "(", "?", ":", "=", "=>", "."]);
const AFTER_TYPES = new Set<Kind>([";", "=", "operator"]);
const BEFORE_BLOCKS = new Set<Kind>([")", "=>", ";", "{", "start"]);

export function hasSignOfSyntax(start: Token, text: string): boolean {
  const classBodies = new Set<Token>();
  for (let token = start.next; token.kind !== "end"; token = token.next) {
    if (token.kind === "(") {
      if (mayOpenParameters(token, classBodies) && mayHoldPatternParameter(token)) return true;
    } else if (token.word === "class") {
      for (const body of possibleBodiesOf(token)) classBodies.add(body);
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
function startsStatement({ previous, parent }: Token): boolean {
  if (parent.kind !== "{" && parent.kind !== "start") return previous === parent && opensLoopHead(parent);
  if (previous === parent || previous.kind === ";" || previous.kind === "}") return true;
  return previous.endsOperand === "yes" || endsCaseLabel(previous);
}

function endsCaseLabel(colon: Token): boolean {
  if (colon.kind !== ":" || colon.parent.previous.partner.previous.word !== "switch") return false;
  let token = colon.previous;
  while (token.kind === "name" || token.kind === "literal" || token.kind === ".") {
    if (token.word === "case" || token.word === "default") return true;
    token = token.previous;
  }
  return false;
}

function startsDeclaration({ word, previous, next }: Token): boolean {
  if (word === "using") return next.kind === "name" && !next.startsLine;
  if (word !== "const" && word !== "let" && word !== "var") return false;
  // The word is a key in `{ const: 1 }`, and `const` stands in types too.
  if (next.kind === ":" || next.word === "enum" || previous.kind === "<" || previous.kind === ",") return false;
  return previous.word !== "as" || next.kind === "name";
}

function mayDeclarePattern(keyword: Token): boolean {
  if (!isPlainDeclarator(keyword.next)) return true;
  for (let token = keyword.next; !token.isLast && token.kind !== ";"; token = token.sibling) {
    if (token.word === "if" || startsDeclaration(token)) break;
    if (token.word === "else") return keyword.word !== "var";
    if (token.kind === "," && mayBePatternDeclarator(token.next)) return true;
  }
  return false;
}

/** Looks at a function whose body may be missing. */
function mayHavePatternParameter(keyword: Token): boolean {
  let token = keyword.next;
  while (token.kind !== "(" && token.kind !== ";" && token.word !== "function" && !token.isLast) token = token.sibling;
  return token.kind === "(" && mayHoldPatternParameter(token);
}

/** The braces after `class`, up to those that are surely no type in its heading. */
function possibleBodiesOf(keyword: Token): Token[] {
  const bodies: Token[] = [];
  if (keyword.next.kind === ":") return bodies;
  for (let token = keyword.next; !token.isLast && token.kind !== ";" && token.word !== "class"; token = token.sibling) {
    if (token.kind !== "{") continue;
    bodies.push(token);
    const { kind, word } = token.sibling;
    if (!AFTER_TYPE_LITERALS.has(kind) && word !== "extends" && word !== "implements") break;
  }
  return bodies;
}

function mayOpenParameters(open: Token, classBodies: ReadonlySet<Token>): boolean {
  const { previous: key, parent, sibling: after } = open;
  if (after.kind === "=>") return true;
  const isInClass = classBodies.has(parent);
  if (!isInClass && after.kind !== "{" && after.kind !== ":") return false;
  if (after.kind === ":" && !callsMethod(open) && mayReachArrow(after)) return true;
  if (after.kind === "{" && !opensHeader(open)) return true;
  // A method may be named `if`, and one in a class may lack a body.
  return key.kind === ">" || ((isInClass || mayOpenObject(parent)) && mayBeMethodKey(key));
}

function callsMethod({ previous, startsLine }: Token): boolean {
  return !startsLine && previous.kind === "name" && previous.previous.kind === ".";
}

/** Whether a return type and `=>` may follow. */
function mayReachArrow(colon: Token): boolean {
  let token = colon;
  for (let steps = 0; steps < MAX_STEPS && token.kind !== "=>" && token.word !== "extends"; steps++) {
    const isConditional = token.kind === "?" && token.previous.endsOperand === "yes";
    if (token.isLast || isConditional || AFTER_TYPES.has(token.kind)) return false;
    token = token.sibling;
  }
  return true;
}

/** After `void` and `>`, braces are taken for the body that follows a return type. */
function mayOpenObject({ kind, previous }: Token): boolean {
  if (kind !== "{") return false;
  if (previous.kind === "name") return previous.endsOperand !== "yes" && !/^(do|else|void)$/.test(previous.word);
  if (BEFORE_BLOCKS.has(previous.kind)) return false;
  return previous.endsOperand === "no" && !endsCaseLabel(previous);
}

function mayBeMethodKey(last: Token): boolean {
  if (last.kind === "?") return mayBeMethodKey(last.previous);
  if (last.kind !== "name" && last.kind !== "literal" && last.kind !== "]") return false;
  const { previous, startsLine } = last.partner;
  if (previous.kind === "." || previous.kind === "@" || previous.kind === "=" || previous.kind === ":") return false;
  return startsLine || (previous.word !== "new" && previous.kind !== "?" && previous.kind !== "=>");
}
