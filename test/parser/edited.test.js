// After an edit, the parser may keep the statements around it. The tree must be that of a whole parse.
const fc = require("fast-check");
const { parseEdited, parseInFull } = require("../../dist/internal/compiler.js");
const { fixturesIn } = require("./fixtures.js");
const { mutated, sample } = require("./mutations.js");

const FILENAME = "a.ts";

function parsed(text) {
  try {
    return parseInFull(text, FILENAME);
  } catch (error) {
    if (!error.code) throw error;
  }
}

function contentsOf({ program, comments, constructs, parents, nodesByType }) {
  const idOf = (node) => `${node.type} ${node.start} ${node.end}`;
  const plain = (key, value) =>
    /^(loc|extra)$/.test(key) ? undefined : typeof value === "bigint" ? `${value}` : value;
  return {
    tree: JSON.stringify([program, comments], plain),
    constructs: constructs.map(idOf),
    parents: Array.from(parents, (pair) => pair.map(idOf).join(" in ")).sort(),
    nodes: [...nodesByType.keys()].sort().flatMap((type) => nodesByType.get(type).map(idOf)),
  };
}

const STATEMENTS = [
  ...fixturesIn("forms").flatMap(({ source, extensions }) => (extensions.includes("ts") ? source : [])),
  ...['"use strict"', "// note", "/* note */", "({ a, b = 1 } = { c })", "a", "`${a}`", "if (a) b", "/a/.b"],
];

const files = fc
  .array(fc.tuple(fc.constantFrom(...STATEMENTS), fc.constantFrom("\n", ";", ";\n")), { minLength: 3, maxLength: 6 })
  .map((parts) => ({ source: parts.flat().join("") }));

test("a tree that is made from the one before an edit is the same as a new one", () => {
  const pairs = files.chain((file) => fc.tuple(fc.constant(file), mutated(fc.constant(file))));
  let kept = 0;
  for (const [{ source: before }, { source: after }] of sample(pairs, 4000)) {
    let file = parsed(before);
    for (const text of [after, before]) {
      file = file && parseEdited(file, text);
      const whole = file && parsed(text);
      // A name that two statements declare is TypeScript's to report.
      if (!file || whole?.complaints.length > 0 || whole?.program.sourceType === "script") break;
      expect({ before, text, ...contentsOf(file) }).toEqual({ before, text, ...(whole && contentsOf(whole)) });
      kept++;
    }
  }
  expect(kept).toBeGreaterThan(200);
});

test("only the statements next to an edit are parsed again", () => {
  const text = Array.from({ length: 7 }, (_, n) => `f${n}(x matches ${n});`).join("\n");
  const earlier = parsed(text);
  const { body } = parseEdited(earlier, text.replace("matches 3", "matches 30")).program;
  const isKept = body.map((statement) => earlier.program.body.includes(statement));
  expect(isKept).toEqual([true, true, false, false, false, true, true]);
});
