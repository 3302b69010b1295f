import { TypeChecker, type Verdict } from "../check/type-checker.js";
import { cacheKeyOf } from "../core/cache-key.js";
import { describe, isError } from "../core/problem.js";
import { SCRIPT_ID, type Settings } from "../core/settings.js";

/** The part of the argument of `configureVitest` that is used here. */
export interface VitestContext {
  readonly project: { readonly config: { readonly root: string } };
  readonly vitest: {
    readonly config: { readonly reporters: object[]; readonly coverage: { readonly enabled: boolean } };
    readonly logger: { error(text: string): void };
    onClose(callback: () => void): void;
  };
  experimental_defineCacheKeyGenerator?(generator: (module: { id: string }) => string | false | undefined): void;
}

export function configureVitest(context: VitestContext, settings: Settings): void {
  context.experimental_defineCacheKeyGenerator?.(({ id }) => {
    const file = SCRIPT_ID.exec(id)?.[0];
    // `false` keeps a module out of the cache.
    return file && settings.compiles(file) ? (cacheKeyOf(file, settings) ?? false) : undefined;
  });
  if (settings.check) checkEachRun(context, settings);
}

/** The check runs beside the tests, and its errors fail the run. */
function checkEachRun({ project, vitest }: VitestContext, settings: Settings): void {
  const checker = new TypeChecker(settings, project.config.root);
  let verdict: Promise<Verdict> | undefined;
  vitest.config.reporters.push({
    onTestRunStart() {
      verdict = checker.check();
    },
    async onTestRunEnd() {
      const problems = (await verdict)?.problems ?? [];
      for (const problem of problems) vitest.logger.error(`${describe(problem)}\n`);
      if (problems.some(isError)) process.exitCode = 1;
    },
  });
  vitest.onClose(() => checker.close());
}
