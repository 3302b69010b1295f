// Runs the real ESLint command on files whose faults are marked in place, as `«rule:text»`.
const { createProject } = require("../../support/project.js");

const TOOLS = ["eslint", "@eslint/js", "typescript", "typescript-eslint", "eslint-plugin-react-hooks"];
const MARK = /«([^:«»]+):([^«»]*)»/g;

const unmarked = (source) => source.replace(MARK, "$2");
const shortName = (ruleId) => ruleId?.replace(/^.*\//, "") ?? "directive";

/** `config` is the body of an array of flat configs. */
function lintProject(config, files) {
  const imports = [
    ["js", "@eslint/js"],
    ["matchSyntax", "match-syntax/eslint"],
    ["tseslint", "typescript-eslint"],
    ["reactHooks", "eslint-plugin-react-hooks"],
  ].filter(([name]) => new RegExp(`\\b${name}\\b`).test(config));
  const texts = Object.entries(files).map(([name, text]) => [name, typeof text === "string" ? unmarked(text) : text]);
  const project = createProject(
    {
      "eslint.config.mjs": `${imports.map(([name, from]) => `import ${name} from "${from}";`).join("\n")}
        export default [{ ignores: ["eslint.config.mjs"] }, ${config}];`,
      ...Object.fromEntries(texts),
    },
    Object.fromEntries(TOOLS.map((tool) => [tool, tool])),
  );

  /** The messages, by file. */
  function lint(...args) {
    const command = ["node_modules/eslint/bin/eslint.js", "--format", "json", ...args];
    const { stdout, stderr } = project.node(command, { env: { CI: "true" } });
    if (stderr) throw new Error(stderr);
    return Object.fromEntries(
      JSON.parse(stdout).map(({ filePath, messages }) => [filePath.slice(project.folder.length + 1), messages]),
    );
  }
  return { ...project, lint };
}

/** The source with a mark for each message. */
function marked(source, messages) {
  const text = unmarked(source);
  const lines = text.split(/(?<=\n)/);
  const offsetOf = (line, column) =>
    lines.slice(0, line - 1).join("").length + column - 1 + (text.startsWith("\uFEFF") && line === 1 ? 1 : 0);
  const insertions = messages.flatMap(({ ruleId, message, fatal, line, column, endLine, endColumn }) => [
    { at: offsetOf(line, column), mark: `«${fatal ? message : shortName(ruleId)}:` },
    { at: offsetOf(endLine ?? line, endColumn ?? column), mark: "»" },
  ]);
  return insertions
    .sort((a, b) => a.at - b.at)
    .reduceRight((result, { at, mark }) => result.slice(0, at) + mark + result.slice(at), text);
}

module.exports = { lintProject, marked };
