// Throw-away projects, outside the checkout, that use the built package and the real tools.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "../..");
const folders = [];

afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** The folder of a package that test/package.json names. */
function toolFolder(name) {
  return fs.realpathSync(path.join(ROOT, "test/node_modules", name));
}

/**
 * `files` maps paths to text, buffers or JSON values.
 * `tools` maps package names to the tests' dependencies to link there, such as `{ typescript: "typescript-5.9" }`.
 */
function createProject(files = {}, tools = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "match-syntax-")));
  folders.push(folder);
  const project = {
    folder,
    path: (file) => path.join(folder, file),
    read: (file) => fs.readFileSync(project.path(file), "utf8"),
    exists: (file) => fs.existsSync(project.path(file)),
    write(changes) {
      for (const [file, content] of Object.entries(changes)) {
        const isText = typeof content === "string" || Buffer.isBuffer(content);
        fs.mkdirSync(path.dirname(project.path(file)), { recursive: true });
        fs.writeFileSync(project.path(file), isText ? content : JSON.stringify(content, null, 2));
      }
    },
    run(command, args, { env, ...options } = {}) {
      const { status, stdout, stderr } = spawnSync(command, args, {
        cwd: folder,
        encoding: "utf8",
        timeout: 170_000,
        // Under either variable, tools colour their output.
        env: { ...process.env, FORCE_COLOR: undefined, CI: undefined, ...env },
        ...options,
      });
      return { status, stdout, stderr, output: stdout + stderr };
    },
    node: (args, options) => project.run(process.execPath, args, options),
  };
  project.write({ "package.json": { private: true }, ...files });
  for (const [name, tool] of Object.entries({ "match-syntax": "match-syntax", ...tools })) {
    if (!tool) continue;
    const link = project.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(toolFolder(tool), link, "junction");
  }
  return project;
}

module.exports = { ROOT, createProject, toolFolder };
