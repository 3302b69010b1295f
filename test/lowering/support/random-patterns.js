// Random patterns, each with its text, a maker of values that fit it, and a naive matcher written from the manual.
// `match(value)` yields the bindings of each way in which the value matches, in order.

class Base {}
class Derived extends Base {}

const CONSTANTS = { ONE: 1, UNO: 1, TWO: 2, NOTHING: undefined, KEY: "a", Base, Derived };
const LITERALS = [0, 1, 2, -1, 2.5, 1n, "a", "b", "", "ab", "😀", true, false, null, undefined, NaN, Infinity];
const KEYS = ["a", "b", "length", "0"];
const TAGS = ["A", "B", "Err"];
const TYPES = ["string", "number", "boolean", "bigint", "function", "object"];

const isObject = (value) => Object(value) === value;
const isList = (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
const spell = (value) =>
  typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : `${value}`;
const isCharacter = (value) => typeof value === "string" && [...value].length === 1;

const RANGES = [
  ["0..=2", (v) => typeof v === "number" && v >= 0 && v <= 2],
  ["0..2", (v) => typeof v === "number" && v >= 0 && v < 2],
  ["..1", (v) => typeof v === "number" && v < 1],
  ["..=0", (v) => typeof v === "number" && v <= 0],
  ["1..", (v) => typeof v === "number" && v >= 1],
  ["2..=3", (v) => typeof v === "number" && v >= 2 && v <= 3],
  ["ONE..=TWO", (v) => typeof v === "number" && v >= 1 && v <= 2],
  ["0n..2n", (v) => typeof v === "bigint" && v >= 0n && v < 2n],
  ["'a'..='b'", (v) => v === "a" || v === "b"],
  ["'b'..", (v) => isCharacter(v) && v.codePointAt(0) >= 98],
];

function* product(parts, bound = {}) {
  if (parts.length === 0) return yield bound;
  for (const more of parts[0]()) yield* product(parts.slice(1), { ...bound, ...more });
}

function randomPatterns(random) {
  const { below, chance, pick, times } = random;

  function value(depth = 2) {
    const fields = () => Object.fromEntries(times(below(3), () => [pick(KEYS), value(depth - 1)]));
    if (depth === 0 || chance(0.4)) return pick(LITERALS);
    return pick([
      () => times(below(4), () => value(depth - 1)),
      () => Uint8Array.from(times(below(3), () => below(3))),
      () => new DataView(new ArrayBuffer(1)),
      fields,
      () => Object.create(fields()),
      () => ({ _tag: pick(TAGS), value: value(depth - 1), ...fields() }),
      () => Object.assign(new (pick([Base, Derived]))(), fields()),
      () => Object.assign(() => {}, { a: value(depth - 1) }),
    ])();
  }

  /** Mostly a value that fits, so that matches get deep before they fail. */
  const near = (pattern) => (chance(0.85) ? pattern.sample() : value(1));
  const test = (text, passes, sample = () => pick(LITERALS)) => ({
    text,
    sample,
    match: (v) => (passes(v) ? [{}] : []),
  });

  function simple() {
    const literal = pick(LITERALS);
    const constant = pick(["ONE", "UNO", "TWO", "NOTHING"]);
    const type = pick(TYPES);
    return pick([
      test("_", () => true, value),
      test("_!", (v) => v !== null && v !== undefined),
      ...times(3, () =>
        test(
          spell(literal),
          (v) => v === literal || Object.is(v, literal),
          () => literal,
        ),
      ),
      test(
        constant,
        (v) => v === CONSTANTS[constant],
        () => CONSTANTS[constant],
      ),
      test(`is ${type}`, (v) => typeof v === type && v !== null),
      test(...pick(RANGES)),
    ]);
  }

  function bind(name, inner) {
    const match = (v) => [...inner.match(v)].map((bound) => ({ ...bound, [name]: v }));
    const isBare = inner.text === "_";
    return { ...inner, match, text: isBare ? name : `${name} @ (${inner.text})`, isBare: isBare || inner.isBare };
  }

  function share(names, count) {
    const shares = times(count, () => []);
    for (const name of names) pick(shares).push(name);
    return shares;
  }

  function list(names, depth, count = below(4)) {
    const restAt = chance(0.4) ? below(count + 1) : -1;
    const restName = restAt >= 0 && (count === 0 || chance(0.5)) ? names[0] : undefined;
    const others = names.filter((name) => name !== restName);
    if (count === 0 && others.length > 0) return list(names, depth, 1);
    const items = share(others, count).map((own) => pattern(own, depth - 1));
    const texts = items.map(({ text }) => text);
    if (restAt >= 0) texts.splice(restAt, 0, restName ? pick([`...${restName}`, `${restName} @ ..`]) : "..");
    return {
      text: `[${texts.join(", ")}]`,
      sample: () =>
        items.map(near).toSpliced(Math.max(restAt, 0), 0, ...times(restAt < 0 ? 0 : below(3), () => value(0))),
      match(v) {
        if (!isList(v) || (restAt < 0 ? v.length !== count : v.length < count)) return [];
        const spare = v.length - count;
        const parts = items.map(
          (item, index) => () => item.match(v[restAt >= 0 && index >= restAt ? index + spare : index]),
        );
        return product(parts, restName ? { [restName]: v.slice(restAt, restAt + spare) } : {});
      },
    };
  }

  function field(key, names, depth, isPlain) {
    const keyText = key === "a" && chance(0.2) ? "[KEY]" : key;
    if (names.length === 1 && chance(0.2)) {
      const match = (v) => [{ [names[0]]: v[key] === undefined ? key : v[key] }];
      return { text: `${keyText}: ${names[0]} = "${key}"`, sample: value, match };
    }
    const inner = pattern(names, depth - 1);
    if (chance(0.15)) {
      const absent = Object.fromEntries(names.map((name) => [name, undefined]));
      return {
        ...inner,
        text: `${keyText}?: ${inner.text}`,
        match: (v) => (v[key] === undefined ? [absent] : inner.match(v[key])),
      };
    }
    const mustExist = isPlain && (inner.isBare || inner.text === "_");
    return {
      ...inner,
      text: `${keyText}: ${inner.text}`,
      match: (v) => (mustExist && !(key in v) ? [] : inner.match(v[key])),
    };
  }

  function shape(names, depth) {
    const tag = pick(TAGS);
    const [head, passes, make] = pick([
      ...times(2, () => ["", isObject, () => ({})]),
      ...times(2, () => [tag, (v) => isObject(v) && v._tag === tag, () => ({ _tag: tag })]),
      ["is Base", (v) => v instanceof Base, () => new Derived()],
    ]);
    const keys = [...new Set(times(1 + below(2), () => pick(KEYS)))];
    const restName = chance(0.15) ? names[0] : undefined;
    const shares = share(
      names.filter((name) => name !== restName),
      keys.length,
    );
    const fields = keys.map((key, index) => field(key, shares[index], depth, head === ""));
    const othersOf = (v) => Object.fromEntries(Object.entries(v).filter(([key]) => !keys.includes(key)));
    return {
      text: `${head} { ${[...fields.map(({ text }) => text), ...(restName ? [`...${restName}`] : [])].join(", ")} }`,
      sample: () =>
        Object.assign(make(), ...keys.map((key, index) => (chance(0.9) ? { [key]: near(fields[index]) } : {}))),
      match: (v) =>
        passes(v)
          ? product(
              fields.map((each) => () => each.match(v)),
              restName ? { [restName]: othersOf(v) } : {},
            )
          : [],
    };
  }

  function variant(names, depth) {
    const tag = pick(TAGS);
    const key = tag === "Err" ? "error" : "value";
    const inner = pattern(names, depth - 1);
    return {
      text: `${tag}(${inner.text})`,
      sample: () => ({ _tag: tag, [key]: near(inner) }),
      match: (v) => (isObject(v) && v._tag === tag ? inner.match(v[key]) : []),
    };
  }

  function either(names, make) {
    const sides = times(2 + below(2), make);
    // Sides that differ in one word are what the lowering merges.
    if (chance(0.3) && /^A\b/.test(sides[0].text)) {
      const retag = (v, from, to) =>
        isObject(v) ? Object.assign(Object.create(Object.getPrototypeOf(v)), v, { _tag: v._tag === from ? to : 0 }) : v;
      const [first] = sides;
      if (names.length === 0 && !first.text.includes("|")) {
        sides[1] = {
          text: first.text.replace("A", "B"),
          sample: () => retag(first.sample(), "A", "B"),
          match: (v) => first.match(retag(v, "B", "A")),
        };
      }
    }
    return {
      text: `(${sides.map(({ text }) => text).join(" | ")})`,
      sample: () => pick(sides).sample(),
      match: (v) => sides.flatMap((side) => [...side.match(v)]).slice(0, names.length > 0 ? Infinity : 1),
    };
  }

  /** A pattern that binds exactly `names`. */
  function pattern(names, depth) {
    if (names.length > 0 && (depth <= 0 || chance(0.25))) return bind(names[0], pattern(names.slice(1), depth - 1));
    if (depth <= 0 || (names.length === 0 && chance(0.3))) return simple();
    return pick([list, shape, shape, variant, () => either(names, () => pattern(names, depth - 1))])(names, depth);
  }

  /** A pattern for `match (a, b)`. */
  function pair(names) {
    if (chance(0.1)) return pattern(names, 2);
    return chance(0.25) ? either(names, () => list(names, 2, 2)) : list(names, 2, chance(0.9) ? 2 : 1);
  }

  return { pattern, pair, value, near };
}

module.exports = { CONSTANTS, randomPatterns };
