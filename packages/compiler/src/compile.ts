import { lower } from "./lower/lower.js";
import type { Options } from "./options/options.js";
import { resolveOptions } from "./options/resolve-options.js";
import { parse, type ParseSettings } from "./parse/parse.js";
import type { MappedText } from "./text/mapped-text.js";

/** The runtime view of a file, or nothing if it does not use the syntax. `options` are checked already. */
export function compile(
  text: string,
  filename: string,
  options: Options,
  settings?: ParseSettings,
): MappedText | undefined {
  const file = parse(text, filename, settings);
  if (!file) return undefined;
  const lowered = lower(file, resolveOptions(file, options));
  if (file.complaints[0]) throw file.complaints[0];
  return lowered;
}
