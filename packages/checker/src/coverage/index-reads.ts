// Without `noUncheckedIndexedAccess`, the type of `xs[i]` leaves out `undefined`. An arm may test for it all the same.
import { asPatternDeclarator, type Core, type Node, type ParsedFile } from "@match-syntax/compiler";
import type { Type } from "./type-system.js";

export function readsByIndex(subject: Node, { parents }: ParsedFile): boolean {
  const parent = parents.get(subject);
  const value = subject.type === "PatternTarget" ? parent && asPatternDeclarator(parent)?.init : subject;
  return value?.type === "MemberExpression" && value.computed;
}

export function asksForUndefined(pattern: Core): boolean {
  switch (pattern.kind) {
    case "bind":
      return asksForUndefined(pattern.inner);
    case "or":
      return pattern.alternatives.some(asksForUndefined);
    case "list":
      return [...pattern.prefix, ...pattern.suffix].some(asksForUndefined);
    default:
      return pattern.kind === "non-null" || (pattern.kind === "literal" && pattern.value === undefined);
  }
}

/** The added `undefined` can reach an arm, but needs none. */
export function orUndefined(type: Type): Type {
  const { members, text } = type;
  if (members.some((member) => member.kind === "value" && member.value === undefined)) return type;
  return { members: [...members, { kind: "value", value: undefined, isIncidental: true }], isError: false, text };
}
