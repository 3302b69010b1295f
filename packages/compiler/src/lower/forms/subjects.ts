// What every construct starts with: patterns flattened against the variables that hold its subjects.
import { bindingsOf, partsOf, type PatternPart } from "../../patterns/bindings.js";
import { desugar } from "../../patterns/desugar.js";
import type { Expression, Node, Pattern } from "../../syntax/nodes.js";
import { temporary, type Context } from "../context.js";
import type { Access } from "../decide/access.js";
import { flatten } from "../decide/flatten.js";
import type { Flattened } from "../decide/steps.js";
import { Reads } from "../emit/reads.js";
import { js, type Code } from "../rewrite/code.js";

function findParts(
  part: PatternPart,
  isWanted: (part: PatternPart) => boolean,
  found: PatternPart[] = [],
): PatternPart[] {
  if (isWanted(part)) found.push(part);
  for (const inner of partsOf(part)) findParts(inner, isWanted, found);
  return found;
}

/** The names in a pattern that have a default. */
export function defaultedNames(pattern: Pattern): Set<string> {
  const withDefault = findParts(pattern, (part) => part.type === "FieldPattern" && part.fallback !== null);
  return new Set(withDefault.flatMap((field) => [...bindingsOf(field).keys()]));
}

export function flattenPattern(context: Context, pattern: Pattern, subject: Access, isGuarded = false): Flattened {
  return flatten(desugar(pattern, context.options), subject, {
    text: context.file.text,
    isGuarded,
    defaulted: defaultedNames(pattern),
    temporary: (hint) => temporary(context, hint),
    fresh: (hint) => context.names.fresh(hint),
  });
}

/** The subject's own text, if it can be read again and again and no pattern hides it. */
export function reusableName(context: Context, subject: Node, patterns: readonly Pattern[]): string | undefined {
  if (subject.type === "ThisExpression") return "this";
  if (subject.type !== "Identifier" || !context.names.isStable(subject.name)) return undefined;
  if (patterns.some((pattern) => bindingsOf(pattern).has(subject.name))) return undefined;
  return context.renamed.get(subject) ?? subject.name;
}

/** The error for a value that none of `patterns` takes. */
export function noMatchError(context: Context, subject: Access, patterns: readonly Pattern[]): Code {
  const hasVariants = patterns.some(
    (pattern) => findParts(pattern, ({ type }) => type === "VariantPattern").length > 0,
  );
  return js`${context.helpers.noMatch}(${new Reads().textOf(subject)}${hasVariants ? ", true" : ""})`;
}

/** Parentheses, unless the expression surely binds tighter than `&&` and `!`. */
export function asOperand(node: Expression, code: Code): Code {
  const isTight = /^(Identifier|(Member|Call|Parenthesized|Unary|Matches|Match)Expression)$/.test(node.type);
  return isTight ? code : js`(${code})`;
}
