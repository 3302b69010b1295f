// Small random types and patterns, with every value of the type, so that verdicts can be checked by running the match.
const fc = require("fast-check");

const ABSENT = Symbol("absent");
const NUMBERS = [0, 1, 2];
/** Patterns name only 0, 1 and 2, so these stand for every number. */
const ALL_NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 3, NaN];
/** List patterns see at most two elements, and no more than one at each end of a rest. */
const MAX_LENGTH = 3;

const show = (value) => (typeof value === "string" ? `"${value}"` : String(value));
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
const sizeOf = (types) => types.reduce((size, type) => size * type.size, 1);

// A type has its `text`, the `size` and list of its `values()`, and an arbitrary of the `patterns()` that suit it.

function leaf(text, values, patterns) {
  return { text, size: values.length, values: () => values, patterns: () => fc.constantFrom(...patterns) };
}

const literal = (value) => leaf(show(value), [value], [show(value)]);
const RANGES = ["..1", "..=1", "1..", "0..2", "0..=1", "1..=2", "2.."];
const LEAVES = [
  leaf("boolean", [true, false], ["true", "false"]),
  leaf("(0 | 1 | 2)", NUMBERS, [...NUMBERS.map(show), ...RANGES]),
  leaf("number", ALL_NUMBERS, [...NUMBERS.map(show), ...RANGES, "NaN", "is number"]),
  leaf("string", ["a", "b", "c", "other"], ['"a"', '"b"', "'a'..='c'", "is string"]),
  leaf("Color", [0, 1], ["Color.Red", "Color.Green"]),
  ...["a", "b", null, undefined].map(literal),
];

function patternsFor(type) {
  const own = type.patterns();
  const either = fc.tuple(own, own).map(([a, b]) => `${a} | ${b}`);
  return fc.oneof({ arbitrary: own, weight: 6 }, { arbitrary: fc.constant("_"), weight: 2 }, either);
}

function union(types) {
  const nonNull = types.every(({ text }) => /^([( |)]|null|undefined)+$/.test(text)) ? [] : [fc.constant("_!")];
  return {
    text: `(${types.map(({ text }) => text).join(" | ")})`,
    size: types.reduce((size, type) => size + type.size, 0),
    values: () => types.flatMap((type) => type.values()),
    patterns: () => fc.oneof(...types.map((type) => ({ arbitrary: type.patterns(), weight: 4 })), ...nonNull),
  };
}

function record(fields) {
  const valuesOf = ({ type, isOptional }) => [...type.values(), ...(isOptional ? [undefined, ABSENT] : [])];
  const fieldPattern = ({ key, type, isOptional }) =>
    fc.oneof(
      fc.constant([]),
      { arbitrary: patternsFor(type).map((pattern) => `${key}: ${pattern}`), weight: 3 },
      ...(isOptional
        ? [fc.constant(`${key}: undefined`), type.patterns().map((pattern) => `${key}?: ${pattern}`)]
        : []),
    );
  return {
    text: `{ ${fields.map(({ key, type, isOptional }) => `${key}${isOptional ? "?" : ""}: ${type.text}`).join("; ")} }`,
    size: fields.reduce((size, { type }) => size * (type.size + 2), 1),
    values: () =>
      product(fields.map(valuesOf)).map((row) =>
        Object.fromEntries(
          row.map((value, index) => [fields[index].key, value]).filter(([, value]) => value !== ABSENT),
        ),
      ),
    patterns: () => fc.tuple(...fields.map(fieldPattern)).map((parts) => `{ ${[...parts.flat(), ".."].join(", ")} }`),
  };
}

function variant(name, payload) {
  const fields = [{ key: "_tag", type: literal(name) }, ...(payload ? [{ key: "value", type: payload }] : [])];
  const patterns = () => (payload ? patternsFor(payload).map((pattern) => `${name}(${pattern})`) : fc.constant(name));
  return { ...record(fields), patterns };
}

function tuple(types) {
  return {
    text: `[${types.map(({ text }) => text).join(", ")}]`,
    size: sizeOf(types),
    values: () => product(types.map((type) => type.values())),
    patterns: () =>
      fc
        .tuple(...types.map(patternsFor))
        .chain((parts) => fc.constantFrom(`[${parts.join(", ")}]`, `[${parts[0]}, ..]`, `[.., ${parts.at(-1)}]`)),
  };
}

function array(type) {
  const lists = Array.from({ length: MAX_LENGTH + 1 }, (_, length) => Array(length).fill(type));
  return {
    text: `${type.text}[]`,
    size: 2 * type.size ** MAX_LENGTH,
    values: () => lists.flatMap((types) => tuple(types).values()),
    patterns: () =>
      fc
        .tuple(patternsFor(type), patternsFor(type))
        .chain(([a, b]) =>
          fc.constantFrom("[]", `[${a}]`, `[${a}, ${b}]`, `[${a}, ..]`, `[.., ${b}]`, `[${a}, .., ${b}]`),
        ),
  };
}

function types(depth) {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = fc.oneof(types(0), types(depth - 1));
  const field = (key) => fc.record({ key: fc.constant(key), type: inner, isOptional: fc.boolean() });
  return fc.oneof(
    fc.array(inner, { minLength: 2, maxLength: 3 }).map(union),
    fc.array(inner, { minLength: 1, maxLength: 2 }).map(tuple),
    inner.map(array),
    fc
      .subarray(["a", "b", "c"], { minLength: 1, maxLength: 2 })
      .chain((keys) => fc.tuple(...keys.map(field)).map(record)),
    fc.tuple(inner, inner).map(([a, b]) => union([variant("One", a), variant("Two", b), variant("Zero")])),
  );
}

const matches = types(3)
  .filter(({ size }) => size <= 400)
  .chain((type) => {
    const arm = fc.record({
      pattern: fc.oneof(type.patterns(), patternsFor(type)),
      hasGuard: fc.nat(6).map((n) => n === 3),
    });
    return fc
      .array(arm, { minLength: 1, maxLength: 6 })
      .map((arms) => ({ type: type.text, values: type.values(), arms }));
  });

const PRELUDE = "enum Color { Red, Green }";

module.exports = { PRELUDE, randomMatches: (seed, numRuns) => fc.sample(matches, { seed, numRuns }) };
