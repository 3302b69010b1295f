const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/project");
const { TSPC, setUp, tsconfig } = require("./tools");

const EXAMPLE = path.join(ROOT, "examples/library");

test("the library example builds, passes its tests, and serves a user without the plugin", () => {
  const project = setUp(TSPC, {});
  for (const entry of ["package.json", "tsconfig.json", "src", "test"]) {
    fs.cpSync(path.join(EXAMPLE, entry), project.path(entry), { recursive: true });
  }
  expect(project.tsc()).toMatchObject({ status: 0, output: "" });
  expect(project.node(["test/semver.js"])).toMatchObject({ status: 0, output: expect.stringMatching(/pass 3/) });

  project.write({
    "user/tsconfig.json": tsconfig({ plugins: [], noEmit: true, skipLibCheck: false, skipDefaultLibCheck: true }),
    "user/main.ts": `import { satisfies } from "../dist/index.js";
export const wrong: string = satisfies([1, 2, 3], { kind: "Any" });`,
  });
  expect(project.node(["node_modules/typescript/bin/tsc", "-p", "user"]).output).toBe(
    "user/main.ts(2,14): error TS2322: Type 'boolean' is not assignable to type 'string'.\n",
  );
});
