// Installs the workspace and builds the package, on a fresh clone or a used one.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

// The install runs the root's `prepare` script, which is the build.
const install = "npx -y pnpm@10.34.10 install --frozen-lockfile --config.confirmModulesPurge=false";
const { status, stdout, stderr } = spawnSync(install, { cwd: root, shell: true, encoding: "utf8" });
if (status !== 0) {
  process.stderr.write(`${stdout}${stderr}\nSet-up failed: ${install}\n`);
  process.exit(1);
}
