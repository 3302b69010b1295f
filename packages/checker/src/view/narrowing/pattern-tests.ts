import {
  literalText,
  quote,
  type BindingPattern,
  type Constant,
  type Core,
  type Expression,
  type Field,
  type List,
  type Literal,
  type Range,
  type Shape,
} from "@match-syntax/compiler";
import type { Code } from "../text/code.js";
import { childPlace, type Place } from "./places.js";
import { all, canFail, isGroup, leavesOf, mergeValues, UNDEFINED } from "./tests.js";
import type { Atom, CaptureSource, Test } from "./tests.js";

export interface Spelling {
  /** The text of a constant, class name or computed key. */
  textOf(expression: Expression): string;
  /** A constant of type `number` that stands for the index with `after` elements after it. */
  indexFromEnd(after: number): string;
}

/** Up to this many alternatives are each tested as written, so that each links its own field names. */
const FEW_ALTERNATIVES = 8;
/** A wider range of characters narrows only to `string`. */
const MOST_CHARACTERS = 128;
const PRIMITIVES: readonly object[] = ["", 0, 0n, true, Symbol()].map(Object);

/** Turns patterns into tests. */
export class PatternTests {
  constructor(private readonly spelling: Spelling) {}

  /** `operands` are the places of the elements, when `place` is the tuple in `match (a, b)`. */
  of(pattern: Core, place: Place, operands?: readonly Place[]): Test {
    switch (pattern.kind) {
      case "anything":
        return all([]);
      case "non-null":
        return { kind: "nonNull", place };
      case "bind":
        return all([this.of(pattern.inner, place, operands), capture(pattern.binding, place, { kind: "place" })]);
      case "literal":
      case "constant":
        return this.#value(pattern, place);
      case "range":
        return this.#range(pattern, place);
      case "typeof":
        return { kind: "typeof", name: pattern.name, place };
      case "or":
        return anyOf(pattern.alternatives.map((alternative) => this.of(alternative, place, operands)));
      case "list":
        return operands && fits(pattern, operands.length)
          ? this.#operands(pattern, place, operands)
          : this.#list(pattern, place);
      case "shape":
        return this.#shape(pattern, place);
    }
  }

  #value(pattern: Literal | Constant, place: Place): Atom {
    if (pattern.kind === "literal" && typeof pattern.value === "number" && !Number.isFinite(pattern.value)) {
      return { kind: "range", types: ["number"], bounds: undefined, place };
    }
    return { kind: "equals", values: [{ text: this.#textOf(pattern), isLiteral: pattern.kind === "literal" }], place };
  }

  #textOf(pattern: Literal | Constant): string {
    if (pattern.kind === "constant") return this.spelling.textOf(pattern.expression);
    return pattern.value === undefined ? UNDEFINED : literalText(pattern.value);
  }

  #range(range: Range, place: Place): Atom {
    if (range.domain === "character") return { kind: "range", types: ["string"], bounds: charactersOf(range), place };
    const bound = (value: Range["low"], infinity: number): string =>
      !value || (value.kind === "literal" && value.value === infinity) ? "null" : this.#textOf(value);
    const bounds = `low: ${bound(range.low, -Infinity)}, high: ${bound(range.high, Infinity)}, closed: ${range.includesHigh}`;
    const types = range.domain === "of-constants" ? ["number", "bigint"] : [range.domain];
    return { kind: "range", types, bounds, place };
  }

  #operands({ prefix, rest, suffix }: List, place: Place, operands: readonly Place[]): Test {
    const restEnd = operands.length - suffix.length;
    const items = operands.slice(prefix.length, restEnd);
    return all([
      ...prefix.map((element, index) => this.of(element, operands[index]!)),
      ...suffix.map((element, index) => this.of(element, operands[restEnd + index]!)),
      capture(rest?.binding, place, { kind: "tuple", items }),
    ]);
  }

  #list({ prefix, rest, suffix }: List, place: Place): Test {
    const size = prefix.length + suffix.length;
    const element = (pattern: Core, at: Place, after?: number): Test =>
      pattern.kind === "anything" ? all([]) : all([{ kind: "element", after, place: at }, this.of(pattern, at)]);
    return all([
      { kind: "list", place },
      size === 0 && rest ? all([]) : { kind: "size", size, isOpen: !!rest, place },
      ...prefix.map((pattern, index) => element(pattern, childPlace(place, String(index)))),
      ...suffix.map((pattern, index) => {
        const after = suffix.length - 1 - index;
        return element(pattern, childPlace(place, this.spelling.indexFromEnd(after), "from-end"), after);
      }),
      capture(rest?.binding, place, { kind: "slice", front: prefix.length, back: suffix.length }),
    ]);
  }

  #shape(shape: Shape, place: Place): Test {
    const ordered = shape.fields.toSorted((a, b) => Number(rulesOutPrimitives(b)) - Number(rulesOutPrimitives(a)));
    const fields = ordered.map((field) => this.#placeOf(field, place));
    return all([
      this.#head(shape, place),
      ...ordered.map((field, index) => this.#field(field, fields[index]!)),
      capture(shape.rest, place, { kind: "other-fields", fields }),
    ]);
  }

  #head({ head, fields }: Shape, place: Place): Test {
    switch (head.kind) {
      case "variant": {
        const field = childPlace(place, quote(head.tag));
        const values = [{ text: quote(head.name), isLiteral: true }];
        return all([
          { kind: "has", field, place },
          { kind: "equals", values, place: field },
        ]);
      }
      case "instance":
        return { kind: "instance", constructorName: this.spelling.textOf(head.constructorName), place };
      case "array":
        return { kind: "array", place };
      case "object":
        return fields.some(rulesOutPrimitives) ? all([]) : { kind: "nonPrimitive", place };
    }
  }

  #placeOf({ key, node }: Field, owner: Place): Place {
    if (key.kind === "computed") return childPlace(owner, this.spelling.textOf(key.expression), "computed");
    const text = quote(key.name);
    let linkedKey: Code = text;
    if (node?.key.type === "Identifier") linkedKey = ['"', { link: node.key }, '"'];
    else if (node && node.key.end - node.key.start === text.length) linkedKey = { link: node.key };
    return childPlace(owner, text, "fixed", linkedKey);
  }

  #field(field: Field, place: Place): Test {
    const test = this.of(field.pattern, place);
    const has = { kind: "has", field: place, place: place.parent! } as const;
    if (needsProperty(field))
      return all([{ ...has, isAlone: field.presence === "required" }, named(test, field, place)]);

    const present = named(readSafely(test, place, !!field.fallback), field, place);
    if (field.presence !== "optional" || !leavesOf(test).some(canFail)) return present;
    const absent = leavesOf(test).flatMap((leaf) =>
      leaf.kind === "capture" ? [capture(leaf.binding, place, { kind: "undefined" })] : [],
    );
    return {
      kind: "any",
      parts: [
        all([has, { kind: "nonUndefined", place }, test]),
        all([{ kind: "equals", values: [{ text: UNDEFINED, isLiteral: true }], place }, ...absent]),
      ],
    };
  }
}

function capture(binding: BindingPattern | null | undefined, place: Place, source: CaptureSource): Test {
  return binding ? { kind: "capture", binding, place, source } : all([]);
}

function fits({ prefix, rest, suffix }: List, size: number): boolean {
  return rest ? prefix.length + suffix.length <= size : prefix.length === size;
}

function anyOf(alternatives: readonly Test[]): Test {
  const lists = alternatives.map((alternative) => all([alternative]).parts);
  const isFew = lists.length <= FEW_ALTERNATIVES;
  const isMergeable = (parts: readonly Test[]): parts is readonly Atom[] =>
    parts.every(
      (part) => !isGroup(part) && part.kind !== "capture" && !(isFew && part.kind === "has" && isLinked(part.field)),
    );
  const parts = [...mergeValues(lists.filter(isMergeable)), ...lists.filter((list) => !isMergeable(list))].map(all);
  return parts.length === 1 ? parts[0]! : { kind: "any", parts };
}

function isLinked({ key, linkedKey }: Place): boolean {
  return key !== linkedKey;
}

function charactersOf({ low, high, includesHigh }: Range): string | undefined {
  const [first, last] = [low, high].map((bound) =>
    bound?.kind === "literal" && typeof bound.value === "string" ? bound.value.codePointAt(0) : undefined,
  );
  if (first === undefined || last === undefined || last < first || last - first > MOST_CHARACTERS) return undefined;
  const length = last - first + (includesHigh ? 1 : 0);
  const characters = Array.from({ length }, (_, index) => String.fromCodePoint(first + index));
  return `characters: ${quote(` ${characters.join(" ")} `)}`;
}

function matchesUndefined(pattern: Core): boolean {
  switch (pattern.kind) {
    case "anything":
      return true;
    case "literal":
      return pattern.value === undefined;
    case "bind":
      return matchesUndefined(pattern.inner);
    case "or":
      return pattern.alternatives.some(matchesUndefined);
    default:
      return false;
  }
}

function needsProperty({ presence, pattern }: Field): boolean {
  return presence === "required" || (presence === "read" && !matchesUndefined(pattern));
}

/** Whether `in` does the work of a test for primitives, as it does unless some primitive has the property. */
function rulesOutPrimitives(field: Field): boolean {
  const { key } = field;
  if (!needsProperty(field) || key.kind !== "named" || /^\d/.test(key.name)) return false;
  return !PRIMITIVES.some((primitive) => key.name in primitive);
}

/** Makes sure that the field's name appears in the view. */
function named(test: Test, { node }: Field, place: Place): Test {
  return node && leavesOf(test).length === 0 ? { kind: "mention", place } : test;
}

/** Makes the bindings of a field allow for an owner that lacks it. */
function readSafely(test: Test, field: Place, hasFallback: boolean): Test {
  if (isGroup(test)) return { ...test, parts: test.parts.map((part) => readSafely(part, field, hasFallback)) };
  const readsField = test.kind === "capture" && test.place === field && test.source.kind === "place";
  return readsField ? { ...test, source: { kind: "field", hasFallback } } : test;
}
