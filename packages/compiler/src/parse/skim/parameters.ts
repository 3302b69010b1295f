// Tells the parentheses that may hold parameters from those of calls, groups and statements.
import { mayHoldPatternParameter } from "./bindings.js";
import { endsCaseLabel, opensHeader, type Kind, type Token } from "./token.js";

/** How far a rule looks for the end of a type. */
const MAX_STEPS = 200;
const AFTER_TYPE_LITERALS = new Set<Kind>([">", ",", "|", "&", "{", "[", "(", "?", ":", "=", "=>", "."]);
const AFTER_TYPES = new Set<Kind>([";", ":", "=", "operator"]);
const BEFORE_BLOCKS = new Set<Kind>([")", "=>", ";", "{", "start"]);

/** The opening brackets that the classes so far account for. */
export interface Classes {
  readonly bodies: Set<Token>;
  readonly superclassCalls: Set<Token>;
}

/** Looks at a function whose body may be missing. */
export function mayHavePatternParameter(keyword: Token): boolean {
  let token = keyword.next;
  while (token.kind !== "(" && token.kind !== ";" && token.word !== "function" && !token.isLast) token = token.sibling;
  return token.kind === "(" && mayHoldPatternParameter(token);
}

/** Takes each pair of braces after `class` for its body, up to one that is surely no type in its heading. */
export function noteClass(keyword: Token, { bodies, superclassCalls }: Classes): void {
  const hasSuperclass = keyword.next.word === "extends" || keyword.next.next.word === "extends";
  if (keyword.next.kind === ":") return;
  for (let token = keyword.next; !token.isLast && token.kind !== ";" && token.word !== "class"; token = token.sibling) {
    if (token.kind !== "{") continue;
    bodies.add(token);
    if (hasSuperclass) superclassCalls.add(token.previous.partner);
    const { kind, word } = token.sibling;
    if (!AFTER_TYPE_LITERALS.has(kind) && word !== "extends" && word !== "implements") return;
    if (token.previous.kind === ")") return;
  }
}

export function mayOpenParameters(open: Token, classes: Classes): boolean {
  const { previous: key, parent, sibling: after } = open;
  if (after.kind === "=>") return true;
  const isInClass = classes.bodies.has(parent);
  if (!isInClass && after.kind !== "{" && after.kind !== ":") return false;
  if (after.kind === ":" && !callsMethod(open) && mayReachArrow(after)) return true;
  if (after.kind === "{" && !opensHeader(open)) return !classes.superclassCalls.has(open);
  // A method may be named `if`, and one in a class may lack a body.
  return key.kind === ">" || ((isInClass || mayOpenObject(parent)) && mayBeMethodKey(key));
}

function callsMethod({ previous, startsLine }: Token): boolean {
  return !startsLine && previous.kind === "name" && previous.previous.kind === ".";
}

/** Whether a return type and `=>` may follow. */
function mayReachArrow(colon: Token): boolean {
  let token = colon.next;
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
