import type * as syntax from "@match-syntax/compiler";
import type { Member, Type, Value } from "../type-system.js";
import { intervalAt, positionOf, WHOLE_LINE, type Position } from "./intervals.js";
import { namedMembers, typeofMember } from "./members.js";
import { ANYTHING, type FieldTest, type Head, type Pattern, type Range } from "./pattern.js";

type TypeOf = (expression: syntax.Expression) => Type;

/** The values that `core` matches, given the types of the constants, keys and classes in it. */
export function resolve(core: syntax.Core, typeOf: TypeOf): Pattern {
  const { node } = core;
  switch (core.kind) {
    case "anything":
    case "non-null":
      return { kind: core.kind, node };
    case "bind":
      return resolve(core.inner, typeOf);
    case "literal":
      return { kind: "value", value: core.value, node };
    case "typeof":
      return { kind: "typeof", name: core.name, node };
    case "constant": {
      const type = typeOf(core.expression);
      const only = onlyValueOf(type);
      return only ? { kind: "value", value: only.value, node } : maybe(type.members.map(patternFor), node);
    }
    case "range":
      return resolveRange(core, typeOf);
    case "or":
      return { kind: "or", alternatives: core.alternatives.map((inner) => resolve(inner, typeOf)), node };
    case "list": {
      const [prefix, suffix] = [core.prefix, core.suffix].map((part) => part.map((inner) => resolve(inner, typeOf)));
      return { kind: "list", prefix: prefix!, hasRest: core.rest !== null, suffix: suffix!, node };
    }
    case "shape":
      return resolveShape(core, typeOf);
  }
}

function onlyValueOf(type: Type): { value: Value } | undefined {
  const [first, second] = namedMembers(type);
  return first?.kind === "value" && !second ? first : undefined;
}

function maybe(alternatives: readonly Pattern[], node: syntax.Pattern): Pattern {
  return { kind: "maybe", pattern: { kind: "or", alternatives }, node };
}

function patternFor(member: Member): Pattern {
  if (member.kind === "value") return { kind: "value", value: member.value };
  if (member.kind === "primitive") return { kind: "typeof", name: member.typeof };
  return { kind: "shape", head: { kind: "object" }, fields: [] };
}

function resolveRange({ low, high, includesHigh, domain, node }: syntax.Range, typeOf: TypeOf): Pattern {
  let domains: Range["typeof"][] =
    domain === "of-constants" ? ["number", "bigint"] : [domain === "character" ? "string" : domain];
  let isKnown = true;
  const locate = (bound: syntax.Range["low"]): Position | undefined => {
    if (!bound) return undefined;
    if (bound.kind === "literal") return positionOf(bound.value);
    const type = typeOf(bound.expression);
    domains = domains.filter((name) => type.members.some((member) => typeofMember(member) === name));
    const position = positionOf(onlyValueOf(type)?.value);
    isKnown &&= position !== undefined;
    return position;
  };
  const [from, to] = [locate(low), locate(high)];
  const interval = {
    low: from === undefined ? WHOLE_LINE.low : intervalAt(from).low,
    high: to === undefined ? WHOLE_LINE.high : includesHigh ? intervalAt(to).high : intervalAt(to).low,
  };
  const ranges = domains.map((name): Range => ({ kind: "range", typeof: name, interval }));
  return isKnown && ranges[0] ? { ...ranges[0], node } : maybe(ranges, node);
}

function resolveShape(core: syntax.Shape, typeOf: TypeOf): Pattern {
  const { node } = core;
  const head = resolveHead(core.head, typeOf);
  const fields = new Map<string, FieldTest>();
  let isKnown = head !== undefined;
  if (core.head.kind === "variant") {
    fields.set(core.head.tag, { key: core.head.tag, pattern: { kind: "value", value: core.head.name } });
  }
  // The fields of a class that is not known cannot be looked up in the subject's type.
  for (const field of head ? core.fields : []) {
    const key = resolveKey(field.key, typeOf);
    const pattern = resolveField(field, typeOf);
    const earlier = key === undefined ? undefined : fields.get(key)?.pattern;
    if (key !== undefined && (!earlier || implies(pattern, earlier))) {
      fields.set(key, { key, pattern, node: field.node ?? undefined });
    } else {
      isKnown &&= implies(earlier ?? ANYTHING, pattern);
    }
  }
  const shape: Pattern = { kind: "shape", head: head ?? { kind: "object" }, fields: [...fields.values()], node };
  return isKnown ? shape : { kind: "maybe", pattern: shape, node };
}

/** Settles the usual reason to name a key twice, which is to test it and to bind it. */
function implies(stronger: Pattern, weaker: Pattern): boolean {
  if (weaker.kind !== "present") return weaker.kind === "anything";
  const mayBeAbsent = (pattern: Pattern): boolean =>
    pattern.kind === "or"
      ? pattern.alternatives.some(mayBeAbsent)
      : pattern.kind === "anything" ||
        pattern.kind === "maybe" ||
        (pattern.kind === "value" && pattern.value === undefined);
  return !mayBeAbsent(stronger);
}

function resolveHead(head: syntax.Head, typeOf: TypeOf): Head | undefined {
  if (head.kind !== "instance") return head;
  const tested = typeOf(head.constructorName).constructs;
  return tested && { kind: "instance", class: tested };
}

function resolveKey(key: syntax.Key, typeOf: TypeOf): string | undefined {
  if (key.kind === "named") return key.name;
  const only = onlyValueOf(typeOf(key.expression));
  return only && (typeof only.value === "object" && only.value ? only.value.key : String(only.value));
}

function resolveField({ presence, pattern: core }: syntax.Field, typeOf: TypeOf): Pattern {
  const pattern = resolve(core, typeOf);
  if (presence === "required") return { kind: "present", node: pattern.node };
  if (presence === "read" || pattern.kind === "anything") return pattern;
  return { kind: "or", alternatives: [{ kind: "value", value: undefined }, pattern] };
}
