// Stock parsers drop parentheses, and the stock printer puts back those that JavaScript needs. These are the others.
import { createForm, FIRST_CHILD, isForm, kindOf, type Form } from "../forms.js";
import { endOf, startOf, type Tree } from "../stock.js";

type Fields = Readonly<Record<string, readonly string[]>>;

/** What a member access, a call and their like apply to. */
const HEADS: Fields = {
  MemberExpression: ["object"],
  OptionalMemberExpression: ["object"],
  CallExpression: ["callee"],
  OptionalCallExpression: ["callee"],
  NewExpression: ["callee"],
  TaggedTemplateExpression: ["tag"],
  TSNonNullExpression: ["expression"],
  TSInstantiationExpression: ["expression"],
  ClassDeclaration: ["superClass"],
  ClassExpression: ["superClass"],
  Decorator: ["expression"],
};

const OPERANDS: Fields = {
  UnaryExpression: ["argument"],
  AwaitExpression: ["argument"],
  BinaryExpression: ["left", "right"],
  MatchesExpression: ["left"],
  TSAsExpression: ["expression"],
  TSSatisfiesExpression: ["expression"],
  TSTypeAssertion: ["expression"],
};

/** The children that may be printed with no bracket around them. */
const EXPOSED: Fields = {
  ...OPERANDS,
  LogicalExpression: ["left", "right"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  ArrowFunctionExpression: ["body"],
  YieldExpression: ["argument"],
  ReturnStatement: ["argument"],
  ThrowStatement: ["argument"],
  MatchesExpression: ["left", "guard"],
  Guard: ["test"],
  LetCondition: ["subject"],
};

const isGuarded = (node: Tree): boolean => isForm(node, "MatchesExpression") && node.guard !== undefined;
const isArrowOrYield = (node: Tree): boolean => /^(ArrowFunction|Yield)Expression$/.test(kindOf(node));
const isLooserThanOr = (node: Tree): boolean => isArrowOrYield(node) || node.type === "ConditionalExpression";

function wrap(parent: Tree, key: string, isNeeded: (child: Tree) => boolean = () => true): void {
  const expression = parent[key];
  if (!expression || !isNeeded(expression)) return;
  parent[key] = createForm("Parentheses", { start: startOf(expression), end: endOf(expression) }, { expression });
}

function exposedIn(root: Tree): Tree[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...(EXPOSED[kindOf(node)] ?? []).map((key) => node[key]).filter(Boolean));
  return nodes;
}

/** As in `f<T>`, which what follows may turn into comparisons. */
const hasBareTypeArguments = (node: Tree): boolean =>
  exposedIn(node).some(({ type }) => type === "TSInstantiationExpression");

/** Adds those that the children of `node` need. */
export function addParentheses(node: Tree, source: string): Tree {
  const kind = kindOf(node);
  for (const key of HEADS[kind] ?? [])
    wrap(node, key, (child) => isForm(child, "MatchExpression", "MatchesExpression"));
  for (const key of OPERANDS[kind] ?? []) wrap(node, key, (child) => isForm(child, "MatchesExpression"));

  switch (kind) {
    case "LogicalExpression":
      wrap(node, "left", isGuarded);
      wrap(node, "right", isGuarded);
      break;
    case "LetCondition":
      wrap(node, "subject", (child) => isLooserThanOr(child) || child.type === "LogicalExpression" || isGuarded(child));
      break;
    case "MatchesExpression":
      wrap(node, "left", hasBareTypeArguments);
      if (node.guard) wrap(node.guard, "test", isLooserThanOr);
      break;
    case "MatchArm":
      if (node.guard) protectGuard(node.guard, "test");
      if (node.body.type === "BlockStatement") unwrapStringValues(node.body);
      break;
    case "MatchExpression":
      protectBodies(node as Form<"MatchExpression">, source);
      break;
    case "ExpressionStatement":
      protectStart(node.expression);
  }
  return node;
}

function protectGuard(parent: Tree, key: string): void {
  wrap(parent, key, isArrowOrYield);
  if (parent[key].type !== "ConditionalExpression") return;
  protectGuard(parent[key], "consequent");
  protectGuard(parent[key], "alternate");
}

/** A statement that begins with a match would end with it. */
function protectStart(expression: Tree): void {
  const key = FIRST_CHILD[kindOf(expression)];
  if (!key) return;
  wrap(expression, key, (child) => isForm(child, "MatchExpression"));
  protectStart(expression[key]);
}

/** Stock Prettier prints a string statement as `("text");`, lest it be a directive. A block's value never is one. */
function unwrapStringValues(statement: Tree | null | undefined): void {
  switch (statement?.type) {
    case "BlockStatement":
      return unwrapStringValues(statement.body.findLast(({ type }: Tree) => type !== "EmptyStatement"));
    case "IfStatement":
      return [statement.consequent, statement.alternate].forEach(unwrapStringValues);
    case "TryStatement":
      return [statement.block, statement.handler?.body].forEach(unwrapStringValues);
    case "ExpressionStatement": {
      const { expression } = statement;
      if (typeof expression.value !== "string") return;
      statement.expression = { type: "ChainExpression", expression, range: expression.range };
    }
  }
}

/** Keeps the `<` and `>` of a body from reading as brackets. */
function protectBodies({ arms, syntax }: Form<"MatchExpression">, source: string): void {
  const isInAngles = syntax.brackets === "angles";
  const startsWith = (node: Tree, start: RegExp): boolean => start.test(source.slice(startOf(node), endOf(node)));

  for (const [index, arm] of (arms as Tree[]).entries()) {
    const exposed = exposedIn(arm.body);
    const greater = exposed.filter(({ operator }) => isInAngles && /^>+$/.test(operator));
    const isAlwaysMisread =
      greater.some(({ right }) => startsWith(right, /^[(\s]*(as|satisfies|matches)(?![\w$])/)) ||
      (isInAngles && hasBareTypeArguments(arm.body)) ||
      // `a < b, (p, q) => c > (d)` is a call with type arguments.
      (exposed.some(({ operator }) => operator === "<") && opensTypeArguments(arms.slice(index + 1), source));

    if (/^(Return|Throw)Statement$/.test(arm.body.type)) {
      // Stock Prettier puts a binary operand in parentheses when it takes several lines.
      wrap(arm.body, "argument", ({ left }) => isAlwaysMisread || (greater.length > 0 && !left));
    } else if (isAlwaysMisread) {
      wrap(arm, "body");
    } else {
      // A `>` at either end of a line closes the arms.
      arm.needsParenthesesToBreak = greater.length > 0;
    }
  }
}

/** Whether the arms could read as function types, up to a `>` in one of them. */
function opensTypeArguments(arms: Tree[], source: string): boolean {
  for (const arm of arms) {
    if (arm.guard || !/^[|\s]*\(/.test(source.slice(startOf(arm), endOf(arm.pattern)))) return false;
    if (exposedIn(arm.body).some(({ operator }) => operator === ">")) return true;
  }
  return false;
}
