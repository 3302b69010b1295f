// Whatever is done to a case, `transform` gives code that parses, or error 6200x, or finds none of the syntax.
const ts = require("typescript");
const { MatchSyntaxError, transform } = require("match-syntax");
const { caseFiles, runCases } = require("../support/cases.js");
const { fixturesIn } = require("./fixtures.js");
const { fileFrom, mutated, sample } = require("./mutations.js");
const { stockProgram } = require("./trees.js");

/** In strict mode, as the first law says. Babel alone would take `for (const a! of b)`. */
function isValid(source, filename) {
  if (!stockProgram(source, filename, ["module"])) return false;
  return (
    !filename.includes("ts") ||
    ts.createSourceFile(filename, source, ts.ScriptTarget.Latest).parseDiagnostics.length === 0
  );
}

function outcomeOf({ source, filename }) {
  try {
    const { code } = transform(source, { filename });
    if (code === source) return "unchanged";
    if (isValid(source, filename)) return "valid code changed";
    return stockProgram(code, filename) ? "lowered" : "output does not parse";
  } catch (error) {
    if (!(error instanceof MatchSyntaxError)) return `crash: ${error.message}`;
    if (isValid(source, filename)) return "valid code refused";
    return error.start >= 0 && error.start <= source.length ? "refused" : "error outside the file";
  }
}

function check(files, expected) {
  const outcomes = files.map((file) => ({ ...file, outcome: outcomeOf(file) }));
  expect(outcomes.filter(({ outcome }) => !expected.includes(outcome))).toEqual([]);
  expect(new Set(outcomes.map(({ outcome }) => outcome))).toEqual(new Set(expected));
}

const ANY = ["lowered", "refused", "unchanged"];

test("each form lowers to code that parses", () => {
  const files = fixturesIn("forms").flatMap(({ source, extensions }) =>
    [extensions[0], extensions.at(-1)].map((extension) => ({ source, filename: `a.${extension}` })),
  );
  check(files, ["lowered"]);
});

test("mutated fixtures", () => {
  check(sample(mutated(fileFrom(["forms", "errors", "ordinary"].flatMap(fixturesIn))), 4000), ANY);
});

test("mutated acceptance cases", () => {
  const cases = Object.values(caseFiles(runCases)).map((source) => ({ source, extensions: ["ts"] }));
  check(sample(mutated(fileFrom(cases)), 150), ANY);
});
