import type { PluginBuild } from "esbuild";
import { TypeChecker, type Verdict } from "../check/type-checker.js";
import { isError, type Problem } from "../core/problem.js";
import type { Settings } from "../core/settings.js";
import { messageOf } from "./message.js";

/** Only errors found on start keep esbuild from writing. It still loads the files, and watches them. */
export function checkOnStart(build: PluginBuild, settings: Settings, root: string): void {
  const checker = new TypeChecker(settings, root);
  let verdict: Verdict;
  let unwatched: string[];

  build.onStart(async () => {
    verdict = await checker.check();
    unwatched = [...verdict.inputs];
    return {
      errors: verdict.problems.filter(isError).map((problem) => messageOf(problem, root)),
      warnings: verdict.problems.filter((problem) => !isError(problem)).map((problem) => messageOf(problem, root)),
    };
  });

  build.onLoad({ filter: /./ }, ({ path }) => {
    const watchFiles = unwatched.splice(0);
    const isRefused = verdict.problems.some((problem) => needsNoTypes(problem) && problem.place?.file === path);
    // Compiling the file would report its error again. An empty CommonJS module satisfies any import.
    return isRefused ? { contents: "module.exports = {};", watchFiles } : { watchFiles };
  });

  build.onDispose(() => checker.close());
}

function needsNoTypes({ code = 0 }: Problem): boolean {
  return code >= 62001 && code <= 62004;
}
