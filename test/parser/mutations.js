// Seeded damage to our own cases. `FUZZ_RUNS=200000 FUZZ_SEED=7` makes a long run of the tests that use it.
const fc = require("fast-check");

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const runs = (usual) => Number(process.env.FUZZ_RUNS ?? usual);

const TOKEN = /[\w$]+|=>|\.\.[.=]?|::|&&|\s+|[^]/g;
const INSERTIONS = [
  ..."( ) [ ] { } < > , ; : :: . .. ... ..= = => | || & && ! ? @ - + * / ' \" ` ${ // /* */ \\ #".split(" "),
  ..."match matches let const if else is mut ref of in as await yield async return break continue throw".split(" "),
  ..."function class new this null _ a A MAX 0 1n Some(a) (a,b) <a/>".split(" "),
  "\n",
  " ",
];

const edit = fc.record({
  kind: fc.constantFrom("delete", "insert", "insert", "replace", "swap", "copy", "truncate"),
  at: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
  text: fc.constantFrom(...INSERTIONS),
});

function applyEdit(source, { kind, at, other, text }) {
  const tokens = source.match(TOKEN) ?? [""];
  const [i, j] = [at % tokens.length, other % tokens.length];
  if (kind === "delete") tokens.splice(i, 1);
  else if (kind === "insert") tokens.splice(i, 0, ` ${text} `);
  else if (kind === "replace") tokens[i] = text;
  else if (kind === "swap") [tokens[i], tokens[j]] = [tokens[j], tokens[i]];
  else if (kind === "copy") tokens.splice(i, 0, ...tokens.slice(j, j + 5));
  else tokens.length = i;
  return tokens.join("");
}

/** `{ source, filename }`, from one of the fixtures. */
function fileFrom(fixtures) {
  return fc.tuple(fc.constantFrom(...fixtures), fc.nat()).map(([{ source, extensions }, index]) => ({
    source,
    filename: `a.${extensions[index % extensions.length]}`,
  }));
}

function mutated(file) {
  return fc
    .tuple(file, fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([{ source, filename }, edits]) => ({ source: edits.reduce(applyEdit, source), filename }));
}

const sample = (arbitrary, usualRuns) => fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns: runs(usualRuns) });

module.exports = { fileFrom, mutated, sample };
