// The `match-syntax/babel` entry.
import { checkOptions, type Options } from "@match-syntax/compiler";
import { cacheKey, trackPackageOptions } from "./caching.js";
import { asBabelError } from "./errors.js";
import type { Api, LoadedConfig, ParserOptions, Plugin } from "./host.js";
import { parseFile } from "./parse-file.js";

/** Babel shows a file's config to `manipulateOptions` alone. The parser's options, made anew for each file, carry it on. */
const configs = new WeakMap<ParserOptions, LoadedConfig>();

/** List it in a Babel config: `"plugins": ["match-syntax/babel"]`. */
export default function matchSyntax(api: object, given: Options, dirname: string): object {
  (api as Api).assertVersion("^7.0.0 || ^8.0.0");
  const options = checkOptions(given, "the Babel plugin's options");
  trackPackageOptions(api as Api, dirname);

  return {
    name: "match-syntax",
    manipulateOptions(config, parserOptions) {
      configs.set(parserOptions, config);
    },
    parserOverride(text, parserOptions, parse) {
      const config = configs.get(parserOptions);
      // Only one plugin may parse a file, and a preset may have listed this one a second time.
      if (!config || !configs.delete(parserOptions)) return undefined;
      const filename = config.filename ?? parserOptions.sourceFileName ?? "unknown";
      try {
        return parseFile({ filename, text }, options, { config, options: parserOptions, parse });
      } catch (error) {
        throw asBabelError(error, parserOptions);
      }
    },
  } satisfies Plugin;
}

Object.defineProperty(matchSyntax, "toJSON", { value: cacheKey });
