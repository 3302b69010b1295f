import { bindingsOf } from "../../patterns/bindings.js";
import type { Constant, Core, Field, List, Literal, Range, Shape } from "../../patterns/core.js";
import type { BindingPattern, Primitive, Span } from "../../syntax/nodes.js";
import { literalText } from "../../text/literals.js";
import { Access } from "./access.js";
import { Alternatives, type Settings } from "./alternatives.js";
import type { Binding, Check, Flattened, Retry, Source, Step, Test, Value } from "./steps.js";

/** Keys under which a string or symbol has a primitive value. */
const KEY_OF_PRIMITIVES = /^(length|description|\d+)$/;
const LAST_SINGLE_UNIT = 0xffff;

export function flatten(pattern: Core, subject: Access, settings: Settings): Flattened {
  return new Flattener(settings).flatten(pattern, subject);
}

/** Whether `pattern` looks at the tuple of `match (a, b)` as a value, rather than only at its operands. */
export function inspectsTuple(pattern: Core): boolean {
  if (pattern.kind === "or") return pattern.alternatives.some(inspectsTuple);
  if (pattern.kind === "bind") return pattern.inner.kind === "bind" || inspectsTuple(pattern.inner);
  return pattern.kind !== "anything" && pattern.kind !== "list";
}

function literalValue(value: Primitive): Value {
  return { key: literalText(value), pattern: { kind: "literal", value } };
}

function passing(...steps: Step[]): Flattened {
  return { steps, retries: [], bindings: [] };
}

function binding(
  node: BindingPattern | null | undefined,
  source: Source,
  fallbacks: Binding["fallbacks"] = [],
): Flattened {
  return { steps: [], retries: [], bindings: node ? [{ node, source, fallbacks }] : [] };
}

/** Alternatives that bind go last: they may slice a rest that only a matching arm needs. */
function all(parts: readonly Flattened[]): Flattened {
  const [steps, storing]: [Step[], Step[]] = [[], []];
  const retries: Retry[] = [];
  const bindings: Binding[] = [];
  for (const part of parts) {
    for (const step of part.steps) (step.kind === "either" && step.stores ? storing : steps).push(step);
    for (const retry of part.retries) retries.push(retry);
    for (const each of part.bindings) bindings.push(each);
  }
  return { steps: steps.concat(storing), retries, bindings };
}

class Flattener {
  readonly #settings: Settings;
  readonly #alternatives: Alternatives;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#alternatives = new Alternatives(settings);
  }

  flatten(pattern: Core, access: Access): Flattened {
    const test = (check: Check): Test => ({ access, origin: pattern.node.start, ...check });
    switch (pattern.kind) {
      case "anything":
        return passing();
      case "non-null":
        return passing(test({ kind: "non-null" }));
      case "typeof":
        return passing(test({ kind: "typeof", name: pattern.name }));
      case "literal":
      case "constant": {
        if (
          access.isCharacter &&
          pattern.kind === "literal" &&
          typeof pattern.value === "string" &&
          pattern.value.length === 1
        ) {
          // By its code, it shares the tests of the ranges beside it.
          const values = [literalValue(pattern.value.charCodeAt(0))];
          const origin = pattern.node.start;
          return passing(...characterTests({ kind: "equals", values }, true, access, origin));
        }
        const isNaN = pattern.kind === "literal" && Number.isNaN(pattern.value);
        return passing(test(isNaN ? { kind: "nan" } : { kind: "equals", values: [this.#value(pattern)] }));
      }
      case "range":
        return passing(...rangeTests(pattern, access));
      case "bind":
        return all([binding(pattern.binding, { kind: "access", access }), this.flatten(pattern.inner, access)]);
      case "or":
        return this.#alternatives.join(pattern.alternatives.map((each) => this.flatten(each, access)));
      case "list":
        return access.hop.kind === "operands" ? this.#operands(pattern, access.hop.items) : this.#list(pattern, access);
      case "shape":
        return this.#shape(pattern, access);
    }
  }

  #keyOf({ start, end }: Span): string {
    return `=${this.#settings.text.slice(start, end)}`;
  }

  #value(pattern: Literal | Constant): Value {
    return pattern.kind === "literal" ? literalValue(pattern.value) : { key: this.#keyOf(pattern.expression), pattern };
  }

  #operands({ prefix, rest, suffix }: List, items: readonly Access[]): Flattened {
    const spare = items.length - prefix.length - suffix.length;
    // The names of an arm that cannot match are still declared, for its body.
    const itemAt = (index: number): Access => items[index] ?? items[0]!;
    const others = Access.operands(items.slice(prefix.length, prefix.length + spare));
    return all([
      (rest ? spare >= 0 : spare === 0) ? passing() : passing({ kind: "never" }),
      ...prefix.map((element, index) => this.flatten(element, itemAt(index))),
      binding(rest?.binding, { kind: "access", access: others }),
      ...suffix.map((element, index) => this.flatten(element, itemAt(items.length - suffix.length + index))),
    ]);
  }

  #list({ prefix, rest, suffix, node }: List, access: Access): Flattened {
    const count = prefix.length + suffix.length;
    const origin = node.start;
    // A DataView passes "list" and has no length, so even `[..]` tests it.
    const length: Check = rest ? { kind: "at-least", count } : { kind: "equals", values: [literalValue(count)] };
    const fromEnd = (index: number): Access => access.child({ kind: "from-end", distance: suffix.length - index });
    return all([
      passing({ kind: "list", access, origin }, { ...length, access: access.field("length"), origin }),
      ...prefix.map((element, index) => this.flatten(element, access.field(String(index)))),
      binding(rest?.binding, { kind: "slice", access, skipFirst: prefix.length, skipLast: suffix.length }),
      ...suffix.map((element, index) => this.flatten(element, fromEnd(index))),
    ]);
  }

  #shape(shape: Shape, access: Access): Flattened {
    const keys: Step[] = [];
    const accesses = shape.fields.map(({ key }) => {
      if (key.kind === "named") return access.field(key.name);
      const variable = this.#settings.temporary("key");
      keys.push({ kind: "assign", variable, source: { kind: "expression", expression: key.expression } });
      return access.child({ kind: "keyed", variable });
    });
    const fields = shape.fields.map((field, index) => this.#field(field, accesses[index]!));
    const { steps, retries, bindings } = all([
      ...fields,
      binding(shape.rest, { kind: "other-fields", access, without: accesses }),
    ]);

    const { head } = shape;
    const origin = shape.node.start;
    const tag: Step[] =
      head.kind === "variant"
        ? [{ kind: "equals", values: [literalValue(head.name)], access: access.field(head.tag), origin }]
        : [];
    // The field that tells shapes apart goes first, so that arms can share one `switch` on it.
    const deciding = [...tag, ...steps].find(
      (step) => step.kind === "equals" && step.access.parent === access && step.access.hop.kind === "field",
    );
    const others = [...tag, ...keys, ...steps].filter((step) => step !== deciding);
    const check = this.#headCheck(shape, deciding);
    return { steps: [{ access, origin, ...check }, ...(deciding ? [deciding] : []), ...others], retries, bindings };
  }

  #headCheck({ head }: Shape, deciding: Step | undefined): Check {
    if (head.kind === "array") return { kind: "array" };
    if (head.kind === "instance") return { ...head, key: this.#keyOf(head.constructorName) };
    return { kind: deciding && rulesOutPrimitives(deciding) ? "non-null" : "object" };
  }

  #field({ presence, pattern, fallback }: Field, access: Access): Flattened {
    const origin = pattern.node.start;
    if (fallback && pattern.kind === "bind") return binding(pattern.binding, { kind: "access", access }, [fallback]);
    const present = this.flatten(pattern, access);
    if (presence === "required") return all([passing({ kind: "exists", access, origin }), present]);
    if (presence === "read" || (present.steps.length === 0 && present.retries.length === 0)) return present;

    const absent = all([
      passing({ kind: "equals", values: [literalValue(undefined)], access, origin }),
      ...[...bindingsOf(pattern.node).values()].map(([node]) => binding(node, { kind: "literal", value: undefined })),
    ]);
    return this.#alternatives.join([absent, all([passing({ kind: "defined", access, origin }), present])]);
  }
}

/** Whether no primitive has such a field, so that `typeof` need not be asked. */
function rulesOutPrimitives(step: Step): boolean {
  if (step.kind !== "equals" || step.access.hop.kind !== "field" || KEY_OF_PRIMITIVES.test(step.access.hop.name))
    return false;
  return step.values.every(({ pattern }) => pattern.kind === "literal" && pattern.value !== undefined);
}

function rangeTests(range: Range, access: Access): Test[] {
  const origin = range.node.start;
  if (range.domain === "of-constants") return [{ kind: "range", range, access, origin }];
  if (range.domain !== "character") {
    return [
      { kind: "typeof", name: range.domain, access, origin },
      { kind: "range", range, access, origin },
    ];
  }
  access.isCharacter = true;
  const isOneUnit = range.high?.kind === "literal" && (range.high.value as string).codePointAt(0)! <= LAST_SINGLE_UNIT;
  return characterTests({ kind: "range", range }, isOneUnit, access, origin);
}

/** A string of one character, whose code passes `check`. */
function characterTests(check: Check, isOneUnit: boolean, access: Access, origin: number): Test[] {
  return [
    { kind: "typeof", name: "string", access, origin },
    isOneUnit
      ? { kind: "equals", values: [literalValue(1)], access: access.field("length"), origin }
      : { kind: "one-code-point", access, origin },
    { access: access.child({ kind: "call", method: isOneUnit ? "charCodeAt" : "codePointAt" }), origin, ...check },
  ];
}
