const fs = require("node:fs");
const path = require("node:path");
const { unzipSync } = require("fflate");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");
const { caseFiles, runCases } = require("../support/cases");
const { ROOT, createProject, toolFolder } = require("../support/project");
const { COMPILER_OPTIONS, Editor } = require("./support/editor");

const installed = createProject({}, { "match-syntax": undefined });
let contributes;

beforeAll(() => {
  const { status, output } = installed.node([path.join(ROOT, "packages/vscode/pack.mjs"), "packed.vsix"]);
  expect({ status, output }).toMatchObject({ status: 0 });
  const files = Object.entries(unzipSync(new Uint8Array(fs.readFileSync(installed.path("packed.vsix")))));
  installed.write(Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes)])));
  ({ contributes } = JSON.parse(installed.read("extension/package.json")));
});

describe("the plugin in the unpacked extension", () => {
  const SOURCE = "export const f = (flag: boolean) => match (flag) {\n  true => 1,\n};\n";

  /** Starts tsserver with the arguments that VS Code gives it for the extension. */
  async function inVsCode(project, more, use) {
    const names = contributes.typescriptServerPlugins.map(({ name }) => name).join();
    const args = ["--globalPlugins", names, "--pluginProbeLocations", installed.path("extension"), ...more];
    const editor = new Editor(project, { args });
    try {
      await use(await editor.open(SOURCE));
    } finally {
      await editor.server.close();
    }
  }

  test.each([
    ["without the package", [], { "match-syntax": undefined }],
    ["beside an entry in tsconfig.json", COMPILER_OPTIONS.plugins, {}],
  ])("works in a project %s", (_, plugins, tools) => {
    const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, lib: ["es5"], plugins } };
    const project = createProject({ "tsconfig.json": tsconfig, "main.ts": SOURCE }, tools);
    return inVsCode(project, ["--allowLocalPluginLoads"], async (file) =>
      expect(await file.problems()).toEqual(["62010 match"]),
    );
  });

  test("works in the syntax server, which knows no project", () =>
    inVsCode(createProject({ "main.ts": SOURCE }), ["--serverMode", "partialSemantic"], async (file) => {
      expect(await file.request("syntacticDiagnosticsSync")).toEqual([]);
      expect((await file.request("navtree")).childItems.map(({ text }) => text)).toEqual(["f"]);
    }));
});

describe("highlighting", () => {
  const HOSTS = { "source.ts": "typescript", "source.tsx": "tsx", "source.js": "javascript", "source.js.jsx": "jsx" };
  let injected, stock;

  beforeAll(async () => {
    await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
    const registryWith = (grammars) =>
      new textmate.Registry({
        onigLib: Promise.resolve(oniguruma),
        // As VS Code does, it injects into `source.js.jsx` what is meant for `source.js` too.
        getInjections: (scope) =>
          grammars
            .filter(({ injectTo: [host] }) => `${scope}.`.startsWith(`${host}.`))
            .map(({ scopeName }) => scopeName),
        async loadGrammar(scope) {
          const own = grammars.find(({ scopeName }) => scopeName === scope);
          const file = own
            ? installed.path(`extension/${own.path}`)
            : HOSTS[scope] && path.join(toolFolder("tm-grammars"), `grammars/${HOSTS[scope]}.json`);
          return file ? JSON.parse(fs.readFileSync(file, "utf8")) : null;
        },
      });
    [injected, stock] = [registryWith(contributes.grammars), registryWith([])];
  });

  async function tokenize(registry, scope, text) {
    const grammar = await registry.loadGrammar(scope);
    let state = textmate.INITIAL;
    return text.split("\n").flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => ({
        text: line.slice(startIndex, endIndex).trim(),
        scopes,
      }));
    });
  }

  /** Each word and operator of the syntax, with its innermost scope. */
  async function coloured(scope, text) {
    const tokens = (await tokenize(injected, scope, text)).filter((token) => /[\w.|@>]/.test(token.text));
    return tokens.map((token) => `${token.text} ${token.scopes.at(-1).replace(/\.(match-syntax|[jt]sx?)$/, "")}`);
  }

  test("of every form", async () => {
    const forms = `const size = match (x, f(")")) {
  (Some(mut n), _) if n > 5 && ok => "big", // why
  Message::Move { x: 1..=5, y? } | is geo.Point { z = 0 } => { await y }
  all @ [MAX, Color.Red, ...rest] => return null,
};
match (x) < None => a > b, _ => 0 >;
if (let Ok(a) = r && let b! = a) {}
const Ok(c) = r else { return; };
xs.filter(x => x matches Some(n) if n > 5);`;
    expect((await coloured("source.ts", forms)).join("\n")).toMatchSnapshot();
  });

  test.each(Object.keys(HOSTS))("reaches every place for an expression in %s", async (scope) => {
    const match = "match (x) { None => 0 }";
    const places = [
      "@",
      "f(@)",
      "`${@}`",
      "({ a: @ })",
      "class A { a = @; b() { @ } }",
      "({ a() { return [{ b: @ }] } })",
    ];
    if (scope !== "source.ts") places.push("(<p>{@}<b a={@} /></p>)");
    for (const place of places) {
      const found = (await coloured(scope, place.replaceAll("@", match))).filter((token) => token.startsWith("None "));
      expect([place, ...found]).toEqual([place, ...place.match(/@/g).map(() => "None entity.name.type.variant")]);
    }
  });

  test.each(Object.keys(HOSTS))("leaves ordinary code in %s as it was", async (scope) => {
    const ordinary = `const match = text.match(/a/), matches = [match];
for (let match of matches) if (matches in a) return matches [0];
if (match(a) < 5 && a?.match(b)) { yield matches
}
function match(a) { return typeof matches }
class A extends match (x) {
  match(a) {
    return { match (b) { }, matches };
  }
  static matches (a) {}
}
import { matches as m } from "m"; export default matches;
const [first, ...rest] = list, { a } = b; let c = () => matches (c);
// match (x) { None => 0 }
"match (x) { None => 0 }"; \`x matches None\`;
${scope === "source.ts" ? "const enum E { A }" : "<p>it matches None, match (x) {y}</p>;"}`;
    expect(await tokenize(injected, scope, ordinary)).toEqual(await tokenize(stock, scope, ordinary));
  });

  test("ends each construct, so that what follows is not affected", async () => {
    for (const [name, text] of Object.entries(caseFiles(runCases))) {
      const last = (await tokenize(injected, "source.ts", `${text}\n;`)).at(-1);
      expect([name, ...last.scopes]).toEqual([name, "source.ts", "punctuation.terminator.statement.ts"]);
    }
  });
});
