// Checks projects with each supported TypeScript, and reads the expectations that are written in their sources.

const { buildCheckView } = require("../../dist/internal/checker.js");
const { parse, resolveOptions } = require("../../dist/internal/compiler.js");
const { createProject } = require("../support/project.js");

const VERSIONS = [
  ["5.9", "typescript-5.9"],
  ["6", "typescript"],
  ["7", "typescript-7"],
];

// In a process of its own, since jest cannot load TypeScript 7's ES modules.
const CHECK = `
  const { checkProject } = require(${JSON.stringify(require.resolve("../../dist/internal/typescript.js"))});
  console.log(JSON.stringify(checkProject({ folder: process.cwd() }).diagnostics));`;

const BASE_OPTIONS = {
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  types: [],
  jsx: "preserve",
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  noErrorTruncation: true,
  noEmit: true,
  strict: true,
};

const STRICTEST_OPTIONS = {
  noUnusedLocals: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  noPropertyAccessFromIndexSignature: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  verbatimModuleSyntax: true,
  isolatedModules: true,
};

/** Each file's diagnostics, with the text that they point at. */
function check(files, typescript, options = {}) {
  const tsconfig = { compilerOptions: { ...BASE_OPTIONS, ...options } };
  const project = createProject({ ...files, "tsconfig.json": tsconfig }, { typescript });
  const byFile = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
  const { status, stdout, stderr } = project.node(["-e", CHECK], { maxBuffer: 2 ** 26 });
  if (status !== 0) throw new Error(stderr);
  for (const diagnostic of JSON.parse(stdout)) {
    const { file, line, column, endLine, endColumn, code, message } = diagnostic;
    const name = Object.keys(files).find((candidate) => project.path(candidate) === file);
    if (!name) throw new Error(`TS${code}: ${message}`);
    const text = files[name].split(/\r?\n/)[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined);
    byFile[name].push({ line, code, message, text });
  }
  return byFile;
}

function viewOf(source, filename = "file.ts", earlier) {
  const file = parse(source, filename);
  return buildCheckView(file, resolveOptions(file, {}), earlier);
}

/** The order of a union's members differs between versions. */
const wordsOf = (type) =>
  type
    .match(/[\w".-]+|\S/g)
    .sort()
    .join(" ");

/**
 * How a file's diagnostics differ from what it expects:
 * - `is<typeof x>("T")` expects the type T;
 * - `//~ CODE words` expects that code with the words in its message, and `//~ CODE at text` on just that text.
 */
function differences(source, diagnostics) {
  const expected = source.split("\n").flatMap((text, index) => [
    ...[...text.matchAll(/\bis<.*?>\((?:"(.*?)"|'(.*?)')\)/g)].map((call) => ({
      line: index + 1,
      type: call[1] ?? call[2],
    })),
    ...text
      .split("//~ ")
      .slice(1)
      .map((mark) => ({ line: index + 1, mark: mark.trim() })),
  ]);
  const unexpected = diagnostics.flatMap(({ line, code, message, text }) => {
    const type = /parameter of type '\{ is: (.*); \}'\.$/.exec(message)?.[1];
    const index = expected.findIndex((candidate) => {
      if (candidate.line !== line) return false;
      if (candidate.type) return type !== undefined && candidate.type === text.slice(1, -1);
      const [, markedCode, at, words] = /^(\d+) ?(at )?(.*)$/.exec(candidate.mark);
      return Number(markedCode) === code && (at ? words === text : message.includes(words));
    });
    if (index < 0) return [`${line}: unexpected ${code} at ${text}: ${message}`];
    const [found] = expected.splice(index, 1);
    return found.type && wordsOf(found.type) !== wordsOf(type) ? [`${line}: expected ${found.type}, got ${type}`] : [];
  });
  return [...unexpected, ...expected.map(({ line, type, mark }) => `${line}: missing ${type ?? mark}`)];
}

module.exports = { STRICTEST_OPTIONS, VERSIONS, check, differences, viewOf };
