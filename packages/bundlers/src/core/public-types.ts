import type { Options } from "@match-syntax/compiler";

/** Globs, relative to the working directory, or regular expressions. They are tested against absolute paths. */
export type FilterPattern = string | RegExp | readonly (string | RegExp)[] | null;

export interface PluginOptions extends Options {
  /** The files to compile. With neither `include` nor `exclude`, all but those under `node_modules`. */
  include?: FilterPattern | undefined;
  /** The files to leave alone, even if `include` names them. */
  exclude?: FilterPattern | undefined;
  /** Type-checks the project too, so that a missing case fails the build. A string names the tsconfig to use. */
  check?: boolean | string | undefined;
}

// Each plugin is typed by the least that its bundler asks for, so that it fits whichever version is installed.

export interface RollupPlugin {
  name: string;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: object): void;
}
