// What a match that is written as statements does with each arm's value.
import { isClassField, type MatchExpression, type Node, type Span } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { anyOf, call, code, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { endingsOfMatch, literalOf } from "./arm-values.js";

/**
 * Gives the statement for a value, which is in parentheses. `source` is the user's text that it comes from.
 * `leaves` is set when no code runs after that statement.
 */
export type Sink = ((value: Code, source: Node) => Code) & { readonly leaves?: boolean };

/** The sink of a statement, which needs no value from a block. */
export const DISCARD: Sink = (value) => code`${value};`;

export const THROW: Sink = (value) => code`throw ${value};`;

/** TypeScript reports a wrong value at the keyword. */
export function returning(emitter: Emitter): Sink {
  const sink: Sink = (value, source) => code`${emitter.standIn(blamed(source), "return")} ${value};`;
  return Object.assign(sink, { leaves: true });
}

/** TypeScript reports a wrong value at the parentheses, and a wrong target inside them. */
export function assigning(emitter: Emitter, target: string): Sink {
  return (value, source) => code`;${emitter.standIn(blamed(source), `(${target})`)} = ${value};`;
}

/** A statement that gives no value is blamed at its first character, since it may hold errors of its own. */
function blamed(source: Node): Span {
  const isStatement = /(Statement|Declaration)$/.test(source.type);
  return isStatement ? { start: source.start, end: source.start + 1 } : source;
}

/** A sink that keeps the values, and an expression with their type, for anywhere in the function. */
export interface Collector {
  readonly before: Code;
  readonly sink: Sink;
  readonly after: Code;
  readonly result: Code;
}

/** Each value is checked against `type`, and the result is that type as narrowed by them. */
export function collectAs(emitter: Emitter, type: string): Collector {
  const [variable, result] = [emitter.names.fresh(), emitter.names.fresh()];
  return {
    before: `let ${variable}: ${type}; `,
    sink: assigning(emitter, variable),
    after: ` var ${result} = ${variable};`,
    result,
  };
}

/** Each arm declares a `var`, whose type outlives the arm's scope. */
export function collect(
  emitter: Emitter,
  match: MatchExpression,
  target?: { isConst: boolean; isList: boolean },
): Collector {
  const variables = new Map<Node, string>();
  const results = endingsOfMatch(match).map((ending) => {
    // A literal is repeated, since through a variable it would either widen at once or never.
    const literal = literalOf(ending, emitter.file.text);
    if (literal) return literal;
    const variable = emitter.names.fresh();
    variables.set(ending.kind === "value" ? ending.expression : ending.node, variable);
    return `${variable}[0]`;
  });
  const sink: Sink = (value, source) => {
    const variable = variables.get(source);
    if (!variable) return DISCARD(value, source);
    const temporary = emitter.names.fresh();
    const box = target?.isConst === false ? `{ 0: ${temporary} }` : emitter.dialect.cast(`[${temporary}]`, "const");
    return code`const ${temporary} = ${target?.isList ? call("fixed", value) : value}; var ${variable} = ${box};`;
  };
  const result = results.length > 0 ? anyOf([...new Set(results)]) : emitter.never;
  return { before: "", sink, after: "", result };
}

/** The annotation of the variable or class field that the match initialises. */
export function declaredTypeOf(emitter: Emitter, match: MatchExpression): string | undefined {
  let holder = emitter.parentOf(match);
  while (holder.type === "ParenthesizedExpression") holder = emitter.parentOf(holder);
  const target =
    holder.type === "VariableDeclarator"
      ? holder.id
      : isClassField(holder) && holder.key.end < match.start
        ? holder
        : undefined;
  const annotation = target && "typeAnnotation" in target ? target.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? inlineText(annotation.typeAnnotation, emitter.file) : undefined;
}
