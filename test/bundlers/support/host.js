const { fork } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");

const BUNDLERS = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

let child;

afterAll(async () => {
  if (!child?.connected) return;
  child.disconnect();
  await once(child, "exit");
});

function ask(command, project, bundler, settings) {
  child ??= fork(path.join(__dirname, "child.mjs"), { serialization: "advanced", execArgv: [] });
  child.send({ command, folder: project.folder, bundler, settings });
  return new Promise((resolve, reject) => {
    child.on("message", function listen(message) {
      if ("built" in message) return;
      child.off("message", listen);
      if (message.failure) reject(new Error(message.failure));
      else resolve(structuredClone(message.answer));
    });
  });
}

/** `settings` holds the `entry`, the plugin's `options`, the tool it is `using` for TypeScript, and more `config`. */
function build(bundler, project, settings) {
  return ask("build", project, bundler, settings);
}

/** What a successful build prints when it is run. */
function run(project, { errors, output }) {
  expect(errors).toEqual([]);
  return project.node(["--enable-source-maps", output]).output.trim();
}

async function buildAndRun(bundler, project, settings) {
  return run(project, await build(bundler, project, settings));
}

/** Calls `assert` until it passes. */
async function eventually(assert) {
  for (const deadline = Date.now() + 60_000; ; await sleep(100)) {
    try {
      return await assert();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** `steps` gets all builds so far, and `after`, which saves files and waits for a new build that passes `assert`. */
async function watch(bundler, project, settings, steps) {
  const builds = [];
  const collect = ({ built }) => built && builds.push(built);
  const started = ask("watch", project, bundler, settings);
  child.on("message", collect);
  await started;

  let seen = 0;
  async function after(changes, assert) {
    let polls = 0;
    await eventually(() => {
      // A watcher misses a change made while it is still subscribing, so the files are saved again now and then.
      if (polls++ % 40 === 0) project.write(changes);
      expect(builds.length).toBeGreaterThan(seen);
      assert(builds.at(-1));
    });
    seen = builds.length;
  }

  try {
    await steps(after, builds);
  } finally {
    child.off("message", collect);
    await ask("stop", project);
  }
}

module.exports = { BUNDLERS, build, buildAndRun, eventually, run, watch };
