import { checkOptions, type Options } from "@match-syntax/compiler";

const PLUGIN = "match-syntax/ts-patch";

/** The keys of a plugin's entry that belong to ts-patch. */
const TS_PATCH_KEYS = ["transform", "transformProgram", "name", "import", "isEsm", "tsConfig", "resolvePathAliases"];

/** Checks an entry of `compilerOptions.plugins`. */
export function optionsOfEntry(entry: unknown): Options {
  return checkOptions(entry, `the "${PLUGIN}" entry of tsconfig.json`, TS_PATCH_KEYS);
}

/** The options that a tsconfig gives the ts-patch plugin, with `overrides` over them. */
export function optionsOfPlugins(plugins: unknown, overrides: Options = {}): Options {
  const entries: ({ transform?: unknown } | null)[] = Array.isArray(plugins) ? plugins : [];
  const listed = optionsOfEntry(entries.find((entry) => entry?.transform === PLUGIN));
  return { ...listed, ...overrides, payloads: { ...listed.payloads, ...overrides.payloads } };
}
