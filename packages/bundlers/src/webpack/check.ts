import path from "node:path";
import type { Compilation, Compiler } from "webpack";
import { TypeChecker, type Verdict } from "../check/type-checker.js";
import { describe, isError } from "../core/problem.js";
import { PLUGIN_NAME, type Settings } from "../core/settings.js";

export function checkEachCompilation(compiler: Compiler, settings: Settings): void {
  const checker = new TypeChecker(settings, compiler.context);
  let verdict: Promise<Verdict>;
  let inputs: readonly string[] = [];
  /** Under a dev server, a verdict that waits for a compilation to carry it. */
  let unreported: Verdict | undefined;

  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, () => {
    if (compiler.modifiedFiles?.size || compiler.removedFiles?.size) unreported = undefined;
    if (!unreported) verdict = checker.check();
  });

  compiler.hooks.afterCompile.tapPromise(PLUGIN_NAME, async (compilation) => {
    if (compilation.compiler !== compiler) return;
    if (unreported || !isServing(compiler)) {
      inputs = report(await verdict, compilation).inputs;
      unreported = undefined;
    } else {
      void reportLater(verdict);
    }
    compilation.fileDependencies.addAll(inputs);
  });

  /** The page reloads at once. What the check finds comes in a second compilation, which rebuilds nothing. */
  async function reportLater(awaited: Promise<Verdict>): Promise<void> {
    const found = await awaited;
    const isNews = found.problems.length > 0 || found.inputs.join() !== inputs.join();
    if (awaited !== verdict || !isNews) return;
    unreported = found;
    compiler.watching?.invalidate();
  }

  compiler.hooks.done.tap(PLUGIN_NAME, () => compiler.watchMode || checker.close());
  compiler.hooks.watchClose.tap(PLUGIN_NAME, () => checker.close());
}

/** Each dev server sets its variable when it is loaded. */
function isServing({ watchMode }: Compiler): boolean {
  return watchMode && Boolean(process.env.WEBPACK_SERVE || process.env.RSPACK_SERVE);
}

function report(verdict: Verdict, compilation: Compilation): Verdict {
  const { context, webpack } = compilation.compiler;
  const reported = compilation.errors.map(({ message }) => message).join();
  for (const problem of verdict.problems) {
    const message = describe(problem);
    // The loader has reported the errors that need no types.
    if (reported.includes(message.split("\n")[0]!)) continue;
    const error = Object.assign(new webpack.WebpackError(message), { hideStack: true, stack: "" });
    if (problem.place) error.file = `./${path.relative(context, problem.place.file).replaceAll("\\", "/")}`;
    (isError(problem) ? compilation.errors : compilation.warnings).push(error);
  }
  return verdict;
}
