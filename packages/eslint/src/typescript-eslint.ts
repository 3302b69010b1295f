// All that the plugin knows of typescript-eslint. A processor sees no configuration, so this looks at the modules
// that the user's configuration has loaded, and loads none itself.

interface System {
  readFile(path: string, encoding?: string): string | undefined;
}

type Rules = Record<string, { meta?: { docs?: { requiresTypeChecking?: boolean } } } | undefined>;

const RULES_MODULE = /[\\/]@typescript-eslint[\\/]eslint-plugin[\\/]dist[\\/]rules[\\/]index\.js$/;
const TYPESCRIPT_MODULE = /[\\/]lib[\\/]typescript\.js$/;
const DEPENDENCY_OR_DATA = /[\\/]node_modules[\\/]|\.json$/;

/** These use types, but judge a function's shape or a name's declaration, which only the plain view keeps. */
const RULES_OF_SHAPE = new Set(["consistent-return", "naming-convention", "require-await"]);

let rules: Rules | undefined;
const intercepted = new WeakSet<System>();

function loadedModules<Exports>(path: RegExp): Exports[] {
  return Object.keys(require.cache)
    .filter((file) => path.test(file))
    .map((file) => require.cache[file]!.exports);
}

export function hasTypedRules(): boolean {
  rules ??= loadedModules<Rules>(RULES_MODULE)[0];
  return rules !== undefined;
}

/** The plugin may go by any name. A rule without one is ESLint's own. */
export function needsTypes(ruleId: string): boolean {
  const name = /\/([^/]+)$/.exec(ruleId)?.[1];
  return !!name && !RULES_OF_SHAPE.has(name) && rules?.[name]?.meta?.docs?.requiresTypeChecking === true;
}

/**
 * TypeScript reads imported files itself, and typescript-eslint has no option for how. Its hosts take `readFile` from
 * `ts.sys` when the first file is parsed, which is after this.
 */
export function interceptProjectReads(transform: (text: string, filename: string) => string): void {
  for (const { sys } of loadedModules<{ sys?: System }>(TYPESCRIPT_MODULE)) {
    if (!sys || intercepted.has(sys)) continue;
    intercepted.add(sys);
    const { readFile } = sys;
    sys.readFile = (path, encoding) => {
      const text = readFile(path, encoding);
      return text === undefined || DEPENDENCY_OR_DATA.test(path) ? text : transform(text, path);
    };
  }
}
