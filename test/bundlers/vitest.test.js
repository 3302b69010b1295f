const { createProject } = require("../support/project.js");
const { trafficLight } = require("./support/sources.js");

const TOOLS = ["vitest", "@vitest/coverage-v8", "@vitest/coverage-istanbul"];

function vitestProject(files, options = {}, test = {}) {
  const config = `
    import matchSyntax from "match-syntax/vite";
    export default { plugins: [matchSyntax(${JSON.stringify(options)})], test: ${JSON.stringify(test)} };`;
  const tools = { ...Object.fromEntries(TOOLS.map((name) => [name, name])), typescript: "typescript-7" };
  const project = createProject({ "vitest.config.mjs": config, ...files }, tools);
  const env = { CI: undefined, NO_COLOR: "1" };
  return { ...project, vitest: (...args) => project.node(["node_modules/vitest/vitest.mjs", "run", ...args], { env }) };
}

test("a failure points at the user's line, and inline snapshots are written in place", () => {
  const source = (first, second) => `import { expect, test } from "vitest";
const size = (n: number) => match (n) { 0 => "none", 1..=9 => "few", _ => "many" };
test("snapshots", () => {
  match ([3]) { [] => {} [n, ..] => { expect(size(n)).toMatchInlineSnapshot(${first}); } }
  expect(size(30)).toMatchInlineSnapshot(${second});
});
test("fails", () => {
  match (size(0)) { "few" => {} name => expect(name).toBe("some") }
});
`;
  const project = vitestProject({ "size.test.ts": source("", "") });
  const { status, output } = project.vitest();
  expect(status).toBe(1);
  expect(output).toMatch(/size\.test\.ts:8:54\n[^]* 8\| +match \(size\(0\)\)/);
  expect(project.read("size.test.ts")).toBe(source('`"few"`', '`"many"`'));
});

describe.each(["v8", "istanbul"])("%s coverage", (provider) => {
  const SHAPES = `export function area(shape: Shape): number {
  return match (shape) {
    Circle { r } => 3 * r * r,
    Rect { w: 0 } | Rect { h: 0 } => 0,
    Rect { w, h } if w === h => w * w,
    Rect { w, h } => w * h,
    /* istanbul ignore next */
    _ => throw new Error("not a shape"),
  };
}
export const width = (shape: Shape) => match (shape) { Rect { w } => w > 0 ? w : 1, _ => 0 };
export const label = (shape: Shape) => "a " + match (shape) { Rect { w, .. } => \`\${w}-wide box\`, _ => "disc" };
export function height(shape: Shape): number {
  const Rect { h } = shape else { return 0; };
  if (let 1..3 = h && shape matches { w: 0 }) return 1;
  return h;
}
`;
  const files = {
    "all.ts": SHAPES,
    "some.ts": SHAPES,
    "unused.ts": SHAPES,
    "area.test.ts": `
      import { test } from "vitest";
      import * as all from "./all";
      import * as some from "./some";
      test("areas", () => {
        const rects = [[0, 1], [2, 2], [2, 3]].map(([w, h]) => ({ _tag: "Rect", w, h }));
        const shapes = [...rects, { _tag: "Circle", r: 1 }];
        for (const measure of Object.values(all)) shapes.forEach(measure);
        for (const measure of Object.values(some)) (measure === some.area ? rects : shapes).forEach(measure);
      });`,
  };

  test("counts the user's arms, and not generated code", () => {
    const coverage = { enabled: true, provider, include: ["*.ts"], reporter: ["json-summary", "lcovonly"] };
    const project = vitestProject(files, {}, { coverage });
    expect(project.vitest()).toMatchObject({ status: 0, stderr: "" });

    const summary = JSON.parse(project.read("coverage/coverage-summary.json"));
    const complete = { pct: 100 };
    const all = summary[project.path("all.ts")];
    expect(all).toMatchObject({
      lines: complete,
      statements: complete,
      branches: { pct: 100, total: 10 },
      functions: { total: 4 },
    });
    expect(summary[project.path("unused.ts")].lines.pct).toBe(0);

    const [some] = /SF:some\.ts[^]*?end_of_record/.exec(project.read("coverage/lcov.info"));
    expect(some.match(/^DA:\d+,0$/gm)).toEqual(["DA:3,0"]);
  });
});

test("a change to package.json's options clears the module cache", () => {
  const project = vitestProject(
    {
      "src/package.json": {},
      "src/tag.test.ts": `
        import { expect, test } from "vitest";
        test("tag", () => expect(match ({ _tag: "A", kind: "B" }) { A => "_tag", B => "kind" }).toBe("_tag"));`,
    },
    {},
    { experimental: { fsModuleCache: true } },
  );
  expect(project.vitest().status).toBe(0);
  project.write({ "src/package.json": { matchSyntax: { tag: "kind" } } });
  expect(project.vitest().output).toContain("expected 'kind' to be '_tag'");
});

test("with `check`, a missing case fails a run whose tests pass", () => {
  const files = { ...trafficLight("Red", "Amber", "Green"), "a.test.js": `test("passes", () => {});` };
  const { status, output } = vitestProject(files, { check: true }, { globals: true }).vitest();
  expect(output).toContain("1 passed");
  expect(output.match(/main\.ts\(3,31\): error TS62010: /g)).toHaveLength(1);
  expect(status).toBe(1);
});
