const fs = require("node:fs");
const path = require("node:path");
const { caseFiles, errorCases, runCases } = require("../support/cases.js");
const { STRICTEST_OPTIONS, VERSIONS, check, differences } = require("./support.js");

const FIXTURES = path.join(__dirname, "fixtures");
const fixtures = Object.fromEntries(
  fs.readdirSync(FIXTURES).map((name) => [`fixtures/${name}`, fs.readFileSync(path.join(FIXTURES, name), "utf8")]),
);
const files = { ...fixtures, ...caseFiles([...runCases, ...errorCases]) };

describe.each(VERSIONS)("on TypeScript %s, with the strictest options", (_, typescript) => {
  let diagnostics;
  beforeAll(() => {
    diagnostics = check(files, typescript, STRICTEST_OPTIONS);
  });

  test.each(Object.keys(files))("%s has just the types and diagnostics that it names", (name) => {
    expect(differences(files[name], diagnostics[name])).toEqual([]);
  });

  test("no message names anything generated", () => {
    const messages = Object.values(diagnostics).flatMap((found) => found.map(({ message }) => message));
    expect(messages.filter((message) => /\$m|\b(Verdict|RuledOut|Taken|Slice|Units|Items)\b/.test(message))).toEqual(
      [],
    );
  });
});
