import type { BindingPattern, FieldPattern, Pattern, RestPattern } from "../syntax/nodes.js";

export type PatternPart = Pattern | RestPattern | FieldPattern;

/** The patterns directly inside `part`. Expressions, such as keys and defaults, are left out. */
export function partsOf(part: PatternPart): readonly PatternPart[] {
  switch (part.type) {
    case "BindingPattern":
    case "ParenthesizedPattern":
    case "FieldPattern":
      return part.pattern ? [part.pattern] : [];
    case "RestPattern":
      return part.binding ? [part.binding] : [];
    case "OrPattern":
      return part.alternatives;
    case "ListPattern":
      return part.elements;
    case "FieldsPattern":
      return part.fields;
    case "VariantPattern":
    case "InstancePattern":
      return part.contents ? [part.contents] : [];
    default:
      return [];
  }
}

/** Each name that a pattern binds, in source order, with its occurrences: one for each alternative. */
export function bindingsOf(pattern: PatternPart): Map<string, BindingPattern[]> {
  const bindings = new Map<string, BindingPattern[]>();
  const visit = (part: PatternPart): void => {
    if (part.type === "BindingPattern") {
      const occurrences = bindings.get(part.id.name);
      if (occurrences) occurrences.push(part);
      else bindings.set(part.id.name, [part]);
    }
    partsOf(part).forEach(visit);
  };
  visit(pattern);
  return bindings;
}
