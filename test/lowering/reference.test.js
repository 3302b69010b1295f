// Every form of the lowering agrees with a naive matcher: on the arm, the bindings, and each run of each guard.
const { inspect, isDeepStrictEqual } = require("node:util");
const { seededRandom } = require("../support/random.js");
const { CONSTANTS, randomPatterns } = require("./support/random-patterns.js");
const { run } = require("./support/run.js");

const ROUNDS = Number(process.env.ROUNDS ?? 120);

const report = ({ names }, index) => `[${index}, { ${names.join(", ")} }]`;
const head = (arm, index) => arm.pattern.text + (arm.isGuarded ? ` if guard(${report(arm, index)})` : "");
const armsText = (arms, body = (value) => value) =>
  arms.map((arm, index) => `${head(arm, index)} => ${body(report(arm, index))},`).join("\n");

const MATCH_FORMS = {
  returned: (subject, arms) => `return match (${subject}) { ${armsText(arms)} };`,
  initialiser: (subject, arms) => `const result = match (${subject}) < | ${armsText(arms)} >; return result;`,
  inline: (subject, arms) => `return [match (${subject}) { ${armsText(arms)} }][0];`,
  closure: (subject, arms) => `return [match (${subject}) { ${armsText(arms, (value) => `{ ${value} }`)} }][0];`,
  hoisted: (subject, arms) =>
    `return [match (${subject}) { ${armsText(arms, (value) => `{ var v = ${value}; v }`)} }][0];`,
};

const SINGLE_FORMS = {
  matches: (arm) => `let seen; return x matches ${arm.pattern.text} if (seen = ${report(arm, 0)}) ? seen : "none";`,
  "if let": (arm) => `if (let ${arm.pattern.text} = x) return ${report(arm, 0)}; else return "none";`,
  "while let": (arm) => `while (let ${arm.pattern.text} = x) return ${report(arm, 0)}; return "none";`,
  "let else": (arm) => `const ${arm.pattern.text} = x else { return "none"; }; return ${report(arm, 0)};`,
  "for of": (arm) => `for (const (${arm.pattern.text}) of [x]) return ${report(arm, 0)};`,
  parameter: (arm) => `return (((${arm.pattern.text})) => ${report(arm, 0)})(x);`,
  "generator parameter": (arm) =>
    `return (function* ((${arm.pattern.text})) { yield ${report(arm, 0)}; })(x).next().value;`,
};

function expected(arms, value, guard) {
  for (const [index, { pattern, isGuarded }] of arms.entries()) {
    for (const bound of pattern.match(value)) if (!isGuarded || guard([index, bound])) return [index, bound];
  }
  return "none";
}

/** What a matcher gives, and what its guards saw. The guards pass and fail by a pattern of bits. */
function observe(matcher, bits) {
  const guards = [];
  const guard = (seen) => (bits >> guards.push(seen)) & 1;
  try {
    return { result: matcher(guard), guards };
  } catch (error) {
    return { result: error.message.startsWith("Non-exhaustive match") ? "none" : error, guards };
  }
}

function compare(body, arms, inputs, random) {
  const lowered = run(`return (x, y, guard) => { ${body} };`, CONSTANTS);
  return inputs.map(({ value, operands }) => {
    const bits = random.below(256) & random.below(256);
    const actual = observe((guard) => lowered(operands[0], operands[1], guard), bits);
    const wanted = observe((guard) => expected(arms, value, guard), bits);
    if (!isDeepStrictEqual(actual, wanted))
      throw new Error(`${body}\n${inspect({ value, actual, wanted }, { depth: 8 })}`);
    return actual.result !== "none";
  });
}

function randomArm(random, make, isGuarded) {
  const names = ["p", "q", "r"].slice(0, random.pick([0, 0, 1, 1, 2, 3]));
  return { names, isGuarded, pattern: make(names) };
}

const shareOf = (flags) => flags.filter(Boolean).length / flags.length;

test.each(Object.entries(MATCH_FORMS))("a match in the form: %s", (_, write) => {
  const random = seededRandom();
  const patterns = randomPatterns(random);
  const hits = random.times(ROUNDS, () => {
    const isPair = random.chance(0.3);
    const make = isPair ? patterns.pair : (names) => patterns.pattern(names, 1 + random.below(3));
    const arms = random.times(1 + random.below(7), () => randomArm(random, make, random.chance(0.35)));
    const inputs = random.times(30, () => {
      const value = patterns.near(random.pick(arms).pattern);
      const operands = isPair ? [value?.[0], value?.[1]] : [value];
      return { value: isPair ? operands : value, operands };
    });
    return compare(write(isPair ? "x, y" : "x", arms), arms, inputs, random);
  });
  expect(shareOf(hits.flat())).toBeGreaterThan(0.4);
  expect(shareOf(hits.flat())).toBeLessThan(0.95);
});

test.each(Object.entries(SINGLE_FORMS))("one pattern in the form: %s", (_, write) => {
  const random = seededRandom();
  const patterns = randomPatterns(random);
  const hits = random.times(ROUNDS, () => {
    const arm = randomArm(random, (names) => patterns.pattern(names, 3), false);
    const inputs = random.times(20, () => patterns.near(arm.pattern)).map((value) => ({ value, operands: [value] }));
    return compare(write(arm), [arm], inputs, random);
  });
  expect(shareOf(hits.flat())).toBeGreaterThan(0.3);
  expect(shareOf(hits.flat())).toBeLessThan(0.95);
});
