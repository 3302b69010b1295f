const fs = require("node:fs");
const path = require("node:path");
const { transformSync } = require("esbuild");
const { transform } = require("match-syntax");
const { createProject, ROOT } = require("../support/project.js");

const PAGES = ["README.md", ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)];
/** Each sample on these is a whole module. */
const CHECKED_PAGES = [
  "README.md",
  "docs/language.md",
  "docs/types.md",
  "docs/options.md",
  "docs/migrating.md",
  "docs/architecture.md",
];

const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

function samplesOf(page) {
  return [...read(page).matchAll(/^( *)```(tsx?|jsx?)\n([^]*?)^\1```/gm)].map(({ 2: extension, 3: source }, index) => ({
    file: `${page.replace(/\W/g, "-")}-${index}.${extension}`,
    source,
  }));
}

// The examples of errors are diffs, and have a test of their own beside the checker's. Plain JavaScript samples are
// fragments of config files.
const usesTheSyntax = ({ file, source }) =>
  /\.tsx?$/.test(file) || transform(source, { filename: file }).code !== source;

test.each(PAGES.flatMap(samplesOf).filter(usesTheSyntax))("$file compiles", ({ file, source }) => {
  const { code } = transform(source, { filename: file });
  expect(transformSync(code, { loader: path.extname(file).slice(1) }).warnings).toEqual([]);
});

test("the whole samples type-check, with every match exhaustive", () => {
  const samples = CHECKED_PAGES.flatMap(samplesOf).filter(({ file }) => file.endsWith(".ts"));
  const project = createProject(
    {
      ...Object.fromEntries(samples.map(({ file, source }) => [file, source])),
      "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", moduleDetection: "force", types: [] } },
    },
    { typescript: "typescript" },
  );
  expect(samples.length).toBeGreaterThan(10);
  expect(project.node([path.join(ROOT, "bin/match-syntax.js"), "check"])).toMatchObject({ status: 0, output: "" });
});

test("the architecture page shows the real output", () => {
  const [input, output] = samplesOf("docs/architecture.md").map(({ source }) => source);
  const squeeze = (text) => text.replace(/\s+/g, " ");
  expect(squeeze(transform(input, { filename: "a.ts" }).code)).toContain(squeeze(output));
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [
    ...read(page)
      .replace(/```[^]*?```|`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ].filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
