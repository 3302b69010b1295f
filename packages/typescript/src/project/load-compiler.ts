import { createRequire } from "node:module";
import path from "node:path";
import { loadClassic, type ClassicCompiler } from "../classic/compiler.js";
import { loadNative, type NativeCompiler } from "../native/compiler.js";
import { SetupError } from "./setup-error.js";

const SUPPORTED = "5.9, 6 or 7 (from 7.1)";
const INSTALL = "`npm install --save-dev typescript@latest`";

/** Loads the `typescript` package of the first folder that has one. The caller closes it. */
export function loadCompiler(folders: readonly string[]): ClassicCompiler | NativeCompiler {
  const manifest = folders.map(resolveManifest).find(Boolean);
  if (!manifest) {
    throw new SetupError(`Cannot find the "typescript" package from ${folders[0]}. Install it with ${INSTALL}.`);
  }
  const require = createRequire(manifest);
  const { version, main = "" } = require(manifest) as { version: string; main?: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if ((major === 5 && minor >= 9) || major === 6) return loadClassic(require.resolve(path.join(manifest, "..", main)));
  if (major === 7 && minor >= 1) return loadNative(manifest);
  throw new SetupError(`Found TypeScript ${version}, but ${SUPPORTED} is needed. Install it with ${INSTALL}.`);
}

function resolveManifest(folder: string): string | undefined {
  try {
    return createRequire(path.resolve(folder, "index.js")).resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}
