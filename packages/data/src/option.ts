/** A value that may be absent. */
export type Option<T> = { readonly _tag: "Some"; readonly value: T } | { readonly _tag: "None" };

export function Some<T>(value: T): Option<T> {
  return { _tag: "Some", value };
}

export const None: Option<never> = /* @__PURE__ */ Object.freeze({ _tag: "None" });
