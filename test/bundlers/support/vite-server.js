const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { stripVTControlCharacters } = require("node:util");
const { eventually } = require("./host.js");

/** Runs the project's own `vite` on loopback while `steps` runs. `steps` gets its URL and a way to read its log. */
async function withViteServer(project, args, steps) {
  const command = [project.path("node_modules/vite/bin/vite.js"), ...args, "--host", "127.0.0.1", "--port", "0"];
  // jest sets NODE_ENV to "test".
  const child = spawn(process.execPath, command, { cwd: project.folder, env: { ...process.env, NODE_ENV: undefined } });
  const exited = once(child, "exit");
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
  const log = () => stripVTControlCharacters(printed);
  try {
    await eventually(() => expect(log()).toMatch(/Local: +http:\S+\n/));
    await steps(/Local: +(\S+)/.exec(log())[1], log);
  } finally {
    child.kill();
    await exited;
  }
}

module.exports = { withViteServer };
