import path from "node:path";
import type { Options } from "@match-syntax/compiler";
import { buildOrder, isSolution } from "./build-order.js";
import type { Checked, Project } from "./compiler.js";
import { findConfig } from "./find-config.js";
import { loadCompiler } from "./load-compiler.js";
import { sortReports } from "./report.js";

export interface CheckRequest {
  /** Where to look for the tsconfig and for TypeScript. */
  readonly folder: string;
  /** A tsconfig or its folder, relative to `folder`. Default: the nearest tsconfig.json. */
  readonly tsconfig?: string | undefined;
  /** Checked already. They override those of package.json and of the tsconfig's ts-patch entry. */
  readonly options?: Options | undefined;
}

/**
 * Checks a project and those that it references, with the project's own TypeScript, and writes nothing.
 * It blocks, and may be called again after each change. It throws a `SetupError` when it cannot start.
 */
export function checkProject({ folder, tsconfig, options = {} }: CheckRequest): Checked {
  const configFile = findConfig(folder, tsconfig);
  const compiler = loadCompiler([path.dirname(configFile), folder]);
  try {
    return checkAll(buildOrder<Project>(compiler, [configFile], {}), options);
  } finally {
    compiler.close();
  }
}

export function checkAll(projects: readonly Project[], given: Options): Checked {
  const results = projects.map((project) => {
    return isSolution(project) ? { diagnostics: [], inputs: project.configFiles } : project.check(given);
  });
  return {
    diagnostics: sortReports(results.flatMap(({ diagnostics }) => diagnostics)),
    inputs: [...new Set(results.flatMap(({ inputs }) => inputs))],
  };
}
