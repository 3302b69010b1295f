// Ten times the input gives about ten times the output, and output that the user's other tools can take.
const babel = require("@babel/core");
const { transform } = require("match-syntax");

const list = (count, make, separator = ", ") =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const flags = (count, isOn) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, isOn(index)]));
const matching = (arms) => `return match (x) { ${arms}, _ => -1 };`;

/** The size, a function body of any size, and a value for which that body returns the size less one. */
const SHAPES = {
  "literal arms": [5000, (n) => matching(list(n, (i) => `${i} => ${i}`)), (n) => n - 1],
  "literal arms in an expression": [
    5000,
    (n) => `return 0 + match (x) { ${list(n, (i) => `${i} => ${i}`)} };`,
    (n) => n - 1,
  ],
  "literal alternatives": [5000, (n) => matching(`[${list(n, (i) => i, " | ")}] => ${n - 1}`), (n) => [n - 1]],
  "guarded arms": [2000, (n) => matching(list(n, (i) => `v if v === ${i} => v`)), (n) => n - 1],
  "range arms": [2000, (n) => matching(list(n, (i) => `${i}..${i + 1} => ${i}`)), (n) => n - 1],
  variants: [1000, (n) => matching(list(n, (i) => `V${i}(v) => v`)), (n) => ({ _tag: `V${n - 1}`, value: n - 1 })],
  "alternatives that bind": [
    1000,
    (n) => matching(`${list(n, (i) => `V${i} { f${i}: v }`, " | ")} if v => v`),
    (n) => ({ _tag: "V1", f1: n - 1 }),
  ],
  "matches in a file": [
    2000,
    (n) => `${list(n, (i) => `x = match (x) { ${i - 1} => ${i}, v => v };`, "\n")} return x;`,
    () => 0,
  ],
  "an arm for each flag": [
    60,
    (n) => matching(list(n, (i) => `{ f${i}: true } => ${i}`)),
    (n) => flags(n, (i) => i === n - 1),
  ],
  "two flags an arm": [
    40,
    (n) => matching(list(n, (i) => `{ f${2 * i}: true, f${2 * i + 1}: true } => ${i}`)),
    (n) => flags(2 * n, (i) => i >= 2 * n - 3),
  ],
  "two alternatives an element": [
    40,
    (n) => matching(`[${list(n, () => "A | [_]")}] => ${n - 1}`),
    (n) => Array(n).fill([0]),
  ],
  "and each binding, under a guard": [
    40,
    (n) => matching(`[${list(n, (i) => `[v${i}, _] | [_, v${i}]`)}] if v0 => v0`),
    (n) => Array(n).fill([n - 1, 0]),
  ],
  "a wide list": [
    2000,
    (n) => matching(list(2, (k) => `[${list(n, () => "A(_)")}, ${k}] => ${n - 2 + k}`)),
    (n) => [...Array(n).fill({ _tag: "A" }), 1],
  ],
  "a deep pattern": [
    120,
    (n) => matching(`${"[".repeat(n)}v${"]".repeat(n)} => v`),
    (n) => JSON.parse(`${"[".repeat(n)}${n - 1}${"]".repeat(n)}`),
  ],
};

test.each(Object.entries(SHAPES))("%s", (_, [size, write, makeValue]) => {
  const [small, large] = [size / 10, size].map(
    (n) => transform(`function f(x) { ${write(n)} }`, { filename: "a.js" }).code,
  );
  expect(large.length / small.length).toBeLessThan(20);
  expect(new Function(`${large}; return f;`)()(makeValue(size))).toBe(size - 1);
  expect(() => babel.parseSync(large, { configFile: false })).not.toThrow();
});
