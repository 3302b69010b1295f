const { caseFiles, runCases } = require("../support/cases.js");
const { lintProject, marked } = require("./support/lint.js");

const TSCONFIG = {
  compilerOptions: { strict: true, module: "preserve", lib: ["es2023"], types: [], jsx: "preserve" },
};

const typed = (parserOptions) => `
  js.configs.recommended,
  ...tseslint.configs.strictTypeChecked,
  ...tseslint.configs.stylisticTypeChecked,
  { languageOptions: { parserOptions: ${parserOptions} } }`;

const PRELUDE = `export type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
export declare function log(value?: unknown): void;
export declare function later(): Promise<number>;
export declare const anything: ReturnType<typeof JSON.parse>;
`;

// An importer sorts before and after the file that it imports, since TypeScript may read that from disk or from ESLint.
const importer = `import { start } from "./m-exports.js";
«no-floating-promises:start({ _tag: "None" });»
`;

const FILES = {
  "a-imports.ts": importer,
  "m-exports.ts": `import { later, type Option } from "./prelude.js";
export const start = (o: Option<Promise<number>>) => match (o) { Some(p) => p, None => later() };
`,
  "z-imports.ts": importer,
  "typed.ts": `import { anything, later, log, type Option } from "./prelude.js";
export async function run(o: Option<Promise<string>>, count: Option<{ n: number }>): Promise<string> {
  match (o) { Some(p) => «no-floating-promises:p», None => «no-floating-promises:later()» }
  match (count) { Some(c) if «no-unnecessary-condition:c» => log(c«no-unnecessary-condition:?.»n), _ => {} }
  if (let Some({ n }) = count) «await-thenable:await n»;
  log(match (o) { Some(«no-unused-vars:p») => throw «only-throw-error:"text"», None => later() });
  return match (o) { Some(_) => «no-unsafe-return:anything», None => "" };
}
`,
  "quiet.ts": `import { anything, later, log, type Option } from "./prelude.js";
type Shape = { _tag: "Dot" } | { _tag: "Line"; size: number };
export const show = (o: Option<number>): void => match (o) { Some(n) => log(n), None => { log(); } };
export async function wait(o: Option<Promise<number>>): Promise<number[]> {
  return [match (o) { Some(p) => await p, None => 0 }];
}
export function keep(o: Option<number>): Promise<number> {
  const kept = match (o) { Some(_) => later(), None => { later() } };
  return Promise.race([kept, match (o) { Some(_) => later(), None => later() }]);
}
export function loose(value: unknown): number {
  if (let [first] = anything) return Number(first);
  return match (value as Option<Shape>) { Some(Shape::Line { size }) => size, _ => 0 };
}
export function area((w, h): [number, number], sizes: (number | undefined)[]): number {
  while (let size! = sizes.pop()) log(size);
  const [first!, ..] = sizes else { return 0; };
  return first matches 1..5 ? w * h : 0;
}
`,
  "directives.ts": `import { later, type Option } from "./prelude.js";
export function run(o: Option<Promise<string>>): void {
  match (o) {
    // eslint-disable-next-line @typescript-eslint/no-floating-promises
    Some(p) if Date.now() > 1 => p,
    // eslint-disable-next-line @typescript-eslint/no-floating-promises, @typescript-eslint/no-unused-vars
    Some(p) if Date.now() > 2 => later(),
    «directive:»// eslint-disable-next-line @typescript-eslint/no-floating-promises, @typescript-eslint/no-unused-vars
    Some(p) if Date.now() > 3 => p,
    // eslint-disable-next-line
    Some(p) if Date.now() > 4 => p,
    «directive:»// eslint-disable-next-line @typescript-eslint/no-floating-promises
    Some(_) => {}
    «ban-ts-comment:// @ts-ignore»
    None => {}
  }
}
`,
  "view.tsx": `import type { Option } from "./prelude.js";
export const show = (o: Option<string>): unknown => <p>{match (o) < Some(s) => <b>{«no-unnecessary-type-conversion:String»(s)}</b>, None => null >}</p>;
`,
};

describe("with the project service, after the other configs", () => {
  const cases = caseFiles(runCases);
  let project, results;
  beforeAll(() => {
    const rules = `{ rules: { "@typescript-eslint/restrict-template-expressions": [2, { allowNumber: true }] } }`;
    project = lintProject(`${typed("{ projectService: true }")}, ${rules}, matchSyntax.configs.recommended`, {
      "tsconfig.json": TSCONFIG,
      "prelude.ts": PRELUDE,
      "broken.ts": "export const a = match (1) { 1: 2 };\n",
      ...FILES,
      ...cases,
    });
    results = project.lint();
  });

  test.each(Object.keys(FILES))("%s has the marked faults and no others", (name) => {
    expect(marked(FILES[name], results[name])).toBe(FILES[name]);
  });

  test("a suggestion edits the user's text", () => {
    const { fix } = results["typed.ts"][1].suggestions[0];
    const source = project.read("typed.ts");
    expect(source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])).toContain("None => void later() }");
  });

  test("a syntax error is the file's only message", () => {
    expect(results["broken.ts"]).toMatchObject([{ line: 1, column: 31, message: expect.stringContaining("TS62001") }]);
  });

  test("the run cases get only the messages that their own code earns", () => {
    const lines = runCases.flatMap((name) =>
      results[name].map(({ ruleId, line, column, endColumn }) => {
        const text = cases[name].split("\n")[line - 1].slice(column - 1, endColumn - 1);
        return `${name}:${line} ${ruleId}: ${text}`;
      }),
    );
    expect(lines).toMatchSnapshot();
  });
});

test("--fix applies typed and other fixes, with `project`, before the other configs", () => {
  const source = `export function run(words: string[]): string {
  let first = match (words) { [word, ..] if (word as string).length > 0 => word!, _ => "" };
  return first;
}
`;
  const project = lintProject(`matchSyntax.configs.recommended, ${typed("{ project: true }")}`, {
    "tsconfig.json": TSCONFIG,
    "a.ts": source,
  });
  expect(project.lint("--fix")).toEqual({ "a.ts": [] });
  expect(project.read("a.ts")).toContain(
    `const first = match (words) { [word, ..] if (word).length > 0 => word, _ => "" };`,
  );
});
