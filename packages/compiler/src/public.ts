// The `match-syntax` entry. Whatever is exported here is supported for good.
export { MatchSyntaxError } from "./errors/match-syntax-error.js";
export type { Options } from "./options/options.js";
export { transform, type TransformOptions, type TransformResult } from "./transform.js";
