// The package as a user gets it: installed by npm, outside the checkout.
const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../support/project.js");

const manifest = require("../../package.json");
const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => entry !== "./package.json" && entry !== "./register")
  .map((entry) => path.posix.join("match-syntax", entry));

const PROGRAM = `
type Option = { _tag: "Some"; value: number } | { _tag: "None" };
const size = (x: Option) => match (x) < Some(n) if n > 5 => "big", Some(_) => "small", None => "none" >;
console.log(size({ _tag: "Some", value: 9 }), size({ _tag: "None" }));
`;

const USE_ENTRIES = `
const loaded = await Promise.all(${JSON.stringify(ENTRIES)}.map(load));
const { transform, MatchSyntaxError } = loaded[0];
console.log(eval(transform("(match (2) { 1 => 'one', n => n * 2 })", { filename: "a.js" }).code), typeof MatchSyntaxError);
`;

const TYPED_USE = `
import { transform, MatchSyntaxError, type Options } from "match-syntax";
import { Some, type Option } from "match-syntax/data";
const options: Options = { tag: "kind" };
export const code: string = transform("", { filename: "a.ts", ...options }).code;
export const line = (error: unknown): Option<number> => Some(error instanceof MatchSyntaxError ? error.line : 0);
// @ts-expect-error
transform("", { tag: 1 });
`;

/** npm's own variables, from `npm test`, would point the inner npm at the checkout. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_local_prefix)/.test(name))
    .map((name) => [name, undefined]),
);

function succeed(project, command, args, options) {
  const { status, stdout, output } = project.run(command, args, { env, ...options });
  expect({ status, output }).toMatchObject({ status: 0 });
  return stdout;
}

/** The checkout's files, without what is built or installed, as a repository of their own. */
function freshRepository() {
  const repository = createProject({}, { "match-syntax": null });
  const files = succeed(repository, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
  });
  for (const file of files.split("\0").filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), repository.path(file));
  }
  succeed(repository, "git", ["init", "-q"]);
  succeed(repository, "git", ["add", "."]);
  succeed(repository, "git", ["-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-qm", "Copy"]);
  return repository;
}

const SOURCES = {
  "a git URL": () => `git+file://${freshRepository().folder}`,
  "npm pack": () => {
    // Packing builds, so it takes a copy: the other tests are using the checkout's dist/.
    const repository = freshRepository();
    fs.symlinkSync(path.join(ROOT, "node_modules"), repository.path("node_modules"), "junction");
    return repository.path(succeed(repository, "npm", ["pack", "--silent"]).trim().split("\n").at(-1));
  },
};

test.each(Object.entries(SOURCES))(
  "installs from %s",
  (_, source) => {
    const project = createProject(
      {
        "src/main.ts": PROGRAM,
        "babel.config.json": { presets: ["@babel/preset-typescript"], plugins: ["match-syntax/babel"] },
        "tsconfig.json": {
          compilerOptions: {
            strict: true,
            rootDir: "src",
            outDir: "out",
            plugins: [{ transform: "match-syntax/ts-patch", transformProgram: true }],
          },
          include: ["src"],
        },
        "import.mjs": `const load = (name) => import(name);${USE_ENTRIES}`,
        "require.cjs": `const load = (name) => require(name); (async () => {${USE_ENTRIES}})();`,
        "types/use.mts": TYPED_USE,
        "types/use.cts": TYPED_USE,
        "types/tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", noEmit: true, types: [] } },
      },
      { "match-syntax": null },
    );
    const tools = ["typescript@6.0.3", "ts-patch@3.3.0", "@babel/core@7", "@babel/preset-typescript@7", "prettier@3"];
    succeed(project, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source(), ...tools], {
      timeout: 400_000,
    });
    const node = (...args) => succeed(project, process.execPath, args);
    const tspc = "node_modules/ts-patch/bin/tspc.js";

    expect([node("import.mjs"), node("require.cjs")]).toEqual(["4 function\n", "4 function\n"]);
    expect(node("node_modules/typescript/bin/tsc", "-p", "types")).toBe("");
    expect(node("-e", 'eval(require("@babel/core").transformFileSync("src/main.ts").code)')).toBe("big none\n");
    expect(node("--import", "match-syntax/register", "src/main.ts")).toBe("big none\n");
    expect(node(tspc) + node("out/main.js")).toBe("big none\n");

    project.write({ "src/main.ts": PROGRAM.replace(', None => "none"', "") });
    for (const command of [[tspc], ["node_modules/.bin/match-syntax", "check"]]) {
      const { status, stdout } = project.node(command);
      expect(stdout).toMatch(/^src\/main\.ts\(3,29\): error TS62010: .*`None`/);
      expect(status).not.toBe(0);
    }
  },
  600_000,
);

test("the lockfile holds no download address", () => {
  expect(fs.readFileSync(path.join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:/);
});
