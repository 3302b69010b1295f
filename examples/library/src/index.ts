export { parseRange, satisfies, type Range } from "./range.js";
export { bump, compare, parseVersion, type Result, type Version } from "./version.js";
