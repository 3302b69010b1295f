// TypeScript 7 runs in a process of its own, behind the API of `typescript/sync`.
import { createRequire } from "node:module";
import type * as FileSystem from "typescript-7/fs";
import type * as Sync from "typescript-7/sync";
import { SetupError } from "../project/setup-error.js";

export interface Session {
  readonly version: string;
  readonly sync: typeof Sync;
  readonly fileSystem: typeof FileSystem;
  readonly api: Sync.API;
}

export function startSession(manifest: string): Session {
  const require = createRequire(manifest);
  const { name, version } = require(manifest) as { name: string; version: string };
  try {
    const sync: typeof Sync = require(`${name}/sync`);
    return { version, sync, fileSystem: require(`${name}/fs`), api: new sync.API({ cwd: process.cwd() }) };
  } catch (error) {
    throw new SetupError(`Cannot start TypeScript ${version}; try installing it again. ${(error as Error).message}`);
  }
}
