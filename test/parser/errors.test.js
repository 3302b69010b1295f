const { MatchSyntaxError, transform } = require("match-syntax");
const { themesIn } = require("./fixtures.js");

function errorOf(source, filename) {
  try {
    transform(source, { filename });
  } catch (error) {
    if (error instanceof MatchSyntaxError) return error;
    throw error;
  }
  throw new Error(`${filename} was accepted`);
}

expect.addSnapshotSerializer({ test: (value) => typeof value === "string", serialize: (text) => text });

describe.each(themesIn("errors"))("%s", (_, fixtures) => {
  test.each(fixtures)("$line", ({ source, extensions }) => {
    const [first, ...others] = extensions.map((extension) => errorOf(source, `a.${extension}`));
    expect(first.message).toMatchSnapshot();
    for (const other of others) expect(other.message.replace(other.filename, first.filename)).toBe(first.message);
  });
});
