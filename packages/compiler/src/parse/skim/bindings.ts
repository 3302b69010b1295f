// Tells JavaScript's own bindings from what may be a pattern.
import { opensLoopHead, type Kind, type Token } from "./token.js";

const MODIFIERS = new Set(["override", "private", "protected", "public", "readonly"]);
const PREFIXES = new Set(["box", "is", "mut", "ref"]);
const IN_PATTERNS = new Set<Kind>(["name", "literal", "(", "[", "{", ".", "..", "...", "::", "|", "&", "-", "!", "@"]);
const AFTER_PARAMETERS = new Set<Kind>([",", ")", ":", "=", "?"]);
const AFTER_DECLARATORS = new Set<Kind>([":", "="]);

/** Whether `test` holds for the first token of each item between the brackets. */
function everyItem(open: Token, test: (first: Token) => boolean): boolean {
  for (let token = open.next; !token.isLast; token = token.sibling) {
    if ((token.previous === open || token.previous.kind === ",") && token.kind !== "," && !test(token)) return false;
  }
  return true;
}

/** Whether `root` is a name, or destructuring as JavaScript has it. */
function isPlainBinding(root: Token): boolean {
  if (root.kind === "name") return true;
  const pending = [root];
  const isElement = (first: Token): boolean => {
    const binding = first.kind === "..." ? first.next : first;
    const { kind, isLast } = binding.sibling;
    if (binding.kind !== "name") pending.push(binding);
    return isLast || kind === "," || (kind === "=" && binding === first);
  };
  const isProperty = (first: Token): boolean => {
    if (first.sibling.kind === ":") return first.sibling.next.kind !== "..." && isElement(first.sibling.next);
    return (first.kind === "..." ? first.next : first).kind === "name" && isElement(first);
  };
  for (const open of pending) {
    if (open.kind !== "[" && open.kind !== "{") return false;
    if (!everyItem(open, open.kind === "[" ? isElement : isProperty)) return false;
  }
  return true;
}

/** Whether only what a pattern can hold stands between `first` and one of `ends`. */
function mayBePattern(first: Token, ends: ReadonlySet<Kind>): boolean {
  let token = first;
  for (; IN_PATTERNS.has(token.kind); token = token.sibling) {
    if (token.kind === "name" && token.next.kind === "name" && !PREFIXES.has(token.word)) return false;
  }
  return first.kind !== "!" && ends.has(token.kind);
}

function afterDecorators(first: Token): Token {
  let token = first;
  while (token.kind === "@") {
    token = token.next.sibling;
    while (token.kind === "." || token.kind === "(") token = token.kind === "." ? token.next.sibling : token.sibling;
  }
  return token;
}

function mayBePatternParameter(first: Token): boolean {
  let binding = afterDecorators(first);
  while (binding.kind === "..." || (MODIFIERS.has(binding.word) && binding.next.kind === "name")) {
    binding = binding.next;
  }
  const isPlain = AFTER_PARAMETERS.has(binding.sibling.kind) && isPlainBinding(binding);
  return !isPlain && mayBePattern(binding, AFTER_PARAMETERS);
}

/** A comma between type arguments starts an item too, but `>` then shows that it is no pattern. */
export function mayHoldPatternParameter(open: Token): boolean {
  return !everyItem(open, (first) => !mayBePatternParameter(first));
}

export function isPlainDeclarator(first: Token): boolean {
  const after = first.sibling;
  const { kind, word } = after;
  if (kind === "|" || kind === "::" || !isPlainBinding(first)) return false;
  if (kind === "!" && !after.startsLine) return after.next.kind === ":" && !opensLoopHead(first.parent);
  const isEnd = kind === "," || kind === ";" || after.isLast || after.startsLine || word === "of" || word === "in";
  return isEnd || AFTER_DECLARATORS.has(kind);
}

/** After a comma in a declaration, which may as well stand between type arguments. */
export function mayBePatternDeclarator(first: Token): boolean {
  return !isPlainDeclarator(first) && mayBePattern(first, AFTER_DECLARATORS);
}
