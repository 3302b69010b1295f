// Projects that are compiled by the real tspc, or by `match-syntax build`, with each version of TypeScript.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { ROOT, createProject, toolFolder } = require("../support/project");

const CLI = path.join(ROOT, "bin/match-syntax.js");
const PLUGIN = { transform: "match-syntax/ts-patch", transformProgram: true };

const tspc = (patch, typescript) => ({
  typescript,
  command: [path.join(toolFolder(patch), "bin/tspc.js")],
  env: {
    TSP_COMPILER_TS_PATH: toolFolder(typescript),
    // ts-patch's cache cannot be shared by processes that run at the same time.
    TSP_CACHE_DIR: path.join(ROOT, "node_modules/.cache", `${patch}-${process.env.JEST_WORKER_ID}`),
  },
});
const cli = (typescript) => ({ typescript, command: [CLI, "build"] });

const TOOLS = {
  "tspc 3.3 on TypeScript 5.9": tspc("ts-patch", "typescript-5.9"),
  "tspc 3.3 on TypeScript 6": tspc("ts-patch", "typescript"),
  "tspc 4 on TypeScript 6": tspc("ts-patch-4", "typescript"),
  "the CLI on TypeScript 5.9": cli("typescript-5.9"),
  "the CLI on TypeScript 6": cli("typescript"),
  "the CLI on TypeScript 7": cli("typescript-7"),
};

/** One tool for each way that the package drives TypeScript. */
const [, TSPC, , , CLI_6, CLI_7] = Object.keys(TOOLS);

function tsconfig(compilerOptions = {}, rest = {}) {
  const defaults = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    rootDir: ".",
    outDir: "out",
    plugins: [PLUGIN],
  };
  return { compilerOptions: { ...defaults, ...compilerOptions }, ...rest };
}

/** A project with `tsc(...args)`, `cli(...args)` and `watch(...args)`. */
function setUp(toolName, files) {
  const { typescript, command, env } = TOOLS[toolName];
  const project = createProject({ "tsconfig.json": tsconfig(), ...files }, { typescript });
  return {
    ...project,
    tsc: (...args) => project.node([...command, ...args], { env }),
    cli: (...args) => project.node([CLI, ...args]),
    watch: (...args) => watch(project, [...command, ...args, "--watch", "--preserveWatchOutput"], env),
  };
}

/** `file(line): severity code` for each diagnostic in tsc's plain format. */
function brief({ output }) {
  return diagnosticsIn(output).map(({ file, line, severity, code }) => `${file}(${line}): ${severity} ${code}`);
}

function diagnosticsIn(output) {
  return [...output.matchAll(/^(.+)\((\d+),(\d+)\): (error|warning) TS(\d+): (.*(?:\n .*)*)/gm)].map(
    ([, file, line, column, severity, code, message]) => ({
      file,
      line: +line,
      column: +column,
      severity,
      code: +code,
      message,
    }),
  );
}

const watchers = new Set();
afterEach(async () => {
  const running = [...watchers].filter((child) => child.exitCode === null);
  watchers.clear();
  await Promise.all(running.map((child) => child.kill() && once(child, "exit")));
});

function watch(project, args, env) {
  const child = spawn(process.execPath, args, {
    cwd: project.folder,
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
  });
  watchers.add(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

  /**
   * Makes the changes, and waits for a round that reports just `expected`. Where the round before reported the same,
   * `hasEffect` tells the right round from a repeat of that one.
   */
  return async function until(expected, changes = {}, hasEffect = () => true) {
    const start = output.length;
    const deadline = Date.now() + 60_000;
    const isReported = () =>
      output
        .slice(start)
        .split("Watching for file changes.")
        .slice(0, -1)
        .some((round) => brief({ output: round }).join() === expected.join());
    // A watcher may say that it watches a moment before it does, and `--build` takes a file that is written in the
    // same clock tick as its output for built. So the changes are made again now and then.
    for (let tick = 0; !(isReported() && hasEffect()); tick++) {
      if (Date.now() > deadline || child.exitCode !== null)
        throw new Error(`Expected [${expected}], but got:\n${output.slice(start)}`);
      if (tick % 100 === 0) project.write(changes);
      await pause(50);
    }
  };
}

/** A type in one file and a match on it in another. */
const shapes = {
  two: 'export type Shape = { _tag: "Circle"; kind: "Square" } | { _tag: "Square"; kind: "Circle" };',
  three:
    'export type Shape = { _tag: "Circle"; kind: "Square" } | { _tag: "Square"; kind: "Circle" } | { _tag: "Line"; kind: "Line" };',
  match: (from) => `import type { Shape } from "${from}";
export const corners = (shape: Shape) =>
  match (shape) { Circle => 0, Square => 4 };`,
  /** Prints 0 with the default tag, and 4 with the tag `kind`. */
  run: (project, file) =>
    project.node(["-p", `require("./${file}").corners({ _tag: "Circle", kind: "Square" })`]).output.trim(),
};

const UNREACHABLE = `export const sign = (b: boolean) => match (b) {
  true => 1,
  false => -1,
  _ => 0,
};`;

module.exports = { CLI, CLI_6, CLI_7, PLUGIN, TOOLS, TSPC, UNREACHABLE, brief, diagnosticsIn, setUp, shapes, tsconfig };
