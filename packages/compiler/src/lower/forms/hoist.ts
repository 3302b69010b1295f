// Moves a match out of an expression, to statements before it. Whatever the expression evaluates earlier is saved in
// temporaries first, so that side effects keep their order:
//
//     f(a(), match (b) { … })      _value = a();  _match: { … _result = … }  f(_value, _result)
import { errorAt } from "../../errors/error-at.js";
import type { MatchSyntaxError } from "../../errors/match-syntax-error.js";
import type { Node, NodeOf } from "../../syntax/nodes.js";
import { unwrap } from "../../syntax/queries.js";
import { temporary, type Context } from "../context.js";
import { unnamed } from "../emit/bindings.js";
import { at, block, copy, join, js, type Code } from "../rewrite/code.js";
import { destructure, isDestructuring } from "./destructure.js";
import { operandsOf, type Operand } from "./operands.js";

type Member = NodeOf<"MemberExpression" | "OptionalMemberExpression">;
type Call = NodeOf<"CallExpression" | "OptionalCallExpression">;

/** Adds the statements that must run first to `before`, and returns what is left of the expression. */
export function evaluate(context: Context, node: Node, before: Code[]): Code {
  return new Hoister(context, before).value(node);
}

/** Destructures the variable `value` into `target`, with a statement from `bind` for each part. */
export function assignParts(
  context: Context,
  target: Node,
  value: string,
  bind: (target: Code, part: string) => Code,
): Code[] {
  return destructure(context, target, value, { bind, evaluate: (node, before) => evaluate(context, node, before) });
}

/** For a hoisted construct that `evaluate` never reached. */
export function cannotHoist({ file }: Context, node: Node): MatchSyntaxError {
  const places = "a pattern, a decorator, the variable of a loop or a `catch`, or an optional `delete`";
  const reason =
    `A match that has \`await\`, \`yield\` or \`var\` in its arms is past a limit inside ${places}. ` +
    "Give it a statement of its own, as in `const value = match (…) { … };`.";
  return errorAt(file, { start: node.start, end: node.start + 1 }, 62004, reason);
}

function isMember(node: Node): node is Member {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

function isOptional(node: Node): boolean {
  return node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression";
}

function isNullish(value: Code): Code {
  return js`${value} === null || ${value} === void 0`;
}

class Hoister {
  constructor(
    private readonly context: Context,
    private readonly before: Code[],
    /** The label that ends the optional chain in progress. */
    private readonly chainLabel?: string,
  ) {}

  value(node: Node): Code {
    const { context } = this;
    if (!context.hoisted.has(node)) return context.rewriter.render(node);
    switch (node.type) {
      case "MatchExpression":
      case "MatchesExpression": {
        const result = temporary(context, "result");
        this.before.push(context.assignValue(node, result));
        return at(node.start, result);
      }
      case "LogicalExpression":
        return this.#shortCircuit(node.operator, this.#save(node.left, this.value(node.left)), (inner) =>
          inner.value(node.right),
        );
      case "ConditionalExpression":
        return this.#conditional(node);
      case "AssignmentExpression":
        return this.#assignment(node);
      case "OptionalMemberExpression":
      case "OptionalCallExpression":
        return this.#optionalChain(node);
      case "CallExpression":
        return this.#call(node);
      case "TaggedTemplateExpression":
        if (context.hoisted.has(node.quasi)) this.#bindTag(node.tag);
        else this.#inOrder([{ node: node.tag }]);
        this.#inOrder(node.quasi.expressions.map((expression) => ({ node: expression })));
        return context.rewriter.renderInside(node);
      default:
        if (node.type === "UnaryExpression" && node.operator === "delete" && isOptional(unwrap(node.argument))) {
          throw cannotHoist(context, node);
        }
        this.#inOrder(operandsOf(node));
        return context.rewriter.renderInside(node);
    }
  }

  /** Replaces each operand, up to the last that holds a hoisted construct, with what is left of it. */
  #inOrder(operands: readonly Operand[]): void {
    const last = operands.findLastIndex(({ node }) => this.context.hoisted.has(node));
    operands.slice(0, last + 1).forEach(({ node, snapshot, wrap }, index) => {
      const value = this.value(node);
      const left = index === last ? value : snapshot ? this.#save(node, snapshot(value)) : this.#fixed(node, value);
      this.context.rewriter.replace(node, wrap ? wrap(left) : left);
    });
  }

  #save(node: Node, value: Code): string {
    const variable = temporary(this.context, "value");
    const saved = node.type === "SequenceExpression" ? js`(${value})` : unnamed(node, value);
    this.before.push(at(node.start, js`${variable} = ${saved};`));
    return variable;
  }

  /** `value`, safe from the statements that will run before it is used. */
  #fixed(node: Node, value: Code = this.value(node)): Code {
    const isConstant =
      /^((String|Numeric|Boolean|Null|BigInt)Literal|(ArrowFunction|Function|Match|Matches)Expression|Super|Import)$/.test(
        node.type,
      ) &&
      (this.context.hoisted.has(node) || !node.type.startsWith("Match"));
    const isStable =
      node.type === "ThisExpression" || (node.type === "Identifier" && this.context.names.isStable(node.name));
    return isConstant || isStable ? value : this.#save(node, value);
  }

  /** A block that ends by assigning to `result`. */
  #branch(result: string, value: (inner: Hoister) => Code, chainLabel?: string): Code {
    const statements: Code[] = [];
    const last = value(new Hoister(this.context, statements, chainLabel));
    return block([...statements, js`${result} = (0, ${last});`]);
  }

  #shortCircuit(operator: string, left: string, right: (inner: Hoister) => Code): Code {
    const goesOn = operator === "&&" ? left : operator === "||" ? `!${left}` : isNullish(left);
    this.before.push(js`if (${goesOn}) ${this.#branch(left, right)}`);
    return left;
  }

  #conditional({ test, consequent, alternate }: NodeOf<"ConditionalExpression">): Code {
    const result = temporary(this.context, "result");
    const condition = this.value(test);
    const [yes, no] = [consequent, alternate].map((node) => this.#branch(result, (inner) => inner.value(node)));
    this.before.push(js`if (${condition}) ${yes!} else ${no!}`);
    return result;
  }

  #assignment(node: NodeOf<"AssignmentExpression">): Code {
    const { rewriter, hoisted } = this.context;
    const { left, right } = node;
    const operator = node.operator.slice(0, -1);
    const place = unwrap(left);
    if (hoisted.has(left) && isDestructuring(left)) {
      const value = this.#save(right, this.value(right));
      this.before.push(...assignParts(this.context, left, value, (target, part) => js`(${target} = ${part});`));
      return value;
    }
    if (!hoisted.has(right)) return js`${this.value(left)} ${node.operator} ${rewriter.render(right)}`;

    const target = isMember(place) ? this.#reference(place).value : rewriter.render(left);
    if (operator === "") return js`${target} = ${this.value(right)}`;
    const old = this.#save(left, target);
    if (["&&", "||", "??"].includes(operator))
      return this.#shortCircuit(operator, old, (inner) => js`${target} = ${inner.value(right)}`);
    return js`${target} = ${old} ${operator} (${this.value(right)})`;
  }

  #optionalChain(node: Member | Call): Code {
    const result = temporary(this.context, "result");
    const label = this.context.names.fresh("chain");
    this.before.push(`${result} = void 0;`, js`${label}: ${this.#branch(result, (inner) => inner.#link(node), label)}`);
    return result;
  }

  /** A part of a chain, whose `?.` must skip all the parts after it. */
  #link(node: Node): Code {
    if (node.type === "TSNonNullExpression") return this.#link(node.expression);
    if (node.type === "OptionalMemberExpression") return this.#reference(node).value;
    return node.type === "OptionalCallExpression" ? this.#call(node) : this.value(node);
  }

  #stopIfNullish(node: Member | Call, value: Code): void {
    if (node.optional) this.before.push(js`if (${isNullish(value)}) break ${this.chainLabel!};`);
  }

  /** A property whose object and key are fixed. */
  #reference(node: Member): { value: Code; receiver: Code } {
    const object = this.#fixed(node.object, isOptional(node) ? this.#link(node.object) : this.value(node.object));
    this.#stopIfNullish(node, object);
    const key = node.computed ? js`[${this.#fixed(node.property)}]` : js`.${copy(node.property)}`;
    const isSuper = node.object.type === "Super";
    return {
      value: [node.object.type.endsWith("Literal") ? js`(${object})` : object, key],
      receiver: isSuper ? "this" : object,
    };
  }

  /** A function that is read now and called later, with its `this` if it is a method. */
  #callee(node: Node, inChain: boolean): { callee: Code; receiver?: Code } {
    const method = unwrap(node);
    if (isMember(method) && (inChain || !isOptional(method))) {
      const { value, receiver } = this.#reference(method);
      return { callee: this.#save(method, value), receiver };
    }
    const isEval = node.type === "Identifier" && node.name === "eval";
    return { callee: isEval ? "eval" : this.#fixed(node, inChain ? this.#link(node) : this.value(node)) };
  }

  #call(node: Call): Code {
    const { rewriter, hoisted } = this.context;
    if (!isOptional(node) && !node.arguments.some((argument) => hoisted.has(argument))) {
      this.#inOrder([{ node: node.callee }]);
      return rewriter.renderInside(node);
    }
    const { callee, receiver } = this.#callee(node.callee, isOptional(node));
    this.#stopIfNullish(node, callee);
    this.#inOrder(operandsOf(node));
    const values = node.arguments.map((argument) => rewriter.render(argument));
    return at(
      node.start,
      receiver ? js`${callee}.call(${join([receiver, ...values], ", ")})` : js`${callee}(${join(values, ", ")})`,
    );
  }

  #bindTag(tag: Node): void {
    const { callee, receiver } = this.#callee(tag, false);
    this.context.rewriter.replace(tag, receiver ? js`${callee}.bind(${receiver})` : callee);
  }
}
