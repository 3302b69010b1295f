import type { Node } from "../../syntax/nodes.js";
import { unwrap } from "../../syntax/queries.js";
import { temporary, type Context } from "../context.js";
import type { Binding, Source } from "../decide/steps.js";
import { at, copy, js, type Code } from "../rewrite/code.js";
import type { Reads } from "./reads.js";
import { keyText } from "./tests.js";

type OtherFields = Extract<Source, { kind: "other-fields" }>;

/** Keeps a function or class from taking the name of the generated variable that it is assigned to. */
export function unnamed(node: Node, code: Code): Code {
  return /^(ArrowFunction|Function|Class)Expression$/.test(unwrap(node).type) ? js`(0, ${code})` : code;
}

export function sourceCode(context: Context, source: Source, reads: Reads): Code {
  switch (source.kind) {
    case "access":
      return reads.textOf(source.access);
    case "slice":
      return `${reads.textOf(source.access)}.slice(${source.skipFirst}${source.skipLast ? `, -${source.skipLast}` : ""})`;
    case "other-fields": {
      const others = temporary(context, "others");
      const pattern = restPattern(source, others, () => others);
      return js`(${pattern} = ${reads.textOf(source.access)}, ${others})`;
    }
    case "expression":
      return context.rewriter.render(source.expression);
    case "literal":
      return source.value === undefined ? context.names.builtIn("undefined") : String(source.value);
  }
}

function restPattern({ without }: OtherFields, target: Code, discard: () => string): Code {
  const keyOf = (access: OtherFields["access"]): string =>
    access.hop.kind === "keyed" ? `[${keyText(access)}]` : keyText(access);
  return js`{ ${without.map((access) => `${keyOf(access)}: ${discard()}, `)}...${target} }`;
}

/** The value of a binding, with its default. */
export function bindingValue(context: Context, { source, fallbacks, selector }: Binding, reads: Reads): Code {
  const value = sourceCode(context, source, reads);
  const isAbsent = js`${value} === ${context.names.builtIn("undefined")}`;
  return fallbacks.reduceRight((otherwise: Code, fallback, index) => {
    const applies = selector ? js`${selector} === ${String(index)} && ${isAbsent}` : isAbsent;
    return js`${applies} ? (${context.rewriter.render(fallback)}) : ${otherwise}`;
  }, value);
}

/** `prefix` is `export `, if the names are exported. */
export function declareBindings(
  context: Context,
  bindings: readonly Binding[],
  reads: Reads,
  { keyword = "const", prefix = "" } = {},
): Code[] {
  return bindings.map((binding) => {
    const { node, source } = binding;
    const start = prefix + (node.mutable ? "let" : keyword);
    if (source.kind !== "other-fields" || prefix) {
      return at(node.start, js`${start} ${copy(node.id)} = ${bindingValue(context, binding, reads)};`);
    }
    const pattern = restPattern(source, copy(node.id), () => context.names.fresh("omitted"));
    return at(node.start, js`${start} ${pattern} = ${reads.textOf(source.access)};`);
  });
}
