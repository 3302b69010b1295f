// The flags of `tsc --build`, which TypeScript's parser of compiler options does not take.
export interface BuildFlags {
  verbose?: true;
  dry?: true;
  force?: true;
  clean?: true;
  stopBuildOnErrors?: true;
}

const SWITCHES = new Map<string, keyof BuildFlags>([
  ["--verbose", "verbose"],
  ["-v", "verbose"],
  ["--dry", "dry"],
  ["-d", "dry"],
  ["--force", "force"],
  ["-f", "force"],
  ["--clean", "clean"],
  ["--stopbuildonerrors", "stopBuildOnErrors"],
]);

export const isBuildFlag = (arg: string): boolean => /^--?(b|build)$/i.test(arg);

/** `build` is `undefined` without `--build`. */
export function splitBuildFlags(args: readonly string[]): { build: BuildFlags | undefined; rest: readonly string[] } {
  if (!args.some(isBuildFlag)) return { build: undefined, rest: args };
  const build: BuildFlags = {};
  const rest: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!;
    const name = SWITCHES.get(arg.toLowerCase());
    if (name) build[name] = true;
    else if (arg === "--builders") index++;
    else if (!isBuildFlag(arg)) rest.push(arg);
  }
  return { build, rest };
}
