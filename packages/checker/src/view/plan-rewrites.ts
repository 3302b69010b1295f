// Chooses, for each construct, which of the user's nodes to rewrite and how.
import {
  bindingsOf,
  isClassField,
  isLoop,
  positionOf,
  type Construct,
  type FunctionNode,
  type LetCondition,
  type Loop,
  type MatchExpression,
  type Node,
  type NodeOf,
  type PatternTarget,
} from "@match-syntax/compiler";
import { rewriteAssignment } from "./constructs/assignments.js";
import { ifLet, whileLet } from "./constructs/conditionals.js";
import { declarationStatements } from "./constructs/declarations.js";
import { matchExpression } from "./constructs/match-expression.js";
import { needsStatements, valueStatements } from "./constructs/match-statements.js";
import { matchesExpression } from "./constructs/matches.js";
import { DISCARD, returning, THROW, type Sink } from "./constructs/sinks.js";
import { rewriteLoopTarget, rewriteParameters, targetOf } from "./constructs/targets.js";
import { hoistVariables } from "./constructs/variables.js";
import { LoopWidening } from "./constructs/widening.js";
import type { Emitter } from "./emitter.js";
import { code, type Code } from "./text/code.js";

export function planRewrites(emitter: Emitter, constructs: readonly Construct[]): void {
  new Planner(emitter).plan(constructs);
}

class Planner {
  /** The nodes that hold several constructs and are rewritten once for all. */
  readonly #planned = new Set<Node>();
  readonly #loopsWithStatementsInHead = new Set<Loop>();
  readonly #widening: LoopWidening;

  constructor(private readonly emitter: Emitter) {
    this.#widening = new LoopWidening(emitter);
  }

  plan(constructs: readonly Construct[]): void {
    // Inner rewrites come first, since a node's later rewrites wrap its earlier ones.
    for (const construct of constructs.toReversed()) this.#construct(construct);
    const widenings = this.#widening.statements();
    for (const loop of new Set([...widenings.keys(), ...this.#loopsWithStatementsInHead])) {
      this.#putBeforeLoop(loop, widenings.get(loop) ?? "");
    }
  }

  #construct(construct: Construct): void {
    const { emitter } = this;
    switch (construct.type) {
      case "MatchExpression":
        if (construct.arms.some(({ pattern }) => bindingsOf(pattern).size > 0))
          this.#widening.add(construct, construct.subjects);
        this.#expression(construct, () => matchExpression(emitter, construct));
        return this.#match(construct);
      case "MatchesExpression":
        return this.#expression(construct, () => matchesExpression(emitter, construct));
      case "LetCondition":
        this.#widening.add(construct, [construct.subject]);
        return this.#letCondition(construct);
      case "PatternTarget":
        return this.#target(construct);
    }
  }

  /** The generated expression is in parentheses, which must not join it to the line before or after. */
  #expression(node: Node, rewrite: () => Code): void {
    const { emitter } = this;
    let first = node;
    while (first.type !== "ExpressionStatement" && emitter.file.parents.get(first)?.start === node.start)
      first = emitter.parentOf(first);
    emitter.rewrite(node, () => [first.type === "ExpressionStatement" ? " void 0, " : "", rewrite()]);

    let last = node;
    const needsSemicolon = (): boolean => /(Statement|Declaration)$/.test(last.type) || isClassField(last);
    while (!needsSemicolon() && emitter.file.parents.get(last)?.end === node.end) last = emitter.parentOf(last);
    const holder = emitter.file.parents.get(last);
    const isInHead = !!holder && ((isLoop(holder) && holder.body !== last) || holder.type === "MatchArm");
    if (node.type === "MatchesExpression" && needsSemicolon() && !isInHead)
      emitter.rewrite(last, () => [emitter.node(last), ";"]);
  }

  #match(match: MatchExpression): void {
    const { emitter } = this;
    const { kind, owner } = { owner: undefined, ...positionOf(match, emitter.file) };
    const asBlock = (node: Node, value: Node, sink: Sink): void =>
      emitter.rewrite(node, () => code`{ ${valueStatements(emitter, value, sink)} }`);
    if (kind === "statement") asBlock(owner, owner.expression, DISCARD);
    else if (kind === "return") asBlock(owner, owner.argument!, returning(emitter));
    else if (kind === "throw") asBlock(owner, owner.argument, THROW);
    else if (kind === "assignment") rewriteAssignment(emitter, owner, match);
    else if (kind === "initializer" && needsStatements(emitter, match)) this.#declaration(emitter.parentOf(owner));
    else if (kind === "arrow-body" && !owner.params.some(targetOf)) asBlock(owner.body, owner.body, returning(emitter));
    else if (kind === "nested") hoistVariables(emitter, match);
  }

  /** A condition in a guard is written with its arm. */
  #letCondition(condition: LetCondition): void {
    const { emitter } = this;
    let owner = emitter.parentOf(condition);
    while (owner.type === "LogicalExpression") owner = emitter.parentOf(owner);
    if (!this.#isFirstTime(owner)) return;
    const statement = owner;
    if (statement.type === "IfStatement") emitter.rewrite(statement, () => ifLet(emitter, statement));
    if (statement.type === "WhileStatement") emitter.rewrite(statement, () => whileLet(emitter, statement));
  }

  #target(target: PatternTarget): void {
    const { emitter } = this;
    const parent = emitter.parentOf(target);
    if (parent.type !== "VariableDeclarator") {
      const owner = parent.type === "AssignmentPattern" ? emitter.parentOf(parent) : parent;
      if (this.#isFirstTime(owner)) rewriteParameters(emitter, owner as FunctionNode);
      return;
    }
    const declaration = emitter.parentOf(parent);
    const loop = emitter.parentOf(declaration);
    if ((loop.type === "ForOfStatement" || loop.type === "ForInStatement") && loop.left === declaration) {
      return rewriteLoopTarget(emitter, loop, target);
    }
    if (parent.init) this.#widening.add(target, [parent.init]);
    this.#declaration(declaration);
  }

  #declaration(node: Node): void {
    const { emitter } = this;
    if (node.type !== "VariableDeclaration" || !this.#isFirstTime(node)) return;
    const parent = emitter.parentOf(node);
    if (parent.type === "ForStatement" && parent.init === node) this.#loopsWithStatementsInHead.add(parent);
    // Only a `var` can be the body of an `if` or a loop, and braces do not confine it.
    const statements = (): Code => declarationStatements(emitter, node);
    if (parent.type === "ExportNamedDeclaration") emitter.rewrite(parent, statements);
    else emitter.rewrite(node, () => (node.kind === "var" ? code`{ ${statements()}}` : statements()));
  }

  /** The first part of a `for` head moves out too, to come before `statements`. Labels stay on the loop. */
  #putBeforeLoop(loop: Loop, statements: Code): void {
    const { emitter } = this;
    let outermost: Node = loop;
    while (emitter.parentOf(outermost).type === "LabeledStatement") outermost = emitter.parentOf(outermost);
    const init: NodeOf<"ForStatement">["init"] = loop.type === "ForStatement" ? loop.init : null;
    emitter.rewrite(outermost, () =>
      init
        ? code`{ ${init.type === "VariableDeclaration" ? emitter.node(init) : emitter.operand(init)}; ${statements}${emitter.around(outermost, init, "")} }`
        : code`{ ${statements}${emitter.node(outermost)} }`,
    );
  }

  #isFirstTime(node: Node): boolean {
    return !this.#planned.has(node) && !!this.#planned.add(node);
  }
}
