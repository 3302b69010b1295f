// Checks a table of matches in one file, and gives each verdict as a short text.
const { checkFiles } = require("./checker.js");

const withBodies = (arms) => arms.map((arm) => `${arm} => 0,`).join(" ");

/** `subject` is a type, or a list of the types of several operands. */
function functionFor(subject, arms, index, typeParameters = "") {
  const types = [subject].flat();
  const parameters = types.map((type, position) => `s${position}: ${type}`).join(", ");
  const operands = types.map((_, position) => `s${position}`).join(", ");
  return `function f${index}${typeParameters}(${parameters}) { return match (${operands}) { ${withBodies(arms)} }; }\n`;
}

/** For each `[subject, arms]`, its diagnostics, each with the text that it points at. */
async function checkMatches(matches, { prelude = "", files, typeParameters, ...settings } = {}) {
  const lines = matches.map(([subject, arms], index) => functionFor(subject, arms, index, typeParameters));
  const source = `${prelude}\n${lines.join("")}`;
  const diagnostics = (await checkFiles({ ...files, "main.ts": source }, settings))["main.ts"];
  let end = prelude.length + 1;
  return lines.map((line) => {
    const start = end;
    end += line.length;
    return diagnostics
      .filter((each) => start <= each.start && each.start < end)
      .map((each) => ({ ...each, text: source.slice(each.start, each.end), column: each.start - start, line }));
  });
}

function verdictOf(diagnostics) {
  const texts = diagnostics.map(({ code, text, fix }) => {
    if (code === 62010) return `missing ${fix.patterns.toSorted().join("; ")}`;
    return `${{ 62011: "dead", 62012: "never" }[code] ?? code} ${text}`;
  });
  return texts.join(" & ") || "ok";
}

/** A table has one `type :: arm; arm :: verdict` on each line. The types of several operands are parted by ` , `. */
function parseTable(table) {
  return table
    .trim()
    .split("\n")
    .map((line) => {
      const [subject, arms, verdict] = line.split("::").map((part) => part.trim());
      return { subject: subject.split(" , "), arms: arms.split("; ").filter(Boolean), verdict };
    });
}

module.exports = { checkMatches, parseTable, verdictOf };
