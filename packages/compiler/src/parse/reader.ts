import type { Node, NodeOf, Span } from "../syntax/nodes.js";
import {
  isBabelError,
  seek,
  tokenIsIdentifier,
  tokenIsKeywordOrIdentifier,
  tt,
  type BabelError,
  type BabelParser,
  type Position,
  type Token,
  type TokenType,
} from "./babel/internals.js";
import { Fault, type Hint } from "./fault.js";

type Fields<Built> = Built extends Node ? Omit<Built, keyof Span> : never;

export function faultOf(error: BabelError): Fault {
  const reason = error.message.replace(/\.? \(\d+:\d+\)$/, "").split("\n")[0]!;
  return new Fault({ start: error.pos, end: error.pos + 1 }, /[.?]$/.test(reason) ? reason : `${reason}.`);
}

/** The grammar's view of Babel's tokens, and what it keeps track of during one parse. */
export class Reader {
  readonly text: string;
  readonly hints: Hint[] = [];
  /** Offsets already found to start ordinary code. Without them, nested look-aheads take exponential time. */
  readonly ordinary = { calls: new Set<number>(), parentheses: new Set<number>(), bindings: new Set<number>() };
  sawSyntax = false;
  patternDepth = 0;
  matchDepth = 0;
  /** The bracket depth of the arm body in which a `>` may close a block, or -1. */
  angleBodyDepth = -1;

  constructor(readonly babel: BabelParser) {
    this.text = babel.input;
  }

  get token(): Token {
    return this.babel.state;
  }

  get position(): Position {
    return this.babel.state.startLoc;
  }

  get span(): Span {
    return { start: this.token.start, end: this.token.end };
  }

  /** The current name or keyword, unless it is written with escapes. */
  get word(): string | undefined {
    const { type, value, containsEsc } = this.babel.state;
    return tokenIsKeywordOrIdentifier(type) && !containsEsc ? (value as string) : undefined;
  }

  get atIdentifier(): boolean {
    return tokenIsIdentifier(this.token.type);
  }

  get atTemplate(): boolean {
    return this.at(tt.templateTail) || this.at(tt.templateNonTail);
  }

  get onSameLine(): boolean {
    return !this.babel.hasPrecedingLineBreak();
  }

  at(type: TokenType): boolean {
    return this.token.type === type;
  }

  eat(type: TokenType): boolean {
    if (!this.at(type)) return false;
    this.babel.next();
    return true;
  }

  expect(type: TokenType, what: string): void {
    if (!this.eat(type)) throw this.expected(what);
  }

  atText(text: string): boolean {
    return this.text.startsWith(text, this.token.start);
  }

  /** Takes punctuation that JavaScript does not have, or splits a longer token. */
  eatText(text: string): boolean {
    if (!this.atText(text)) return false;
    this.cutToken(this.token.start + text.length, tt.name);
    this.babel.next();
    return true;
  }

  cutToken(end: number, type: TokenType): void {
    this.babel.state.pos = end;
    this.babel.finishToken(type, this.token.value);
  }

  /** The next token, if it is on the line of the current one. */
  nextOnLine(): Token | undefined {
    const next = this.babel.lookahead();
    const between = this.text.slice(this.token.end, next.start);
    return next.type === tt.eof || /[\n\r\u2028\u2029]/.test(between) ? undefined : next;
  }

  /** Finishes a node that began at `start` and ends with the last token taken. */
  node<Type extends Node["type"]>(start: Position, fields: { type: Type } & Fields<NodeOf<Type>>): NodeOf<Type> {
    return this.babel.finishNode(Object.assign(this.babel.startNodeAt(start), fields), fields.type) as NodeOf<Type>;
  }

  spanFrom(start: Position): Span {
    return { start: start.index, end: this.babel.state.lastTokEndLoc.index };
  }

  expected(what: string, advice = ""): Fault {
    const text = this.text.slice(this.token.start, Math.min(this.token.end, this.token.start + 30)).split(/\s/)[0];
    const found = this.at(tt.eof) ? "the end of the file" : `\`${text}\``;
    return new Fault(this.span, `Expected ${what}, but found ${found}.${advice && ` ${advice}`}`);
  }

  /** Runs `parse`, and takes back all that it read if it fails or returns nothing. */
  attempt<Result>(parse: () => Result | undefined): Result | Fault | undefined {
    const state = this.babel.state.clone();
    const scopes = this.babel.snapshotScopeStacks();
    let outcome: Fault | undefined;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof Fault) && !isBabelError(error)) throw error;
      outcome = error instanceof Fault ? error : faultOf(error);
    }
    this.babel.state = state;
    this.babel.restoreScopeStacks(scopes);
    return outcome;
  }

  /** Runs `parse`, and takes back all that it read. */
  peek(parse: () => boolean): boolean | Fault {
    let answer = false;
    const failure = this.attempt(() => void (answer = parse()));
    return failure ?? answer;
  }

  /** Whether `parse` succeeds with no error, other than those that `tolerated` names. Reads nothing. */
  accepts(parse: () => unknown, tolerated?: RegExp): boolean {
    const known = this.babel.state.errors.length;
    const isClean = (): boolean => this.babel.state.errors.slice(known).every((e) => tolerated?.test(e.reasonCode));
    return this.peek(() => parse() !== false && isClean()) === true;
  }

  /** Reads earlier text again, and comes back. */
  reread<Result>(start: Position, parse: () => Result): Result {
    const { babel } = this;
    const { state, comments } = babel;
    babel.state = state.clone();
    babel.comments = [];
    babel.state.commentsLen = 0;
    seek(babel, start);
    const result = parse();
    babel.state = state;
    babel.comments = comments;
    return result;
  }
}
