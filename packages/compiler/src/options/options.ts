export interface Options {
  /** The property that holds a variant's name. Default: `"_tag"`. */
  tag?: string | undefined;
  /** The property that `Name(p)` reads, by variant. Default: `error` for `Err`, `left`, `right`, else `value`. */
  payloads?: Record<string, string> | undefined;
  /** How to report an unreachable arm (62011) and a pattern that cannot fail (62014). Default: `"warn"`. */
  unreachable?: "warn" | "error" | "off" | undefined;
}

export interface ResolvedOptions {
  readonly tag: string;
  readonly payloads: ReadonlyMap<string, string>;
  readonly unreachable: "warn" | "error" | "off";
}

/** Equal for options under which patterns mean the same. */
export function meaningKeyOf({ tag, payloads }: ResolvedOptions): string {
  return JSON.stringify([tag, ...payloads]);
}
