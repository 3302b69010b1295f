import { readPackageOptions } from "@match-syntax/compiler";
import type { Settings } from "./settings.js";

/** Changes with any option that applies to the file. While its package.json is faulty, a file has no key. */
export function cacheKeyOf(file: string, { cacheKey }: Settings): string | undefined {
  try {
    return cacheKey + JSON.stringify(readPackageOptions(file).options);
  } catch {
    return undefined; // Compiling reports the fault, if the file needs its options.
  }
}
