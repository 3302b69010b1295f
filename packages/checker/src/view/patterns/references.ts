// The names in a pattern that refer to something outside it.
import { partsOf, type Expression, type Identifier, type PatternPart, type Span } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { code, joined, type Code } from "../text/code.js";
import { probed } from "./subjects.js";
import { trialsOf } from "./trials.js";

export function allPartsOf(part: PatternPart, parts: PatternPart[] = []): PatternPart[] {
  parts.push(part);
  for (const inner of partsOf(part)) allPartsOf(inner, parts);
  return parts;
}

/** The constants, computed keys and class names. */
export function expressionsOf(part: PatternPart): Expression[] {
  switch (part.type) {
    case "ConstantPattern":
      return [part.expression];
    case "RangePattern":
      return [part.low, part.high].flatMap((bound) => (bound ? expressionsOf(bound) : []));
    case "FieldPattern":
      return part.computed ? [part.key] : [];
    case "InstancePattern": {
      const name = part.constructorName;
      return name.type === "Identifier" && name.name === "Array" ? [] : [name];
    }
    default:
      return [];
  }
}

/** Expressions in which TypeScript checks each of those names once, and counts it as used. */
export function checkReferences(emitter: Emitter, pattern: PatternPart): Code[] {
  const checks: Code[] = [];
  for (const part of allPartsOf(pattern)) {
    if (part.type === "VariantPattern" && part.qualifier.length > 0)
      checks.push(checkQualifier(emitter, part.qualifier));
    for (const expression of expressionsOf(part)) checks.push(probed(emitter, expression));
    checks.push(...trialsOf(emitter, part));
  }
  return checks;
}

/** A qualifier may name a type or a value, so the view tries both. */
function checkQualifier(emitter: Emitter, qualifier: readonly Identifier[]): Code {
  const name = joined(
    qualifier.map((id) => emitter.name(id)),
    ".",
  );
  let asType: Span;
  const type = emitter.located(name, (span) => (asType = span));
  const value = emitter.located(name, (asValue) => emitter.marks.qualifiers.push({ asType, asValue }));
  return code`void ${emitter.dialect.cast(emitter.never, type)}, void ${value}`;
}
