import { TypeChecker, type Verdict } from "../check/type-checker.js";
import { isError } from "../core/problem.js";
import type { Settings } from "../core/settings.js";
import { errorOf, logOf, type Log } from "./log.js";
import { wrongOrder, type Failure, type ListedPlugin } from "./order.js";

interface Context {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  getWatchFiles?(): string[];
  warn(log: Log): void;
  error(log: Log): never;
}

export interface BuildHooks {
  buildStart(options: { cwd?: string; plugins?: readonly ListedPlugin[] }): void;
  buildEnd(this: Context, failure?: Failure): Promise<void>;
  closeWatcher(): void;
}

/** The type check runs while the bundler reads the modules, and fails the build before anything is written. */
export function buildHooks(settings: Settings, root?: string, warningOf = logOf): BuildHooks {
  let checker: TypeChecker | undefined;
  let verdict: Promise<Verdict> | undefined;
  let listed: readonly ListedPlugin[] = [];
  return {
    buildStart({ cwd = process.cwd(), plugins = [] }) {
      listed = plugins;
      if (!settings.check) return;
      checker ??= new TypeChecker(settings, root ?? cwd);
      verdict = checker.check();
    },
    async buildEnd(failure) {
      if (!this.meta.watchMode) checker?.close();
      const advice = failure && wrongOrder(failure, listed);
      if (advice) this.error(advice);
      if (!verdict || failure) return;
      const { problems, inputs } = await verdict;
      for (const file of inputs) this.addWatchFile(file);
      for (const problem of problems) if (!isError(problem)) this.warn(warningOf(problem));
      const errors = problems.filter(isError);
      // After a failure in this hook, Rollup watches only the files that the error lists.
      if (errors.length > 0) this.error(Object.assign(errorOf(errors), { watchFiles: this.getWatchFiles?.() }));
    },
    closeWatcher: () => checker?.close(),
  };
}
