import { compile } from "./compile.js";
import { OptionsError } from "./errors/options-error.js";
import { checkOptions } from "./options/check-options.js";
import type { Options } from "./options/options.js";
import { MappedText } from "./text/mapped-text.js";
import type { SourceMap } from "./text/source-map.js";

export interface TransformOptions extends Options {
  /** Its extension says which language the source is in, and its folder which package.json holds the options. */
  filename?: string | undefined;
}

export interface TransformResult {
  /** The source with its patterns as plain code. TypeScript's own syntax and JSX stay. */
  readonly code: string;
  readonly map: SourceMap;
}

/** Throws a `MatchSyntaxError` for a fault in the source. It checks no types, and so no coverage. */
export function transform(source: string, options: TransformOptions = {}): TransformResult {
  const given = checkOptions(options, "the options of transform()", ["filename"]);
  const { filename = "input" } = options;
  if (typeof source !== "string") throw new OptionsError("transform() takes the source as a string.");
  if (typeof filename !== "string") throw new OptionsError('The option "filename" of transform() must be a string.');

  const output =
    compile(source, filename, given) ??
    new MappedText({ filename, text: source }, source, [
      { kind: "copied", generated: 0, original: 0, length: source.length },
    ]);
  let map: SourceMap | undefined;
  return {
    code: output.text,
    // A map costs more than passing over a file without the syntax, so it is made on demand.
    get map(): SourceMap {
      return (map ??= output.toSourceMap());
    },
  };
}
