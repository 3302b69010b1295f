const path = require("node:path");
const { ROOT, createProject } = require("../support/project.js");

const cwd = path.join(ROOT, "examples/interpreter");

test("the interpreter's tests pass, and cover every arm", () => {
  const { status, stdout, stderr } = createProject().run("npm", ["test"], { cwd });
  expect(stderr).toMatch(/Tests: +16 passed, 16 total/);
  expect(stdout).toMatch(/All files +\| +100 \| +100 \| +100 \| +100/);
  expect(status).toBe(0);
});

test("the interpreter checks cleanly", () => {
  expect(createProject().run("npm", ["run", "-s", "check"], { cwd })).toMatchObject({ status: 0, output: "" });
});
