import { bindingsOf } from "../../patterns/bindings.js";
import type { BlockStatement, Expression, Identifier, Node, NodeOf, Pattern } from "../../syntax/nodes.js";
import {
  BLOCK_SCOPE,
  FUNCTION_PARAMETERS,
  LEXICAL_BINDING,
  RETURN_ALLOWED,
  tokenOperatorPrecedence,
  tt,
  type BabelParser,
  type Draft,
  type Position,
} from "./internals.js";

/** Reads the JavaScript and TypeScript inside the new forms. */
export class Productions {
  readonly #babel: BabelParser;

  constructor(babel: BabelParser) {
    this.#babel = babel;
  }

  /** Any word, reserved or not. */
  name(): Identifier {
    return this.#babel.parseIdentifier(true);
  }

  label(): Identifier {
    return this.#babel.parseIdentifier(false);
  }

  privateName(): NodeOf<"PrivateName"> {
    return this.#babel.parsePrivateName();
  }

  primary(): Expression {
    return this.#babel.parseExprAtom();
  }

  /** An expression without `?:`, assignment or `=>` outside brackets. */
  operation(): Expression {
    return this.#babel.parseExprOps();
  }

  /** An expression that binds tighter than `&&`. */
  conjunct(): Expression {
    const babel = this.#babel;
    const start = babel.state.startLoc;
    return babel.parseExprOp(babel.parseMaybeUnaryOrPrivate(), start, tokenOperatorPrecedence(tt.logicalAND));
  }

  /** An expression without a comma outside brackets. */
  value(): Expression {
    return this.#babel.parseMaybeAssignAllowIn();
  }

  block(): BlockStatement {
    return this.#babel.parseBlock();
  }

  /** A name, or destructuring. */
  binding(): Node {
    return this.#babel.parseBindingAtom();
  }

  /** Reads from `(` through `=>`, unless `isWanted` refuses the parameters. `readBody` finishes the function. */
  arrowHead(
    start: Position,
    isAsync: boolean,
    isWanted: (parameters: readonly Node[]) => boolean,
  ): { readBody(): Expression } | undefined {
    const babel = this.#babel;
    const arrow = babel.startNodeAt(start);
    babel.next();
    const parameters = babel.parseBindingList(tt.parenR, ")".charCodeAt(0), FUNCTION_PARAMETERS);
    if (!isWanted(parameters) || babel.hasPrecedingLineBreak() || !babel.parseArrow(arrow)) return undefined;
    return { readBody: () => babel.parseArrowExpression(arrow, parameters, isAsync) };
  }

  /** Extends a declarator over the tokens read since its end. */
  extendDeclarator(declarator: Draft<object>): void {
    this.#babel.finishNode(declarator, "VariableDeclarator");
  }

  /** Lets `in` be an operator, even in the head of a `for`. */
  allowingIn<Result>(parse: () => Result): Result {
    return this.#babel.allowInAnd(parse);
  }

  /** Inside the brackets of a match, nothing is an arrow's parameter, and an arrow's body may `return`. */
  withinMatch<Result>(parse: () => Result): Result {
    const babel = this.#babel;
    const { maybeInArrowParameters } = babel.state;
    babel.state.maybeInArrowParameters = false;
    babel.prodParam.enter(babel.prodParam.currentFlags() | (babel.scope.inFunction ? RETURN_ALLOWED : 0));
    const result = parse();
    babel.prodParam.exit();
    babel.state.maybeInArrowParameters = maybeInArrowParameters;
    return result;
  }

  /** Declaring a pattern's bindings lets Babel see a `var` of the same name in their scope. */
  withBindingsOf<Result>(pattern: Pattern, parse: () => Result): Result {
    const babel = this.#babel;
    babel.scope.enter(BLOCK_SCOPE);
    for (const [first] of bindingsOf(pattern).values()) babel.checkLVal(first!.id, pattern, LEXICAL_BINDING);
    const result = parse();
    babel.scope.exit();
    return result;
  }
}
