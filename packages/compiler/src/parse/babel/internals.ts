// Everything that the parser uses of @babel/parser's internals. The build adds the `internals` export to a pinned
// copy, and a test checks each name below against it.
import * as babel from "@babel/parser";
import type { BlockStatement, Comment, Expression, Identifier, Node, NodeOf, Statement } from "../../syntax/nodes.js";
import type { Dialect } from "../dialects.js";

export type TokenType = number & { readonly brand: "token" };

export interface Position {
  readonly line: number;
  readonly column: number;
  readonly index: number;
}

export interface BabelError extends SyntaxError {
  readonly pos: number;
  readonly reasonCode: string;
}

export interface Token {
  readonly type: TokenType;
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
}

export interface AwaitedColon {
  readonly bracketDepth: number;
  /** How many are awaited at this depth. */
  readonly count: number;
  readonly outer: AwaitedColon | undefined;
}

export interface State extends Token {
  pos: number;
  curLine: number;
  lineStart: number;
  commentsLen: number;
  errors: BabelError[];
  maybeInArrowParameters: boolean;
  /** Ours: how many brackets are open before the current token. */
  bracketDepth: number;
  /** Ours: the innermost `?` or `case` that still lacks its `:`. */
  awaitedColon: AwaitedColon | undefined;
  readonly startLoc: Position;
  readonly lastTokStartLoc: Position | null;
  readonly lastTokEndLoc: Position;
  readonly containsEsc: boolean;
  readonly inType: boolean;
  readonly isAmbientContext: boolean;
  clone(): State;
}

/** A node that is still being built. */
export type Draft<Type = Node> = { -readonly [Key in keyof Type]: Type[Key] } & { loc: { start: Position } };

export declare class BabelParser {
  constructor(options: object, input: string, plugins: Map<string, object>);

  state: State;
  comments: Comment[];
  readonly input: string;
  readonly classHeritageStart: number;
  readonly scope: { readonly inFunction: boolean; enter(flags: number): void; exit(): void };
  readonly prodParam: { currentFlags(): number; enter(flags: number): void; exit(): void };

  parse(): { program: NodeOf<"Program">; comments: Comment[] };
  hasPlugin(name: string): boolean;
  enterInitialScopes(): void;
  snapshotScopeStacks(): unknown;
  restoreScopeStacks(snapshot: unknown): void;

  next(): void;
  nextToken(): void;
  finishToken(type: TokenType, value?: unknown): void;
  lookahead(): Token;
  hasPrecedingLineBreak(): boolean;
  hasFollowingBindingAtom(): boolean;
  unexpected(): never;
  semicolon(allowAsi?: boolean): void;
  startNodeAt(start: Position): Draft;
  finishNode(node: object, type: string): Node;

  parseIdentifier(liberal: boolean): Identifier;
  parsePrivateName(): NodeOf<"PrivateName">;
  parseExprAtom(errors?: unknown): Expression;
  parseSubscript(base: Expression, start: Position, noCalls: boolean, state: { stop: boolean }): Expression;
  parseMaybeUnaryOrPrivate(): Expression;
  parseExprOps(): Expression;
  parseExprOp(left: Expression, start: Position, minPrecedence: number): Expression;
  parseExprOpSuffix(left: Expression, start: Position, minPrecedence: number): Expression | null;
  isBinaryOperator(type: TokenType): boolean;
  parseConditional(test: Expression, start: Position, errors: unknown): Expression;
  parseMaybeAssignAllowIn(): Expression;
  allowInAnd<Result>(parse: () => Result): Result;
  parseYield(start: Position): Expression;
  parseCallExpressionArguments(): Node[];
  parseParenAndDistinguishExpression(canBeArrow: boolean): Expression;
  atPossibleAsyncArrow(base: Expression): boolean;
  parseArrow(node: Draft): Draft | undefined | null;
  parseArrowExpression(node: Draft, parameters: readonly Node[], isAsync: boolean): Expression;

  parseDecorator(): Node;
  parseBlock(): BlockStatement;
  parseStatementContent(flags: number, decorators: unknown): Statement;
  parseHeaderExpression(): Expression;
  parseVarStatement(node: Draft, kind: string): Statement;
  parseVar(node: Draft, isFor: boolean, kind: string, allowMissingInitializer?: boolean): Draft;
  parseVarId(declarator: Draft, kind: string): void;
  parseBindingAtom(): Node;
  isSimpleParameter(node: Node): boolean;
  parseBindingList(close: TokenType, closeCharCode: number, flags: number): Node[];
  parseBindingElement(flags: number, decorators: unknown): Node;
  checkLVal(node: Node, ancestor: { type: string }, binding?: number, ...more: unknown[]): void;

  // This exists only with the typescript plugin.
  tsParseTypeArgumentsInExpression(): Node | undefined;
}

// prettier-ignore
type TokenName =
  | "arrow" | "at" | "bang" | "bigint" | "bitwiseOR" | "braceL" | "braceR" | "bracketL" | "bracketR" | "colon"
  | "comma" | "dot" | "ellipsis" | "eof" | "eq" | "gt" | "logicalAND" | "lt" | "name" | "num" | "parenL" | "parenR"
  | "plusMin" | "privateName" | "question" | "semi" | "slash" | "string" | "templateNonTail" | "templateTail"
  | "_case" | "_const" | "_else" | "_export" | "_if" | "_import" | "_instanceof" | "_this";

interface Internals {
  readonly tt: Readonly<Record<TokenName, TokenType>>;
  readonly State: { readonly prototype: State };
  getParserClass(plugins: Map<string, object>): typeof BabelParser;
  tokenCanStartExpression(type: TokenType): boolean;
  tokenIsIdentifier(type: TokenType): boolean;
  tokenIsKeywordOrIdentifier(type: TokenType): boolean;
  tokenOperatorPrecedence(type: TokenType): number;
}

const { internals } = babel as unknown as { internals: Internals };

export const { tt, getParserClass, tokenCanStartExpression, tokenIsIdentifier } = internals;
export const { tokenIsKeywordOrIdentifier, tokenOperatorPrecedence } = internals;

/** A flag of `parseBindingList`. */
export const FUNCTION_PARAMETERS = 2;
/** A flag of `prodParam`. */
export const RETURN_ALLOWED = 4;
/** The binding that `let` and `const` make, for `checkLVal`. */
export const LEXICAL_BINDING = 8201;
/** The flags of a plain block, for `scope.enter`. */
export const BLOCK_SCOPE = 0;

export function isBabelError(error: unknown): error is BabelError {
  return error instanceof SyntaxError && "reasonCode" in error;
}

// Babel backtracks by cloning its state, and copies only the fields that it knows.
const { clone } = internals.State.prototype;
internals.State.prototype.clone = function (this: State): State {
  const copy = clone.call(this);
  copy.bracketDepth = this.bracketDepth;
  copy.awaitedColon = this.awaitedColon;
  return copy;
};

const MODULE = {
  sourceType: "module",
  errorRecovery: true,
  attachComment: false,
  createParenthesizedExpressions: true,
  allowUndeclaredExports: true,
};
const SCRIPT = {
  ...MODULE,
  sourceType: "script",
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
};

/** Makes a parser whose class is Babel's own for the dialect, passed through `extend`. */
export function createParser<Parser extends BabelParser>(
  text: string,
  { plugins, isScript }: Dialect,
  extend: (Base: typeof BabelParser) => new (...args: ConstructorParameters<typeof BabelParser>) => Parser,
): Parser {
  const byName = new Map(
    plugins.map((plugin) => (typeof plugin === "string" ? [plugin, {}] : [plugin[0], plugin[1] ?? {}])),
  );
  // Babel knows a shebang only at the very start. This keeps each offset.
  const input = text.startsWith("\uFEFF#!") ? `#! ${text.slice(3)}` : text;
  const parser = new (extend(getParserClass(byName)))(isScript ? SCRIPT : MODULE, input, byName);
  parser.state.bracketDepth = 0;
  parser.state.awaitedColon = undefined;
  return parser;
}

/** Makes the token at `position` the current one. */
export function seek(parser: BabelParser, { index, line, column }: Position): void {
  parser.state.pos = index;
  parser.state.curLine = line;
  parser.state.lineStart = index - column;
  parser.nextToken();
}
