const { ROOT, createProject } = require("../support/project.js");

const FAR_TOO_DEEP = 50_000;

/** In a process of its own, where a hang or a runaway heap fails the test and nothing else. */
function outcomes(group, depth) {
  const script = `
    const { transform } = require("match-syntax");
    const sources = require(${JSON.stringify(`${ROOT}/test/parser/nestings.js`)}).${group};
    for (const [name, nest] of Object.entries(sources)) {
      const source = nest(${depth});
      try {
        console.log(name + ":", transform(source, { filename: "a.ts" }).code === source ? "unchanged" : "lowered");
      } catch (error) {
        console.log(name + ":", error.code, error.reason);
      }
    }`;
  const { status, stdout, stderr } = createProject().node(["--max-old-space-size=400", "-e", script]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout.trim().split("\n");
}

test.each([
  ["patterns", 120, /: lowered$/],
  ["patterns", 130, /: 62004 This pattern is nested past the limit of 128 levels\.$/],
  ["somePatterns", FAR_TOO_DEEP, /: 62004 .* limit/],
  // A look-ahead that doubled its work at each level would never finish these.
  ["forms", 64, /: lowered$/],
  ["forms", 65, /: 62004 This (match|pattern) is nested past the limit of (64|128) levels\.$/],
  ["doublings", 3, /: (lowered|62001 .*)$/],
  ["doublings", 60, /: 62004 .* limit of 5000 attempts/],
  ["someForms", FAR_TOO_DEEP, /: 62004 .* limit/],
  ["surroundings", 64, /: lowered$/],
  ["surroundings", FAR_TOO_DEEP, /: 62004 .* limit/],
  ["ordinary", FAR_TOO_DEEP, /: unchanged$/],
])("%s, %d deep", (group, depth, expected) => {
  expect(outcomes(group, depth).filter((line) => !expected.test(line))).toEqual([]);
});
