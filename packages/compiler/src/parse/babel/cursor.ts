import type { Node, NodeOf, Span } from "../../syntax/nodes.js";
import { Fault } from "../fault.js";
import {
  isBabelError,
  seek,
  tokenIsIdentifier,
  tokenIsKeywordOrIdentifier,
  tt,
  type BabelError,
  type BabelParser,
  type Draft,
  type Position,
  type Token,
  type TokenType,
} from "./internals.js";
import { Productions } from "./productions.js";

type Fields<Built> = Built extends Node ? Omit<Built, keyof Span> : never;

export function faultOf(error: BabelError, current: Span): Fault {
  // An unterminated comment that Babel meets while it looks ahead has no offset.
  const start = Number.isInteger(error.pos) ? error.pos : current.start;
  const reason = error.message.replace(/\.? \(\d+:\d+\)$/, "").split("\n")[0]!;
  return new Fault({ start, end: start + 1 }, /[.?]$/.test(reason) ? reason : `${reason}.`);
}

/** The grammar's view of Babel's tokens: it reads them, looks ahead, and goes back. */
export class Cursor {
  readonly text: string;
  readonly js: Productions;
  readonly #babel: BabelParser;
  /** What each look-ahead gave, by question and offset. Without it, nested ones take exponential time. */
  readonly #answers = new Map<string, Map<number, boolean | Fault>>();

  constructor(babel: BabelParser) {
    this.text = babel.input;
    this.js = new Productions(babel);
    this.#babel = babel;
  }

  get token(): Token {
    return this.#babel.state;
  }

  get position(): Position {
    return this.#babel.state.startLoc;
  }

  get span(): Span {
    return { start: this.token.start, end: this.token.end };
  }

  get spelling(): string {
    return this.text.slice(this.token.start, this.token.end);
  }

  get previousEnd(): number {
    return this.#babel.state.lastTokEndLoc.index;
  }

  get previousSpelling(): string {
    return this.text.slice(this.#babel.state.lastTokStartLoc?.index, this.previousEnd);
  }

  /** How many brackets are open before the current token. */
  get bracketDepth(): number {
    return this.#babel.state.bracketDepth;
  }

  /** How many conditionals and `case` labels within the same brackets still lack their `:`. */
  get awaitedColons(): number {
    const { awaitedColon, bracketDepth } = this.#babel.state;
    return awaitedColon?.bracketDepth === bracketDepth ? awaitedColon.count : 0;
  }

  /** Whether the current token starts what a class extends, or follows a `new` that does. */
  get atSuperclass(): boolean {
    const { classHeritageStart, state } = this.#babel;
    const isConstructed = classHeritageStart === state.lastTokStartLoc?.index && this.previousSpelling === "new";
    return classHeritageStart === state.start || isConstructed;
  }

  /** Whether this is inside a `declare`. */
  get isAmbient(): boolean {
    return this.#babel.state.isAmbientContext;
  }

  /** The current name or keyword, unless it is written with escapes. */
  get word(): string | undefined {
    const { type, value, containsEsc } = this.#babel.state;
    return tokenIsKeywordOrIdentifier(type) && !containsEsc ? (value as string) : undefined;
  }

  get atIdentifier(): boolean {
    return tokenIsIdentifier(this.token.type);
  }

  get atTemplate(): boolean {
    return this.at(tt.templateTail) || this.at(tt.templateNonTail);
  }

  get onSameLine(): boolean {
    return !this.#babel.hasPrecedingLineBreak();
  }

  speaks(language: "typescript" | "flow"): boolean {
    return this.#babel.hasPlugin(language);
  }

  advance(): void {
    this.#babel.next();
  }

  at(type: TokenType): boolean {
    return this.token.type === type;
  }

  eat(type: TokenType): boolean {
    if (!this.at(type)) return false;
    this.#babel.next();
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
    this.#babel.next();
    return true;
  }

  cutToken(end: number, type: TokenType): void {
    this.#babel.state.pos = end;
    this.#babel.finishToken(type, this.token.value);
  }

  /** The token after the current one. */
  next(): Token {
    return this.#babel.lookahead();
  }

  /** The next token, if it is on the line of the current one. */
  nextOnLine(): Token | undefined {
    const next = this.next();
    const between = this.text.slice(this.token.end, next.start);
    return next.type === tt.eof || /[\n\r\u2028\u2029]/.test(between) ? undefined : next;
  }

  /** Finishes a node that began at `start` and ends with the last token taken. */
  node<Type extends Node["type"]>(start: Position, fields: { type: Type } & Fields<NodeOf<Type>>): NodeOf<Type> {
    return this.#babel.finishNode(Object.assign(this.#babel.startNodeAt(start), fields), fields.type) as NodeOf<Type>;
  }

  spanFrom(start: Position): Span {
    return { start: start.index, end: this.previousEnd };
  }

  expected(what: string, advice = ""): Fault {
    const text = this.at(tt.dot) && this.atText("..") ? ".." : this.spelling.slice(0, 30).split(/\s/)[0];
    const found = this.at(tt.eof) ? "the end of the file" : `\`${text}\``;
    return new Fault(this.span, `Expected ${what}, but found ${found}.${advice && ` ${advice}`}`);
  }

  /** Runs `parse`, and takes back all that it read if it fails or returns nothing. `question` names what is tried. */
  attempt<Result extends object>(question: string, parse: () => Result | undefined): Result | Fault | undefined {
    const answers = this.#answersTo(question);
    const { start } = this.token;
    const known = answers.get(start);
    if (known !== undefined) return known instanceof Fault ? known : undefined;

    const state = this.#babel.state.clone();
    const scopes = this.#babel.snapshotScopeStacks();
    let fault: Fault | undefined;
    try {
      const result = parse();
      if (result) return result;
    } catch (error) {
      if (!(error instanceof Fault) && !isBabelError(error)) throw error;
      fault = error instanceof Fault ? error : faultOf(error, this.span);
    }
    this.#babel.state = state;
    this.#babel.restoreScopeStacks(scopes);
    answers.set(start, fault ?? false);
    return fault;
  }

  /** Runs `parse`, and takes back all that it read. */
  peek(question: string, parse: () => boolean): boolean | Fault {
    const answers = this.#answersTo(question);
    const { start } = this.token;
    let isSo = false;
    this.attempt(question, () => void (isSo = parse()));
    if (isSo) answers.set(start, true);
    return answers.get(start)!;
  }

  /** Whether `parse` is true with no error, other than those that `tolerated` names. Reads nothing. */
  accepts(question: string, parse: () => boolean, tolerated?: RegExp): boolean {
    const known = this.#babel.state.errors.length;
    const isClean = (): boolean => this.#babel.state.errors.slice(known).every((e) => tolerated?.test(e.reasonCode));
    return this.peek(question, () => parse() && isClean()) === true;
  }

  /** Reads `node` again in another way, and comes back. The errors of its first reading no longer count. */
  reread<Result>(node: Draft<Span>, parse: () => Result): Result {
    const babel = this.#babel;
    const { state, comments } = babel;
    state.errors = state.errors.filter(({ pos }) => pos < node.start || pos > node.end);
    babel.state = state.clone();
    babel.comments = [];
    babel.state.commentsLen = 0;
    seek(babel, node.loc.start);
    const result = parse();
    babel.state = state;
    babel.comments = comments;
    return result;
  }

  #answersTo(question: string): Map<number, boolean | Fault> {
    let answers = this.#answers.get(question);
    if (!answers) this.#answers.set(question, (answers = new Map()));
    return answers;
  }
}
