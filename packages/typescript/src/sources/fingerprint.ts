import { createHash } from "node:crypto";
import { VERSION } from "@match-syntax/compiler";

/** A cache key for a JSON value. It changes with this package's version too. */
export function fingerprint(value: unknown): string {
  return createHash("sha256").update(VERSION).update(JSON.stringify(value)).digest("hex").slice(0, 24);
}
