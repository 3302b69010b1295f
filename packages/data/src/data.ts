// The `match-syntax/data` entry. Patterns need none of it: any object with a tag is a variant.
export { None, Some, type Option } from "./option.js";
export { Err, Ok, type Result } from "./result.js";
export { variants } from "./variants.js";
