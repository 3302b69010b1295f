const path = require("node:path");
const { ROOT, createProject } = require("../support/project");
const { TOOLS, TSPC } = require("../tsc/tools");

/** As npm runs it. */
const start = (project, ...args) =>
  project.node([path.join(ROOT, "scripts/start.mjs"), ...args], {
    cwd: ROOT,
    env: { ...TOOLS[TSPC].env, INIT_CWD: project.folder },
  });

test("npm start shows the source, the lowered code, the output of both tools, and a forgotten case", () => {
  const { status, output } = start(createProject());
  const [, source, lowered, babel, tspc, refusal] = output.split(/^── .*$/m);
  expect(source).toContain('Some(n) if n > 5 => "big"');
  expect(lowered).toMatch(/(switch|if) \(/);
  expect(lowered).not.toContain("match (");
  expect(babel.trim()).toBe("add 3 4: big\ncount a b: small\nhello: none");
  expect(tspc).toBe(babel);
  expect(refusal).toMatch(/tour\.ts\(4,10\): error TS62010: .*`None`/);
  expect(status).toBe(0);
});

test("npm start -- file checks a file of the user's, and runs it only if it is sound", () => {
  const project = createProject({
    "my code/greet.ts": 'export const greet = (args: string[]) => match (args) { [] => "nobody", [name, ..] => name };',
    "my code/main.ts":
      'import { greet } from "./greet.js";\nconsole.log(greet(process.argv.slice(2)));\nprocess.exitCode = 7;',
    "partial.ts": 'console.log("ran");\nmatch (Math.random() < 2) { true => {} }',
  });
  expect(start(project, "my code/main.ts", "Ada")).toMatchObject({ status: 7, output: "Ada\n" });
  expect(start(project, "partial.ts")).toMatchObject({
    status: 2,
    output: expect.stringMatching(/^partial\.ts\(2,1\): error TS62010: .*`false`.*\n$/),
  });
  expect(start(project, "missing.ts")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/^Cannot find the file .*\n$/),
  });
});
