// Small random types with all their values, and random patterns that are shaped after them.
const fc = require("fast-check");

const leaf = (type, ...values) => ({ type, values, kind: "leaf" });
const LEAVES = [
  leaf("boolean", true, false),
  leaf("1 | 2 | 7", 1, 2, 7),
  leaf('"a" | "q"', "a", "q"),
  leaf("null", null),
  leaf("undefined", undefined),
  leaf("number", 1, 3.5),
  leaf("string", "a", ""),
];

const product = (lists) => lists.reduce((rows, list) => rows.flatMap((row) => list.map((x) => [...row, x])), [[]]);

function object(fields) {
  const choices = fields.map(({ key, of, optional }) => [
    ...of.values.map((value) => [[key, value]]),
    ...(optional ? [[]] : []),
  ]);
  const type = `{ ${fields.map(({ key, of, optional }) => `${key}${optional ? "?" : ""}: ${of.type}`).join("; ")} }`;
  return {
    kind: "object",
    fields,
    type,
    values: product(choices).map((entries) => Object.fromEntries(entries.flat())),
  };
}

const variant = (name, of) => ({
  kind: "variant",
  name,
  of,
  type: `{ _tag: "${name}"; value: ${of.type} }`,
  values: of.values.map((value) => ({ _tag: name, value })),
});

const tuple = (items) => ({
  kind: "list",
  items,
  type: `[${items.map(({ type }) => type).join(", ")}]`,
  values: product(items.map(({ values }) => values)),
});

const array = (of) => ({
  kind: "list",
  items: [of, of],
  type: `(${of.type})[]`,
  values: [[], ...product([of.values]), ...product([of.values, of.values])],
});

const union = (members) => ({
  kind: "union",
  members,
  type: members.map(({ type }) => type).join(" | "),
  values: members.flatMap(({ values }) => values),
});

function types(depth) {
  const leaves = fc.constantFrom(...LEAVES);
  if (depth === 0) return fc.oneof(leaves, fc.tuple(leaves, leaves).map(union));
  const inner = types(depth - 1);
  const field = (key) => fc.record({ key: fc.constant(key), of: inner, optional: fc.constantFrom(false, false, true) });
  const single = fc.oneof(
    fc.tuple(field("a"), field("b")).map(object),
    fc.tuple(field("a"), field("c")).map(object),
    fc.tuple(fc.constantFrom("A", "B"), inner).map(([name, of]) => variant(name, of)),
    fc.array(inner, { maxLength: 2 }).map(tuple),
    inner.map(array),
    leaves,
  );
  return fc.array(single, { minLength: 1, maxLength: 3 }).map(union);
}

const literal = (value) => (value === undefined ? "undefined" : JSON.stringify(value));

/** `pick` chooses one of its arguments, and `bind` gives a fresh name, or `_` where none may be bound. */
function patternFor(type, pick, bind) {
  const inner = (of) => patternFor(of, pick, bind);
  const choice = pick("test", "test", "test", "test", "bind", "bind", "at", "or");
  if (choice === "bind") return bind();
  if (choice === "or") return `(${[0, 1].map(() => patternFor(type, pick, () => "_")).join(" | ")})`;
  const name = choice === "at" ? bind() : "_";
  const test = testFor(type, pick, inner);
  return name === "_" ? test : `${name} @ ${test}`;
}

function testFor(type, pick, inner) {
  switch (type.kind) {
    case "union":
      return testFor(pick(...type.members), pick, inner);
    case "variant":
      return `${type.name}(${inner(type.of)})`;
    case "object": {
      const fields = type.fields.filter(() => pick(true, true, false));
      return `{ ${fields.map(({ key, of }) => `${key}${pick("", "", "?")}: ${inner(of)}`).join(", ")} }`;
    }
    case "list": {
      const items = type.items.map(inner);
      const open = [
        [...items.slice(0, 1), ".."],
        ["..", ...items.slice(-1)],
      ];
      return `[${pick(items, items, items.slice(0, 1), ...open).join(", ")}]`;
    }
    default: {
      const value = pick(...type.values);
      const others = { number: ["is number", "0..=2", "2.."], string: ["is string", "'a'..='c'"] }[typeof value];
      return pick(literal(value), literal(value), "_!", ...(others ?? []));
    }
  }
}

/** Each is `{ type, patterns }`, where a type is `{ type, values }`. */
function randomMatches(count, seed) {
  const small = types(2).filter(({ values }) => values.length <= 60);
  const cases = fc.sample(fc.tuple(small, fc.infiniteStream(fc.noBias(fc.nat()))), { numRuns: count, seed });
  return cases.map(([type, numbers]) => {
    const pick = (...choices) => choices[numbers.next().value % choices.length];
    let names = 0;
    return { type, patterns: [0, 1, 2, 3].map(() => patternFor(type, pick, () => `x${names++}`)) };
  });
}

module.exports = { randomMatches };
