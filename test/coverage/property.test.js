// Compares the verdicts on random matches with what the compiled patterns do to every value of the type.
const { transform } = require("match-syntax");
const { casesIn, VERSIONS } = require("./support/checker.js");
const { PRELUDE, randomMatches } = require("./support/random-matches.js");
const { checkMatches } = require("./support/verdicts.js");

const MATCHES = randomMatches(Number(process.env.SEED ?? 2007), Number(process.env.RUNS ?? 250));

const compiled = new Map();

function compile(pattern) {
  if (!compiled.has(pattern)) {
    const { code } = transform(`const test = (value) => value matches ${pattern};`, { filename: "pattern.js" });
    compiled.set(pattern, new Function("Color", `${code}\nreturn test;`)({ Red: 0, Green: 1 }));
  }
  return compiled.get(pattern);
}

/** The values that get past unguarded arms with these patterns. */
function remaining(values, patterns) {
  return patterns.map(compile).reduce((left, test) => left.filter((value) => !test(value)), values);
}

const unguarded = (arms) => arms.filter(({ hasGuard }) => !hasGuard).map(({ pattern }) => pattern);
const textOf = ({ pattern, hasGuard }) => (hasGuard ? `${pattern} if s0` : pattern);
const titleOf = ({ type, arms }) => `${type} :: ${arms.map(textOf).join("; ")}`;
const check = (matches, version) =>
  checkMatches(
    matches.map(({ type, arms }) => [type, arms.map(textOf)]),
    { prelude: PRELUDE, version },
  );
const withArms = (match, patterns) => ({
  ...match,
  arms: [...match.arms, ...patterns.map((pattern) => ({ pattern }))],
});

/** The `p | q` between two offsets that no other there encloses, each as the offsets of its start, bar and end. */
function choicesIn(pattern, from, to) {
  const edge = (bar, step, inward, outward) => {
    let index = bar;
    for (let depth = 0; index >= 0 && index < pattern.length; index += step) {
      if (depth === 0 && `${outward},:`.includes(pattern[index])) break;
      depth += Number(inward.includes(pattern[index])) - Number(outward.includes(pattern[index]));
    }
    return index;
  };
  const choices = Array.from(pattern.matchAll(/\|/g), ({ index }) => index)
    .filter((bar) => from <= bar && bar < to)
    .map((bar) => ({ start: edge(bar, -1, ")]}", "([{") + 1, bar, end: edge(bar, 1, "([{", ")]}") }));
  return choices.filter(
    ({ bar }) => !choices.some((other) => other.bar !== bar && other.start <= bar && bar < other.end),
  );
}

const blank = (text, from, to) => text.slice(0, from) + " ".repeat(to - from) + text.slice(to);

/** What none of `values` reaches in the part of a pattern between two offsets: all of it, or some alternatives. */
function deadIn(pattern, from, to, values) {
  // `{ a?: p }` also matches values that never get to `p`.
  const bypass = `${pattern.slice(0, from)} 404 ${pattern.slice(to)}`;
  const taken = remaining(values, [bypass]).filter(compile(pattern));
  if (taken.length === 0) return [pattern.slice(from, to).trim()];
  return choicesIn(pattern, from, to).flatMap(({ start, bar, end }) => {
    const [first, second] = [blank(pattern, bar, end), blank(pattern, start, bar + 1)];
    return [...deadIn(first, start, bar, taken), ...deadIn(second, bar + 1, end, remaining(taken, [first]))];
  });
}

function deadParts({ values, arms }) {
  return arms.flatMap(({ pattern }, index) =>
    deadIn(pattern, 0, pattern.length, remaining(values, unguarded(arms.slice(0, index)))),
  );
}

let results;
beforeAll(async () => {
  results = await check(MATCHES);
});

const codesAt = (index) => results[index].map(({ code }) => code);

test("the sample holds every verdict", () => {
  const count = (wanted) => results.filter(wanted).length;
  expect(count((found) => found.length === 0)).toBeGreaterThan(5);
  for (const code of [62010, 62011])
    expect(count((found) => found.some((each) => each.code === code))).toBeGreaterThan(50);
});

test("a pattern that suits its type is never said not to match it", () => {
  expect(MATCHES.filter((_, index) => codesAt(index).includes(62012)).map(titleOf)).toEqual([]);
});

test("a match is refused exactly when some value gets no arm", () => {
  const isWrong = ({ values, arms }, index) =>
    codesAt(index).includes(62010) !== remaining(values, unguarded(arms)).length > 0;
  expect(MATCHES.filter(isWrong).map(titleOf)).toEqual([]);
});

test("an arm or alternative is warned about exactly when no value reaches it", () => {
  for (const [index, match] of MATCHES.entries()) {
    const warned = results[index].filter(({ code }) => code === 62011).map(({ text }) => text);
    expect([titleOf(match), warned]).toEqual([titleOf(match), deadParts(match)]);
  }
});

test("each missing case holds a value that has no arm, and the fix holds them all", () => {
  for (const [index, match] of MATCHES.entries()) {
    const { patterns } = results[index].find(({ code }) => code === 62010)?.fix ?? { patterns: [] };
    const left = remaining(match.values, unguarded(match.arms));
    const needless = patterns.filter((pattern) => !left.some(compile(pattern)));
    expect([titleOf(match), needless, remaining(left, patterns)]).toEqual([titleOf(match), [], []]);
  }
});

test("pasting in the cases that the message names ends with an accepted match", async () => {
  let [matches, found] = [MATCHES, results];
  for (let round = 0; matches.length > 0; round++) {
    if (round === 30) throw new Error(`Still refused: ${titleOf(matches[0])}`);
    expect(found.flat().filter(({ code }) => code === 62012)).toEqual([]);
    matches = matches.flatMap((match, index) => {
      const refusal = found[index].find(({ code }) => code === 62010);
      if (!refusal)
        expect([titleOf(match), remaining(match.values, unguarded(match.arms))]).toEqual([titleOf(match), []]);
      return refusal ? withArms(match, casesIn(refusal)) : [];
    });
    if (matches.length > 0) found = await check(matches);
  }
});

test.each(VERSIONS.filter((version) => version !== "6"))("TypeScript %s says the same as 6", async (version) => {
  expect(await check(MATCHES, version)).toEqual(results);
});
