// The hooks into Babel's parser. Each one asks the grammar, and otherwise does what Babel does.
import { bindingsOf } from "../../patterns/bindings.js";
import type { Expression, Node, NodeOf, PatternDeclarator, Statement } from "../../syntax/nodes.js";
import { atCallOfTypeArguments, closesAngles, holdsNextArm, inAngleBody } from "../grammar/angles.js";
import { parsePatternArrow } from "../grammar/arrows.js";
import { parseLetCondition, parseMatches } from "../grammar/conditions.js";
import { parseMatch, parseMatchStatement } from "../grammar/match.js";
import { checkConditionStart, checkNotNegated, hintAtMatchesMacro } from "../grammar/slips.js";
import { atLetDeclaration, parseOtherwise, parseTarget, type Place } from "../grammar/targets.js";
import { Reader } from "../reader.js";
import {
  FUNCTION_PARAMETERS,
  LEXICAL_BINDING,
  tokenOperatorPrecedence,
  tt,
  type BabelParser,
  type Draft,
  type Position,
  type TokenType,
} from "./internals.js";
import { Rereads } from "./rereads.js";

type ExtendedParser = new (...args: ConstructorParameters<typeof BabelParser>) => BabelParser & { reader: Reader };

const extended = new Map<typeof BabelParser, ExtendedParser>();

export function withPatterns(Base: typeof BabelParser): ExtendedParser {
  if (!extended.has(Base)) extended.set(Base, extend(Base));
  return extended.get(Base)!;
}

function extend(Base: typeof BabelParser): ExtendedParser {
  return class extends Base {
    readonly reader = new Reader(this);
    /** Set just before the `parseBindingAtom` that may read a pattern. */
    #place: Place | undefined;
    #inLoopHead = false;
    readonly #rereads = new Rereads();

    override next(): void {
      const { state } = this;
      const { type } = state;
      this.#rereads.note(state.start);
      if (type === tt.parenL || type === tt.bracketL || type === tt.braceL) state.bracketDepth++;
      else if (type === tt.parenR || type === tt.bracketR || type === tt.braceR) state.bracketDepth--;
      else if (type === tt.templateNonTail && this.input[state.start] === "`") state.bracketDepth++;
      else if (type === tt.templateTail && this.input[state.start] === "}") state.bracketDepth--;
      else if (type === tt._case && !state.inType) this.#awaitColon();
      else if (type === tt.colon && !state.inType && this.reader.awaitedColons > 0) {
        state.awaitedColon = state.awaitedColon!.outer;
      }
      super.next();
    }

    #awaitColon(): void {
      const { state } = this;
      const count = this.reader.awaitedColons + 1;
      state.awaitedColon = { bracketDepth: state.bracketDepth, count, outer: state.awaitedColon };
    }

    override parseConditional(test: Expression, start: Position, errors: unknown): Expression {
      if (this.state.type !== tt.question) return super.parseConditional(test, start, errors);
      const { awaitedColon } = this.state;
      this.#awaitColon();
      const result = super.parseConditional(test, start, errors);
      this.state.awaitedColon = awaitedColon;
      return result;
    }

    /** Babel goes on after a missing semicolon, but the tree that it then builds is a guess. */
    override semicolon(allowAsi?: boolean): void {
      const known = this.state.errors.length;
      super.semicolon(allowAsi);
      const error = this.state.errors[known];
      if (error?.reasonCode === "MissingSemicolon") throw error;
    }

    override parseDecorator(): Node {
      this.reader.sawDecorator = true;
      return super.parseDecorator();
    }

    #atImportOrExport(): boolean {
      const { type, bracketDepth } = this.state;
      if (bracketDepth > 0) return false;
      if (type !== tt._import) return type === tt._export;
      const next = this.lookahead().type;
      return next !== tt.parenL && next !== tt.dot;
    }

    override parseStatementContent(flags: number, decorators: unknown): Statement {
      this.reader.sawImportOrExport ||= this.#atImportOrExport();
      const { reader } = this;
      if (reader.word === "let" && !super.hasFollowingBindingAtom() && atLetDeclaration(reader)) {
        return this.parseVarStatement(this.startNodeAt(reader.position), "let");
      }
      const match = reader.word === "match" ? parseMatchStatement(reader) : undefined;
      // Babel returns nothing for `namespace if`, and then trips over that.
      return match ?? super.parseStatementContent(flags, decorators) ?? this.unexpected();
    }

    override parseExprAtom(errors?: unknown): Expression {
      const { reader } = this;
      const { word } = reader;
      if (word === "matches") hintAtMatchesMacro(reader);
      const added = word === "match" ? parseMatch(reader) : word === "let" ? parseLetCondition(reader) : undefined;
      return added ?? super.parseExprAtom(errors);
    }

    override parseExprOpSuffix(left: Expression, start: Position, minPrecedence: number): Expression | null {
      const isOperator = this.reader.word === "matches" && tokenOperatorPrecedence(tt._instanceof) > minPrecedence;
      if (isOperator || this.reader.at(tt.bang)) checkNotNegated(this.reader);
      const matches = isOperator ? parseMatches(this.reader, left, start) : undefined;
      return matches ?? super.parseExprOpSuffix(left, start, minPrecedence);
    }

    override parseHeaderExpression(): Expression {
      checkConditionStart(this.reader);
      return super.parseHeaderExpression();
    }

    override isBinaryOperator(type: TokenType): boolean {
      return super.isBinaryOperator(type) && !closesAngles(this.reader);
    }

    override parseYield(start: Position): Expression {
      if (!inAngleBody(this.reader) || !this.reader.atText(">")) return super.parseYield(start);
      return this.reader.node(start, { type: "YieldExpression", argument: null, delegate: false });
    }

    override tsParseTypeArgumentsInExpression(): Node | undefined {
      const isRestricted = inAngleBody(this.reader);
      const isInArm = this.reader.armBodyDepth === this.reader.bracketDepth;
      const typeArguments = super.tsParseTypeArgumentsInExpression();
      if (isInArm && holdsNextArm(typeArguments)) return undefined;
      return isRestricted && !atCallOfTypeArguments(this.reader) ? undefined : typeArguments;
    }

    override parseParenAndDistinguishExpression(canBeArrow: boolean): Expression {
      const parseAsValue = (): Expression => super.parseParenAndDistinguishExpression(false);
      const arrow = canBeArrow ? parsePatternArrow(this.reader, this.reader.position, false, parseAsValue) : undefined;
      return arrow ?? super.parseParenAndDistinguishExpression(canBeArrow);
    }

    override parseSubscript(base: Expression, start: Position, noCalls: boolean, state: { stop: boolean }): Expression {
      if (!noCalls && this.reader.at(tt.parenL) && this.atPossibleAsyncArrow(base)) {
        const arrow = parsePatternArrow(
          this.reader,
          start,
          true,
          () => (this.next(), this.parseCallExpressionArguments()),
        );
        state.stop ||= arrow !== undefined;
        if (arrow) return arrow;
      }
      return super.parseSubscript(base, start, noCalls, state);
    }

    override parseBindingElement(flags: number, decorators: unknown): Node {
      if (flags & FUNCTION_PARAMETERS && !this.state.inType) this.#place = "parameter";
      try {
        return super.parseBindingElement(flags, decorators);
      } finally {
        this.#place = undefined;
      }
    }

    /** A pattern becomes a plain parameter, so its function may say "use strict". */
    override isSimpleParameter(node: Node): boolean {
      return node.type === "PatternTarget" || super.isSimpleParameter(node);
    }

    override parseBindingAtom(): Node {
      const place = this.#place;
      this.#place = undefined;
      return (place && parseTarget(this.reader, place)) ?? super.parseBindingAtom();
    }

    override hasFollowingBindingAtom(): boolean {
      return super.hasFollowingBindingAtom() || atLetDeclaration(this.reader);
    }

    override parseVarId(declarator: Draft, kind: string): void {
      this.#place = this.#inLoopHead ? "loop-head" : "declaration";
      super.parseVarId(declarator, kind);
    }

    override parseVar(node: Draft, isFor: boolean, kind: string, allowMissingInitializer?: boolean): Draft {
      const wasInLoopHead = this.#inLoopHead;
      this.#inLoopHead = isFor;
      try {
        super.parseVar(node, isFor, kind, allowMissingInitializer);
      } finally {
        this.#inLoopHead = wasInLoopHead;
      }
      if (kind === "var") return node;

      const declarators = (node as NodeOf<"VariableDeclaration">).declarations as unknown as Draft<PatternDeclarator>[];
      const last = declarators.at(-1)!;
      if (!isFor && last.init && this.reader.at(tt._else)) parseOtherwise(this.reader, last);
      for (const { id } of declarators) this.checkLVal(id, node, LEXICAL_BINDING);
      return node;
    }

    override checkLVal(node: Node, ancestor: { type: string }, binding?: number, ...more: unknown[]): void {
      // Only `parseVar` knows what a declarator binds, since an `else` makes its left side a pattern.
      if (ancestor.type === "VariableDeclarator" && binding === LEXICAL_BINDING) return;
      if (node.type !== "PatternTarget") return super.checkLVal(node, ancestor, binding, ...more);
      for (const [first] of bindingsOf(node.pattern).values()) super.checkLVal(first!.id, node, binding, ...more);
    }
  };
}
