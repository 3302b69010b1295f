// Large matches, each within a number of steps. A match that takes more gets 62004.
const { casesIn, checkSource } = require("./support/checker.js");
const { checkMatches, verdictOf } = require("./support/verdicts.js");

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const flags = (names) => `{ ${names.map((name) => `${name}: boolean`).join("; ")} }`;
const variants = (count) => times(count, (i) => `{ _tag: "Case${i}"; value: boolean }`).join(" | ");

async function check(subject, arms, settings) {
  return (await checkMatches([[subject, arms]], settings))[0];
}

const LINEAR = {
  "number literals": [5000, (n) => ["number", [...times(n, String), "_"]]],
  "a union of strings": [1000, (n) => [times(n, (i) => `"s${i}"`).join(" | "), times(n, (i) => `"s${i}"`)]],
  ranges: [500, (n) => ["number", [...times(n, (i) => `${i}..${i + 1}`), "_"]]],
  variants: [1000, (n) => [variants(n), times(n, (i) => `Case${i}(_)`)]],
  "pairs of variants": [
    150,
    (n) => [
      [variants(n), variants(n)],
      [...times(n, (i) => `(Case${i}, Case${i})`), "_"],
    ],
  ],
  "members told apart by their keys": [
    150,
    (n) => [times(n, (i) => `{ k${i}: 1 }`).join(" | "), times(n, (i) => `{ k${i} }`)],
  ],
  "elements with two alternatives": [40, (n) => ["number[]", [`[${times(n, () => "1 | 2").join(", ")}]`, "_"]]],
};

test.each(Object.keys(LINEAR))("the steps for %s grow linearly", async (name) => {
  const [size, make] = LINEAR[name];
  expect(verdictOf(await check(...make(size), { stepLimit: 60 * size }))).toBe("ok");
});

test("60 flags with an arm for each", async () => {
  const names = times(60, (i) => `f${i}`);
  const [found] = await check(
    flags(names),
    names.map((name) => `{ ${name}: true }`),
    { stepLimit: 200_000 },
  );
  expect(casesIn(found)).toEqual([`{ ${names.map((name) => `${name}: false`).join(", ")} }`]);
});

describe("40 arms that each test two flags of their own", () => {
  const record = flags([...times(40, (i) => `a${i}`), ...times(40, (i) => `b${i}`)]);
  const arms = times(40, (i) => `{ a${i}: true, b${i}: true }`);

  test("are checked, and so is a repeated one", async () => {
    expect(verdictOf(await check(record, [...arms, arms[39], "_"], { stepLimit: 50_000 }))).toBe(`dead ${arms[39]}`);
  });

  test("leave too many cases to count or to add", async () => {
    const [{ message, fix }] = await check(record, arms);
    expect(message).toMatch(/and at least \d+ more are not covered/);
    expect(fix.patterns).toEqual(["_"]);
  });
});

test("all the missing members of a large union are counted, on TypeScript 7 too", async () => {
  const [{ message }] = await check(variants(1000), ["Case0(_)"], { version: "7" });
  expect(message).toContain("`Case1(_)`, `Case2(_)`, `Case3(_)` and 996 more");
});

test("a pattern of 5,000 elements does not overflow the stack", async () => {
  const pattern = `[${times(5000, () => "true").join(", ")}]`;
  expect(verdictOf(await check("boolean[]", [pattern, "_"]))).toBe("ok");
});

test("a match past the limit is refused, even with a catch-all, and the next is still checked", async () => {
  // The arms cover every way to seat 13 pigeons in 12 holes, and no search can show that quickly.
  const holes = times(12, (hole) => hole);
  const seat = (pigeon, hole) => `p${pigeon}h${hole}`;
  const unseated = times(13, (pigeon) => `{ ${holes.map((hole) => `${seat(pigeon, hole)}: false`).join(", ")} }`);
  const sharing = holes.flatMap((hole) =>
    times(13, (a) => times(a, (b) => `{ ${seat(a, hole)}: true, ${seat(b, hole)}: true }`)).flat(),
  );
  const source = `declare const seats: ${flags(times(13, (pigeon) => holes.map((hole) => seat(pigeon, hole))).flat())};
    match (seats) { ${[...unseated, ...sharing, "_"].join(" => 0, ")} => 0 }
    match (seats.p0h0) { true => 0 }`;
  expect(await checkSource(source)).toMatchObject([
    { code: 62004, severity: "error", message: expect.stringContaining("5,000,000 steps") },
    { code: 62010 },
  ]);
});
