// Sources that grow with `n`. Their arms read the subject or bind, so that all the narrowing is written.
const list = (n, item, separator = ",\n") => Array.from({ length: n }, (_, index) => item(index)).join(separator);
const OPTION = `type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };\n`;
const flags = (n) => `export const f = (v: { ${list(n, (i) => `f${i}: boolean`, "; ")} }) =>`;

const largeSources = {
  "literal arms": [
    5000,
    (n) => `export const f = (v: number) => match (v) { ${list(n, (i) => `${i} => v + ${i}`)}, other => other };`,
  ],
  "literal arms in an expression": [
    5000,
    (n) => `export const f = (v: string) => [match (v) { ${list(n, (i) => `"${i}" => ${i}`)}, _ => v.length }];`,
  ],
  "variants of a union": [
    1000,
    (n) => `type Union = ${list(n, (i) => `{ _tag: "Case${i}"; value: number; f${i}: string }`, " | ")};
      export const f = (v: Union) => match (v) { ${list(n - 1, (i) => `Case${i}(x) => x + v.f${i}`)}, last => last.f${n - 1} };`,
  ],
  "functions with a match": [
    2000,
    (n) =>
      OPTION +
      list(n, (i) => `export const f${i} = (o: Option<number>) => match (o) { Some(x) => x + ${i}, None => 0 };`, "\n"),
  ],
  "matches in a row": [
    2000,
    (n) => `${OPTION}declare const o: Option<number>;
      ${list(n, (i) => `export const x${i} = match (o) { Some(x) => x + ${i}, None => 0 };`, "\n")}`,
  ],
  flags: [60, (n) => `${flags(n)} match (v) { ${list(n, (i) => `{ f${i}: true } => v`)}, other => other };`],
  "arms of two flags": [
    40,
    (n) =>
      `${flags(2 * n)} match (v) { ${list(n, (i) => `{ f${2 * i}: true, f${2 * i + 1}: true } => v`)}, other => other };`,
  ],
  "elements with two alternatives": [
    40,
    (n) => `export const f = (v: number[]) => match (v) { [${list(n, () => "0 | 1")}] => v, other => other };`,
  ],
  "elements with two alternatives that bind": [
    40,
    (n) => `export const f = (v: ({ _tag: "A"; value: 1 } | { _tag: "B"; value: 2 })[]) =>
      match (v) { [${list(n, (i) => `A(x${i}) | B(x${i})`)}] => [${list(n, (i) => `x${i}`)}], other => other };`,
  ],
};

module.exports = { largeSources };
