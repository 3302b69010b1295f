// After an edit, the plugin checks only a part of the file. It must find just what a check of the whole finds.
const path = require("node:path");
const { createProject, toolFolder } = require("../support/project");
const { seededRandom } = require("../support/random");
const { DISTANT_EDITS, FILES, HEAD, sideOf } = require("./support/distant-edits");
const { COMPILER_OPTIONS, useEditor } = require("./support/editor");
const { JAVASCRIPT_EDITS, JAVASCRIPT_HEAD } = require("./support/javascript-edits");
const { MEMBER_EDITS } = require("./support/member-edits");

const STEPS = Number(process.env.STEPS ?? 40);

async function everythingIn({ editor, file }) {
  const { syntaxDiag, semanticDiag, suggestionDiag } = await editor.server.diagnosticEvents(file);
  return [...syntaxDiag, ...semanticDiag, ...suggestionDiag].map(
    ({ start, code, text }) => `${start.line}:${start.offset} ${code} ${text}`,
  );
}

describe.each([
  ["6", "typescript", { noUnusedLocals: true, declaration: true }],
  ["5.9", "typescript-5.9", {}],
])("TypeScript %s", (_, typescript, compilerOptions) => {
  const files = { ...FILES, "touch.ts": "", "element.tsx": "", "script.js": "" };
  const settings = { typescript, files, compilerOptions: { ...compilerOptions, jsx: "react" } };
  const edited = useEditor(settings);
  const whole = useEditor(settings);
  let touches = 0;

  /** A change to another file makes the plugin check all. */
  async function compare(text, name) {
    await whole.open(`export const touch = ${++touches};`, "touch.ts");
    const [found, expected] = await Promise.all(
      [edited, whole].map(async (editor) => everythingIn(await editor.open(text, name))),
    );
    expect({ text, diagnostics: found }).toEqual({ text, diagnostics: expected });
    return found;
  }

  async function toAndFro(marked, name) {
    const before = await compare(sideOf(marked, 0), name);
    expect(await compare(sideOf(marked, 1), name)).not.toEqual(before);
    expect(await compare(sideOf(marked, 0), name)).toEqual(before);
  }

  test.each(Object.keys(DISTANT_EDITS))("%s", (name) => toAndFro(HEAD + DISTANT_EDITS[name]));

  test.each(Object.keys(MEMBER_EDITS))("in a class: %s", (name) => toAndFro(HEAD + MEMBER_EDITS[name]));

  test.each(Object.keys(JAVASCRIPT_EDITS))("in JavaScript: %s", (name) =>
    toAndFro(JAVASCRIPT_HEAD + JAVASCRIPT_EDITS[name], "script.js"),
  );

  test("a comment that turns the check off", () =>
    toAndFro(`// «@ts-nocheck¦»\n${HEAD}\nexport const wrong: string = 1;`));

  test.each([
    ["the last element", "h", "«<i />¦0»"],
    ["the factory's name", "«h¦other»", "<i />"],
  ])("JSX: %s", (_, factory, value) =>
    toAndFro(
      `/** @jsx h */\n${HEAD}
      declare global { namespace JSX { interface IntrinsicElements { i: {} } } }
      function ${factory}(): void {}
      export function element(): unknown { return ${value}; }`,
      "element.tsx",
    ),
  );

  test.each([
    ["TypeScript", HEAD, { ...DISTANT_EDITS, ...MEMBER_EDITS }, "main.ts"],
    ["JavaScript", JAVASCRIPT_HEAD, JAVASCRIPT_EDITS, "script.js"],
  ])("a run of edits in %s, some of them half typed", async (_, head, edits, name) => {
    const random = seededRandom();
    // Those left out would make each check a whole one.
    const parts = Object.values(edits).filter((text) => !/cycle|declare global|H4|\.items|\.\/missing/.test(text));
    const sides = parts.map(() => 0);
    for (let step = 0; step < STEPS; step++) {
      sides[random.below(parts.length)] ^= 1;
      const text = head + parts.map((part, index) => sideOf(part, sides[index])).join("");
      const cut = random.below(text.length);
      await compare(random.chance(0.3) ? text.slice(0, cut) + text.slice(cut + 1 + random.below(4)) : text, name);
    }
  });
});

describe("unchecked JavaScript", () => {
  const { open } = useEditor({ files: { "script.js": "" }, compilerOptions: { checkJs: undefined } });

  test("a new name is offered for one that is misspelt elsewhere", async () => {
    const hintsWith = async (declaration) => {
      const text = `export const head = () => 1 matches _;\nexport function a() { void colour; }\n${declaration}`;
      return (await everythingIn(await open(text, "script.js"))).join();
    };
    expect(await hintsWith("")).toBe("");
    expect(await hintsWith("export function colours() {}")).toContain("Did you mean 'colours'?");
  });
});

describe("an expression that is too long for TypeScript's search for suggestions", () => {
  const { open } = useEditor({ files: { "script.js": "" } });

  test("leaves the file its errors", async () => {
    const sum = `export class Long { /** @private */\nsize = 1; sum() { void (this.size${" + 1".repeat(3000)}); } }`;
    const file = await open(`${JAVASCRIPT_HEAD}\n${sum}\nvoid missing;`, "script.js");
    expect(await file.problems()).toEqual(["2304 missing"]);
  });
});

describe("other requests between edits", () => {
  const { open } = useEditor({
    files: { "map.ts": "export interface Map { width: number }" },
    compilerOptions: { noUnusedLocals: true, isolatedModules: true },
  });
  const withEdit = (text, value) =>
    open(`${text}\nexport const edited = (): boolean => (Date.now() ${value}) matches 1;`);

  test("a hover on a function that was passed over does not make its parameter unused", async () => {
    const text = "export const ‸twice = (n: number): number => n * 2;\nconst junk = 1;";
    await (await withEdit(text, "+1")).problems();
    const file = await withEdit(text, "+2");
    expect(await file.problems()).toEqual(["6133 junk"]);
    await file.hover();
    const scope = { type: "file", args: { file: file.file } };
    const { changes } = await file.request("getCombinedCodeFix", { scope, fixId: "unusedIdentifier_delete" });
    expect(file.after(changes)).toBe(file.text.replace("const junk = 1;\n", ""));
  });

  test("a hover on an assignment does not keep a variable in use", async () => {
    const text = "let last = 0;\nexport function set(n: number): void { ‸last = n; }\nexport type Gap = 1;";
    await (await withEdit(text, "+1")).problems();
    const hovered = await withEdit(text, "+2");
    await hovered.hover();
    await hovered.problems();
    expect(await (await withEdit(text, "+3")).problems()).toEqual(["6133 last"]);
  });

  test("an error that a use causes at an import stays", async () => {
    const text = `import { Map } from "./map";
      export type Same = Map;
      export function make(): unknown { return new Map(); }`;
    for (const value of ["+1", "+2"]) expect(await (await withEdit(text, value)).problems()).toEqual(["2866 Map"]);
  });
});

const matchOf = (n) => `{ return match (x) { { a: "a${n}" } => ${n}, { a } => a.length }; }\n`;
const typeOf = (n) => `{ a: "a${n}" } | { a: "b${n}" }`;
const many = (textOf) => Array.from({ length: 200 }, (_, n) => textOf(n)).join("");
const BODY = ["=> 100", "=> 1"];
const NAME = ["f100", "g100"];

test.each([
  ["functions", "main.ts", many((n) => `export function f${n}(x: ${typeOf(n)}): number ${matchOf(n)}`), [BODY, NAME]],
  [
    "methods",
    "main.ts",
    `export class A { private size = 1; ${many((n) => `f${n}(x: ${typeOf(n)}): number ${matchOf(n)}`)} g() { void this.size; } }`,
    [BODY],
  ],
  [
    "JavaScript functions",
    "main.js",
    many((n) => `/** @param {${typeOf(n)}} x */\nexport function f${n}(x) ${matchOf(n)}`),
    [BODY, NAME],
  ],
])("an edit costs the types of the %s that it can affect, and not of the others", (_, name, text, edits) => {
  const project = createProject({ "tsconfig.json": { compilerOptions: COMPILER_OPTIONS }, [name]: text });
  const script = `
    const ts = require(${JSON.stringify(path.join(toolFolder("typescript"), "lib/typescript.js"))});
    const logger = new Proxy({}, { get: () => () => false });
    const server = new ts.server.ProjectService({
      host: { ...ts.sys, setImmediate, clearImmediate }, logger, allowLocalPluginLoads: true,
      cancellationToken: { isCancellationRequested: () => false },
    });
    const file = require("node:path").resolve("${name}");
    const text = ts.sys.readFile(file);
    const counts = [text, ...${JSON.stringify(edits)}.map((edit) => text.replace(...edit))].map((version) => {
      server.openClientFile(file, version);
      const service = server.getDefaultProjectForFile(file, true).getLanguageService();
      const before = service.getProgram().getTypeCount();
      if (service.getSemanticDiagnostics(file).length > 0) throw new Error("The file has errors.");
      return service.getProgram().getTypeCount() - before;
    });
    console.log(JSON.stringify(counts));
    process.exit();`;
  const [all, ...afterEdits] = JSON.parse(project.node(["-e", script]).output);
  expect(all).toBeGreaterThan(1000);
  for (const count of afterEdits) expect(count).toBeLessThan(all / 10);
});
