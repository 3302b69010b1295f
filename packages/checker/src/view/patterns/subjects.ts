import type { Expression, Node, Pattern, Span } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { call, code, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";

/** A value that patterns are tested on. */
export interface Subject {
  /** What the tests refer to: the subject itself where TypeScript can narrow that, or else a temporary. */
  readonly reference: string;

  /** For a subject in a temporary, an expression that narrows the user's variables when it is tested too. */
  readonly alias?: string | undefined;
  /** Statements that evaluate it, with its probe. */
  readonly statements: Code;
  /** Whether the user's code in `span` could tell that the subject has been narrowed. */
  isObserved(span: Span): boolean;
}

export function withoutParentheses(node: Node): Node {
  while (node.type === "ParenthesizedExpression") node = node.expression;
  return node;
}

/**
 * The name that a variable or property path starts with. With `orLike`, also for what TypeScript narrows only at
 * times, or only in part: `a?.b`, `a[i]`, `a!` and `typeof a`.
 */
export function rootNameOf(node: Node, orLike = false): string | undefined {
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" ? undefined : node.name;
    case "ThisExpression":
      return "this";
    case "ParenthesizedExpression":
      return rootNameOf(node.expression, orLike);
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const { type } = node.property;
      const hasFixedKey = !node.computed || type === "StringLiteral" || type === "NumericLiteral";
      const isPath = orLike ? hasFixedKey || type === "Identifier" : hasFixedKey && node.type === "MemberExpression";
      return isPath ? rootNameOf(node.object, orLike) : undefined;
    }
    case "TSNonNullExpression":
      return orLike ? rootNameOf(node.expression, orLike) : undefined;
    case "UnaryExpression":
      return orLike && node.operator === "typeof" ? rootNameOf(node.argument, orLike) : undefined;
    default:
      return undefined;
  }
}

/** An expression that has the user's `node` in it, and a probe for it. */
export function probed(emitter: Emitter, node: Node): Code {
  const last = node.type === "MemberExpression" && !node.computed ? node.property : node;
  if (last.type === "Identifier") return ["void ", emitter.probe(node, emitter.node(node), last.end - last.start)];
  return emitter.probe(node, code`${call("probe", emitter.operand(node))}.value`, "value".length);
}

export function subjectsOf(emitter: Emitter, nodes: readonly Expression[], patterns: readonly Pattern[]): Subject[] {
  // In `match (x, x = 1)`, the variable no longer holds the first operand.
  const mayChange = nodes.some((node) => emitter.usage.has("AssignmentExpression", node));
  return nodes.map((node) => {
    const root = mayChange ? undefined : rootNameOf(node, true);
    const text = root && inlineText(withoutParentheses(node), emitter.file);
    const isObserved = (span: Span): boolean =>
      !!root && (emitter.usage.mentions(root, span) || mayStandForOthers(emitter, node));
    if (text && rootNameOf(node)) {
      return { reference: text, statements: [probed(emitter, node), "; "], isObserved };
    }
    const reference = emitter.names.fresh();
    const value = inContextOf(nodes.length === 1 ? patterns : [], node, emitter.operand(node));
    const statements = code`const ${reference} = ${value}; ${probeOf(emitter, node, reference)}`;
    return { reference, alias: text && `(${text})`, statements, isObserved };
  });
}

/** A subject that has been evaluated and probed elsewhere. */
export function knownSubject(reference: string, isObserved = false): Subject {
  return { reference, statements: "", isObserved: () => isObserved };
}

/** A variable that the view has declared for `node`. */
export function variableSubject(emitter: Emitter, name: string, node: Node): Subject {
  return { ...knownSubject(name), statements: probeOf(emitter, node, name) };
}

function probeOf(emitter: Emitter, node: Node, name: string): Code {
  return code`void ${emitter.probe(node, name, name.length)}; `;
}

/** An array literal is a tuple when the patterns take it for one, as it is for `const [a, b] = [1, "2"]`. */
export function inContextOf(patterns: readonly Pattern[], node: Node, value: Code): Code {
  const literal = withoutParentheses(node);
  if (literal.type !== "ArrayExpression") return value;
  const size = literal.elements.length;
  const fits = (pattern: Pattern): boolean => {
    if (pattern.type === "OrPattern") return pattern.alternatives.every(fits);
    if (pattern.type !== "ListPattern") return true;
    const isOpen = pattern.elements.some(({ type }) => type === "RestPattern");
    return isOpen ? pattern.elements.length - 1 <= size : pattern.elements.length === size;
  };
  return patterns.length > 0 && patterns.every(fits) ? call("fixed", value) : value;
}

/** After `const { kind, size } = shape` or `const ok = x !== null`, a test of one name narrows others. */
function mayStandForOthers(emitter: Emitter, node: Node): boolean {
  const holder = node.type === "Identifier" ? emitter.declarationBefore(node.name, node.start) : undefined;
  if (holder?.type !== "VariableDeclarator")
    return holder?.type === "ObjectProperty" || holder?.type === "ArrayPattern";
  return /^(Member|Binary|Logical|Unary|Matches)Expression$/.test(holder.init?.type ?? "");
}
