const vm = require("node:vm");
const babel = require("@babel/core");
const plugin = require("match-syntax/babel");
const { createProject } = require("../support/project.js");

const settings = (more) => ({
  filename: "/app/a.js",
  configFile: false,
  babelrc: false,
  highlightCode: false,
  plugins: [plugin],
  ...more,
});
const transform = (source, more) => babel.transformSync(source, settings(more)).code;
const parse = (source, more) => babel.parseSync(source, settings(more));
/** The value of the program's `result`. */
const evaluate = (source, more) => vm.runInNewContext(`${transform(source, more)}\n;result`);

function errorOf(source, more) {
  try {
    transform(source, more);
  } catch (error) {
    return error;
  }
  throw new Error("expected an error");
}

function nodesOf(tree) {
  const nodes = [];
  babel.types.traverseFast(tree, (node) => nodes.push(node));
  return nodes;
}

const SOURCE = `// before
function size(x) {
  return match (x) {
    // above an arm
    Some(n) if isBig(n) => big(/* in a body */ n),
    Some(_) => small({ x }),
    None => none(\`\${x}\`),
  };
}
after("é😀"); // after
`;

describe("positions", () => {
  test.each([
    ["LF", SOURCE],
    ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\uFEFF${SOURCE}`],
  ])("of nodes, comments and tokens are in the user's text, with %s", (_, source) => {
    const tree = parse(source, { parserOpts: { ranges: true, tokens: true } });
    const lines = source.split(/(?<=\n)/);
    const offsetOf = ({ line, column }) => lines.slice(0, line - 1).join("").length + column;
    for (const { start, end, loc, range } of [...nodesOf(tree), ...tree.comments, ...tree.tokens]) {
      expect(0 <= start && start <= end && end <= source.length).toBe(true);
      expect([offsetOf(loc.start), offsetOf(loc.end)]).toEqual([start, end]);
      if (range) expect(range).toEqual([start, end]);
    }

    const textOf = ({ start, end }) => source.slice(start, end);
    const calls = nodesOf(tree).filter((node) => node.type === "CallExpression" && /^[a-z]/.test(node.callee.name));
    expect(calls.map(textOf)).toEqual(
      expect.arrayContaining(["isBig(n)", "big(/* in a body */ n)", "small({ x })", "none(`${x}`)", 'after("é😀")']),
    );
    expect(tree.comments.map(textOf)).toEqual(
      expect.arrayContaining(["// before", "// above an arm", "/* in a body */", "// after"]),
    );
  });

  test("follow the host's own start, as Babel's do", () => {
    const parserOpts = { startLine: 10, startColumn: 4, startIndex: 100 };
    const placesOf = (source) =>
      nodesOf(parse(source, { parserOpts }))
        .filter(({ name }) => name === "first" || name === "last")
        .map(({ start, loc }) => [start, { ...loc.start }]);
    const places = placesOf("first; x = match (x) { _ => 1 };\nlast;");
    expect(places).toHaveLength(2);
    expect(places).toEqual(placesOf("first; x = 11111111111111111111;\nlast;"));
  });

  test("keep each arm on its line under retainLines", () => {
    const lines = transform(SOURCE, { retainLines: true }).split("\n");
    const lineOf = (text) => lines.findIndex((line) => line.includes(text)) + 1;
    expect(["// above", "big(", "small(", "none(", "after("].map(lineOf)).toEqual([4, 5, 6, 7, 10]);
  });
});

test("each comment is printed once", () => {
  const code = transform(SOURCE);
  for (const comment of ["// before", "// above an arm", "/* in a body */", "// after"]) {
    expect(code.split(comment)).toHaveLength(2);
  }
});

describe("a file without the syntax", () => {
  test.each([
    ["module", "import a from 'a'; match (a)\n{ a.match(/x/); }"],
    ["script", "match (a)\n{ let [b] = a; }"],
    ["script", "with (a) { match (b)\n{ var let = 010; } }"],
    ["unambiguous", "match (a)\n{ matches; }"],
    ["unambiguous", "match (a)\n{ delete a; }"],
  ])("gets Babel's own tree, as a %s: %s", (sourceType, source) => {
    expect(parse(source, { sourceType })).toEqual(parse(source, { sourceType, plugins: [] }));
  });

  test("gets Babel's own error", () => {
    const source = "match (a)\n{ 1 +; }";
    expect(errorOf(source).message).toBe(errorOf(source, { plugins: [] }).message);
  });

  test("is left to another plugin's parser", () => {
    const other = () => ({ parserOverride: (_, options, babelParse) => babelParse("other;", options) });
    expect(transform("match (a)\n{ b; }", { plugins: [plugin, other] })).toBe("other;");
  });
});

describe("the host's settings", () => {
  test.each(["script", "unambiguous"])("`let` starts a pattern in a sloppy %s", (sourceType) => {
    const source = "var result = 0; if (let [first] = [7]) result = first;";
    expect(evaluate(source, { sourceType })).toBe(7);
  });

  test("sloppy code can hold a match", () => {
    expect(
      evaluate("var result; with ({ a: 1 }) result = match (a) { 1 => 010, _ => 0 };", { sourceType: "script" }),
    ).toBe(8);
  });

  test("errorRecovery neither hides a match nor moves an error", () => {
    const parserOpts = { errorRecovery: true };
    expect(evaluate("var result = 0; if (let [first] = [7]) result = first;", { parserOpts })).toBe(7);
    const { errors } = parse("f(match (x) { [a] => a, _ => 0 });\nlet b; let b;", { parserOpts });
    expect(errors).toMatchObject([{ reasonCode: "VarRedeclaration", loc: { line: 2, column: 11 } }]);
  });

  test("allowReturnOutsideFunction holds", () => {
    const source = "import 'a';\nreturn match (x) { 1 => 2, _ => 3 };";
    expect(errorOf(source).loc.line).toBe(2);
    expect(transform(source, { parserOpts: { allowReturnOutsideFunction: true } })).toContain("return 2");
  });

  test("Flow's syntax works around and inside a match", () => {
    const source = "// @flow\nvar result = ((x: ?number) => match (x) { n! => (n: number), _ => 0 })(4);";
    expect(evaluate(source, { presets: [require("@babel/preset-flow")] })).toBe(4);
  });

  test("`x!` is a pattern in a loop's head, where preset-typescript alone would pass it", () => {
    const more = { filename: "a.ts", presets: [require("@babel/preset-typescript")] };
    expect(() => evaluate("for (const x! of [null]);", more)).toThrow("Non-exhaustive match");
  });

  test("a parser plugin of the host works inside an arm", () => {
    const tree = parse("match (x) { _ => f(do { 1 }) }", { parserOpts: { plugins: ["doExpressions"] } });
    expect(nodesOf(tree).map(({ type }) => type)).toContain("DoExpression");
  });

  test("a preset may list the plugin a second time", () => {
    const presets = [() => ({ plugins: [plugin] })];
    expect(evaluate("var result = match (1) { 1 => 2, _ => 3 };", { presets })).toBe(2);
  });

  test("no filename is needed", () => {
    expect(evaluate("var result = match (1) { 1 => 2, _ => 3 };", { filename: undefined })).toBe(2);
  });
});

describe("errors", () => {
  test("ours read as Babel's own", () => {
    expect(errorOf('const y = match (x) {\n  1 => "a"\n  2 => "b"\n};').stack).toMatchSnapshot();
  });

  test("Babel's, after a match, point at the user's text", () => {
    const error = errorOf("f(match (x) { [a] => a, _ => 0 }, <b />);");
    expect(error.loc).toMatchObject({ line: 1, column: 34 });
    expect(error.message).toContain("'jsx' isn't currently enabled (1:35)");
    expect(error.stack).not.toMatch(/^\s+at /m);
  });

  test("another plugin's, inside an arm, frame the user's text", () => {
    const refuse = () => ({
      visitor: {
        DebuggerStatement(path) {
          throw path.buildCodeFrameError("no");
        },
      },
    });
    const { message } = errorOf("match (x) {\n  [a] => { debugger; }\n}", { plugins: [plugin, refuse] });
    expect(message).toContain("> 2 |   [a] => { debugger; }\n    |            ^^^^^^^^^");
  });
});

describe("options", () => {
  const source = 'var result = match ({ kind: "A", type: "B", key: "C" }) { A => "kind", B => "type", C => "key" };';

  test("come from package.json, the plugin and a comment, in rising order", () => {
    const project = createProject({ "nested/package.json": { matchSyntax: { tag: "kind" } } });
    const filename = project.path("nested/a.js");
    const plugins = [[plugin, { tag: "type" }]];
    expect(evaluate(source, { filename })).toBe("kind");
    expect(evaluate(source, { filename, plugins })).toBe("type");
    expect(evaluate(`// @match-tag key\n${source}`, { filename, plugins })).toBe("key");
  });

  test("follow a change to package.json, which Babel reports as a dependency", () => {
    const project = createProject({ "package.json": { matchSyntax: { tag: "kind" } } });
    const more = { cwd: project.folder, filename: "a.js", plugins: [plugin] };
    expect(evaluate(source, more)).toBe("kind");
    project.write({ "package.json": { matchSyntax: { tag: "type" } } });
    expect(evaluate(source, more)).toBe("type");
    const { externalDependencies } = babel.transformSync(source, settings(more));
    expect([...externalDependencies]).toEqual([project.path("package.json")]);
  });

  test("an unknown one is named, with no stack trace", () => {
    const { stack } = errorOf("1;", { plugins: [[plugin, { tga: "kind" }]] });
    expect(stack).toContain('Unknown option "tga" in the Babel plugin\'s options. Did you mean "tag"?');
    expect(stack).not.toMatch(/^\s+at /m);
  });
});
