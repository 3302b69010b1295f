import {
  bindingsOf,
  partsOf,
  type FieldsPattern,
  type BindingPattern,
  type Expression,
  type Pattern,
  type Span,
} from "@match-syntax/compiler";
import { UNUSED } from "../marks.js";
import type { Emitter } from "../emitter.js";
import { binderOf } from "../narrowing/values.js";
import { anyOf, assumption, code, type Code } from "../text/code.js";
import type { Matcher } from "./matcher.js";
import { allPartsOf, expressionsOf } from "./references.js";
import { withoutParentheses } from "./subjects.js";

/**
 * The bindings of a pattern are declared in two steps, with a block between, when a value must still see an outer name
 * that they hide, as in `match (x) { Some(x) => … }`.
 */
export interface Bindings {
  /** Statements that come before the pattern's test. */
  readonly before: Code;
  /** Statements that put the values in temporaries. */
  readonly values: Code;
  readonly declarations: Code;
}

export interface BindingStyle {
  /** The user's code that sees the bindings. */
  readonly reach: Span;
  /** For a declaration statement: its keyword, and whether it is exported. */
  readonly declaration?: { readonly kind: string; readonly modifiers: string };
}

export function bindingsFor(emitter: Emitter, matcher: Matcher, pattern: Pattern, style: BindingStyle): Bindings {
  const { declaration, reach } = style;
  const before: Code[] = [];
  const values: Code[] = [];
  const declarations: Code[] = [];
  const afterwards: Code[] = [];
  const bindings = bindingsOf(pattern);
  const hidesOuterName = allPartsOf(pattern).some((part) =>
    expressionsOf(part).some((outer) => [...bindings.keys()].some((name) => emitter.usage.mentions(name, outer))),
  );
  const hidesSubject = matcher.namesInSubjects.some((name) => bindings.has(name));

  for (const [name, occurrences] of bindings) {
    const [first, ...others] = occurrences as [BindingPattern, ...BindingPattern[]];
    let matched = matcher.valueOf(pattern, name);
    if (declaration || hidesOuterName || hidesSubject) {
      const temporary = emitter.names.fresh();
      // A declaration's bindings stand after the block that holds their values, which only a `var` outlives.
      values.push(code`${declaration ? "var" : "const"} ${temporary} = ${matched}; `);
      matched = temporary;
    }

    const fallbacks = occurrences
      .map((occurrence) => fallbackOf(emitter, occurrence))
      .filter((found) => found !== null);
    const value = anyOf([matched, ...fallbacks.map((fallback) => inContext(emitter, fallback, matched))]);
    const isMutable = occurrences.some(({ mutable }) => mutable);
    const kind = declaration && declaration.kind !== "const" ? declaration.kind : isMutable ? "let" : "const";
    const id = [emitter.skipTo(first.id.start), declaration?.modifiers ?? "", kind, " ", emitter.name(first.id)];
    // A `mut` binding starts without what earlier arms took, but may be assigned that too.
    const widest = isMutable && fallbacks.length === 0 ? matcher.widestValueOf(pattern, name) : undefined;
    if (widest) {
      const temporary = emitter.names.fresh();
      before.push(code`const ${temporary} = ${widest}; `);
      declarations.push(code`${id} = ${temporary}; ${name} = ${value}; `);
    } else {
      declarations.push(code`${id} = ${value}; `);
    }

    if (name.startsWith("_") || isLeftOutOfRest(emitter, first)) emitter.marks.excuses.set(first.id.start, UNUSED);
    // Generated code must not read a name that the user does not, or TypeScript would miss that it is unused.
    const isUsed = emitter.usage.mentions(name, reach);
    for (const { id: link } of others)
      afterwards.push(isUsed ? code`void ${{ link }}; ` : code`if (0) ${{ link }} = ${emitter.never}; `);
    if (isUsed && !hidesOuterName && fallbacks.length === 0) afterwards.push(narrowAgain(matcher, pattern, name));
  }
  return { before, values, declarations: [declarations, afterwards] };
}

/** As in JavaScript, `{ secret, ...rest }` names a field in order to leave it out. */
function isLeftOutOfRest(emitter: Emitter, binding: BindingPattern): boolean {
  const field = emitter.parentOf(binding);
  const owner = field.type === "FieldPattern" && emitter.parentOf(field);
  return !!owner && partsOf(owner as FieldsPattern).some((part) => part.type === "RestPattern" && !!part.binding);
}

function fallbackOf(emitter: Emitter, binding: BindingPattern): Expression | null {
  const field = emitter.parentOf(binding);
  return field.type === "FieldPattern" ? field.fallback : null;
}

/** The right side of `??` takes its expected type from the left, as a default does from its field. */
function inContext(emitter: Emitter, fallback: Expression, field: Code): Code {
  const value = emitter.operand(fallback);
  const takesContext = /^(ArrowFunction|Function|Object|Array)Expression$/.test(withoutParentheses(fallback).type);
  return takesContext ? code`((0 ? ${field} : void 0) ?? ${value})` : value;
}

/** What is known of a value's parts, or of a generic value, is not in its type. So the binding is tested too. */
function narrowAgain(matcher: Matcher, pattern: Pattern, name: string): Code {
  const binder = binderOf(name, matcher.testOf(pattern));
  if (binder?.kind !== "capture" || (binder.source.kind !== "place" && binder.source.kind !== "field")) return "";
  return assumption(matcher.assumeOf(pattern, binder.place, name));
}
