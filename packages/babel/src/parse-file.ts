import { lower, parse, resolveOptions, type Options, type SourceFile } from "@match-syntax/compiler";
import { pluginsOf, type Host, type ParserOptions, type Tree } from "./host.js";
import { isMeasuringCoverage, parseForCoverage } from "./jest/coverage.js";
import { isWritingSnapshots, listMatcherCalls } from "./jest/inline-snapshots.js";
import { admitHelpersToMockFactories } from "./jest/mock-factories.js";
import { parseLowered } from "./parse-lowered.js";

/** `for (const x! of xs)`, the one new form that Babel accepts although TypeScript does not. */
const MAY_BE_NON_NULL_LOOP = /!\s*(of\b|\/[*/])/;

/** Returns nothing when the file is for Babel, or for another plugin, to parse. */
export function parseFile(source: SourceFile, given: Options, host: Host): Tree | undefined {
  const ordinary = hasOtherParser(host) ? undefined : parseAsOrdinaryCode(source.text, host);
  if (ordinary) return ordinary;

  const file = parse(source.text, source.filename, { plugins: host.options.plugins });
  if (!file) return undefined;
  if (file.complaints[0] && !isLenient(host.options)) throw file.complaints[0];
  if (isWritingSnapshots(file)) return listMatcherCalls(file);

  const options = resolveOptions(file, given);
  const lowered = lower(file, options);
  // This parse comes first under coverage too, so that errors are reported against the user's own text.
  let tree = parseLowered(lowered, host);
  if (isMeasuringCoverage(host.config)) tree = parseForCoverage(file, options, host);
  admitHelpersToMockFactories(tree, file.text);
  return tree;
}

function hasOtherParser({ config }: Host): boolean {
  return pluginsOf(config).some(({ key, parserOverride }) => parserOverride && key !== "match-syntax");
}

/**
 * Every new form is an error in strict mode, so a file that Babel accepts there has none, and has cost nothing extra.
 * Strict mode only adds errors: the tree is the one that Babel would have made.
 */
function parseAsOrdinaryCode(text: string, host: Host): Tree | undefined {
  if (MAY_BE_NON_NULL_LOOP.test(text)) return undefined;
  try {
    return host.parse(text, { ...host.options, strictMode: true, errorRecovery: false });
  } catch {
    return undefined;
  }
}

/** Such a host accepts code that the compiler complains of, and judges the lowered text for itself. */
function isLenient(options: ParserOptions): boolean {
  return Object.entries(options).some(([name, value]) => value && /^(allow|errorRecovery)/.test(name));
}
