// The tokens of the pre-check: coarser than a parser's, and linked so that a rule can step over brackets.

// prettier-ignore
export type Kind =
  | "name" | "literal" | "operator" | "start" | "end"
  | "(" | ")" | "[" | "]" | "{" | "}" | "${"
  | "," | ";" | ":" | "::" | "." | ".." | "..." | "=" | "=>" | "?" | "!" | "++" | "<" | ">" | "|" | "&" | "-" | "@";

/** Whether a token ends an operand. That tells a division from a regular expression, and `<` from JSX. */
export type EndsOperand = "yes" | "no" | "unsure";

const BEFORE_OPERANDS = "case default delete do else extends in instanceof new return throw typeof".split(" ");
const NAMES_OR_OPERATORS = "await of void yield".split(" ");
const HEADERS = "for if switch while with".split(" ");
const OTHER_WORDS = `as box class const declare enum export false function implements is let match matches mut null
  override private protected public readonly ref true using var`.split(/\s+/);

/** The words that some rule looks for. */
export const WORDS: readonly string[] = [...BEFORE_OPERANDS, ...NAMES_OR_OPERATORS, ...HEADERS, ...OTHER_WORDS];

export class Token {
  next: Token = this;
  /** The bracket that closes or opens this one; otherwise the token itself. */
  partner: Token = this;
  readonly previous: Token;
  /** The open bracket around this token, or the start of the file. */
  readonly parent: Token;
  endsOperand: EndsOperand = "no";

  constructor(
    readonly kind: Kind,
    /** One of `WORDS`, unless it follows a dot; otherwise empty. */
    readonly word: string,
    readonly end: number,
    readonly startsLine: boolean,
    previous?: Token,
    parent?: Token,
  ) {
    this.previous = previous ?? this;
    this.parent = parent ?? this;
  }

  /** The token after this one, or after its closing bracket. */
  get sibling(): Token {
    return (this.isLast ? this : this.partner).next;
  }

  /** Whether this closes a bracket, or the file. */
  get isLast(): boolean {
    const { kind } = this;
    return kind === ")" || kind === "]" || kind === "}" || kind === "end";
  }
}

export function opensLoopHead({ kind, previous }: Token): boolean {
  return kind === "(" && (previous.word === "for" || (previous.word === "await" && previous.previous.word === "for"));
}

/** Whether a `(` follows a keyword such as `if`. */
export function opensHeader(open: Token): boolean {
  return open.previous.word !== "" && (HEADERS.includes(open.previous.word) || opensLoopHead(open));
}

export function endsOperand(token: Token): EndsOperand {
  const { word, previous } = token;
  switch (token.kind) {
    case "name":
      if (word === "") return "yes";
      if (word === "of" && opensLoopHead(token.parent) && !isDeclarationWord(previous)) {
        return previous.endsOperand === "no" ? "yes" : "no";
      }
      return BEFORE_OPERANDS.includes(word) ? "no" : NAMES_OR_OPERATORS.includes(word) ? "unsure" : "yes";
    case ")":
      return opensHeader(token.partner) ? "no" : "yes";
    case "literal":
    case "]":
      return "yes";
    case "}":
    case ">":
      return "unsure";
    case "!":
    case "++":
      return token.startsLine ? "no" : previous.endsOperand;
    default:
      return "no";
  }
}

export function isDeclarationWord({ word }: Token): boolean {
  return word === "const" || word === "let" || word === "var";
}

export function endsCaseLabel(colon: Token): boolean {
  if (colon.kind !== ":" || colon.parent.previous.partner.previous.word !== "switch") return false;
  let token = colon.previous;
  while (token.kind === "name" || token.kind === "literal" || token.kind === ".") {
    if (token.word === "case" || token.word === "default") return true;
    token = token.previous;
  }
  return false;
}
