import type { ResolvedOptions } from "../options/options.js";
import type {
  Expression,
  FieldPattern,
  FieldsPattern,
  ListPattern,
  Pattern,
  RangeBound,
  RangePattern,
  VariantPattern,
} from "../syntax/nodes.js";
import type { Constant, Core, Field, Head, Key, List, Literal, Range, Shape } from "./core.js";

export function desugar(node: Pattern, options: ResolvedOptions): Core {
  switch (node.type) {
    case "WildcardPattern":
      return { kind: node.nonNull ? "non-null" : "anything", node };
    case "BindingPattern": {
      const inner: Core = node.pattern
        ? desugar(node.pattern, options)
        : { kind: node.nonNull ? "non-null" : "anything", node };
      return { kind: "bind", binding: node, inner, node };
    }
    case "LiteralPattern":
    case "ConstantPattern":
      return desugarValue(node);
    case "RangePattern":
      return desugarRange(node);
    case "TypeofPattern":
      return { kind: "typeof", name: node.name, node };
    case "ParenthesizedPattern":
      return desugar(node.pattern, options);
    case "OrPattern": {
      const alternatives = node.alternatives.map((alternative) => desugar(alternative, options));
      return alternatives.length === 1 ? alternatives[0]! : { kind: "or", alternatives, node };
    }
    case "ListPattern":
      return desugarList(node, options);
    case "FieldsPattern":
      return desugarShape({ kind: "object" }, node, node, options);
    case "VariantPattern":
      return desugarVariant(node, options);
    case "InstancePattern": {
      const { constructorName } = node;
      const isArray = constructorName.type === "Identifier" && constructorName.name === "Array";
      const head: Head = isArray ? { kind: "array" } : { kind: "instance", constructorName };
      return desugarShape(head, node.contents, node, options);
    }
  }
}

function desugarValue(node: RangeBound): Literal | Constant {
  return node.type === "LiteralPattern"
    ? { kind: "literal", value: node.value, node }
    : { kind: "constant", expression: node.expression, node };
}

function desugarRange(node: RangePattern): Range {
  const literal = [node.low, node.high].find((bound) => bound?.type === "LiteralPattern");
  const type = literal && typeof literal.value;
  return {
    kind: "range",
    low: node.low && desugarValue(node.low),
    high: node.high && desugarValue(node.high),
    includesHigh: node.operator !== "..",
    domain: !type ? "of-constants" : type === "string" ? "character" : type === "bigint" ? "bigint" : "number",
    node,
  };
}

function desugarList(node: ListPattern, options: ResolvedOptions): List {
  const prefix: Core[] = [];
  const suffix: Core[] = [];
  let rest: List["rest"] = null;
  for (const element of node.elements) {
    if (element.type === "RestPattern") rest ??= { binding: element.binding };
    else (rest ? suffix : prefix).push(desugar(element, options));
  }
  return { kind: "list", prefix, rest, suffix, node };
}

function desugarVariant(node: VariantPattern, options: ResolvedOptions): Shape {
  const { name } = node.name;
  const head: Head = { kind: "variant", tag: options.tag, name, node };
  if (node.contents?.type !== "ListPattern") return desugarShape(head, node.contents, node, options);

  const pattern = desugarPayload(node.contents, options);
  const key: Key = { kind: "named", name: options.payloads.get(name) ?? "value" };
  const fields: Field[] = pattern ? [{ key, presence: "read", pattern, fallback: null, node: null }] : [];
  return { kind: "shape", head, fields, rest: null, node };
}

/** Null for `Name()` and `Name(..)`, which test the tag alone. */
function desugarPayload(node: ListPattern, options: ResolvedOptions): Core | null {
  const [first, second] = node.elements;
  if (!first) return null;
  if (second) return desugarList(node, options);
  if (first.type !== "RestPattern") return desugar(first, options);
  return first.binding && desugarList(node, options);
}

function desugarShape(head: Head, contents: FieldsPattern | null, node: Pattern, options: ResolvedOptions): Shape {
  const fields: Field[] = [];
  let rest: Shape["rest"] = null;
  for (const field of contents?.fields ?? []) {
    if (field.type === "RestPattern") rest ??= field.binding;
    else fields.push(desugarField(field, head, options));
  }
  return { kind: "shape", head, fields, rest, node };
}

function desugarField(node: FieldPattern, head: Head, options: ResolvedOptions): Field {
  const pattern = desugar(node.pattern, options);
  const needsProperty = head.kind === "object" && !node.fallback && isJustNameOrWildcard(pattern);
  const presence = node.optional ? "optional" : needsProperty ? "required" : "read";
  return { key: desugarKey(node.key, node.computed), presence, pattern, fallback: node.fallback, node };
}

function isJustNameOrWildcard(pattern: Core): boolean {
  return pattern.kind === "anything" || (pattern.kind === "bind" && isJustNameOrWildcard(pattern.inner));
}

function desugarKey(key: Expression, computed: boolean): Key {
  if (key.type === "Identifier" && !computed) return { kind: "named", name: key.name };
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return { kind: "named", name: String(key.value) };
  return { kind: "computed", expression: key };
}
