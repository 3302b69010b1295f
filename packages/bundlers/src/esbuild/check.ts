import type { PluginBuild } from "esbuild";
import { TypeChecker, type Verdict } from "../check/type-checker.js";
import { isError } from "../core/problem.js";
import type { Settings } from "../core/settings.js";
import { messageOf } from "./message.js";

/** Only errors found on start keep esbuild from writing. Returns the way to read the current build's verdict. */
export function checkOnStart(build: PluginBuild, settings: Settings, root: string): () => Verdict {
  let verdict: Verdict = { problems: [], inputs: [] };
  if (!settings.check) return () => verdict;

  const checker = new TypeChecker(settings, root);
  build.onStart(async () => {
    verdict = await checker.check();
    return {
      errors: verdict.problems.filter(isError).map((problem) => messageOf(problem, root)),
      warnings: verdict.problems.filter((problem) => !isError(problem)).map((problem) => messageOf(problem, root)),
    };
  });
  build.onDispose(() => checker.close());
  return () => verdict;
}
