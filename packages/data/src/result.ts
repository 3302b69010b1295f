/** The outcome of something that may fail. */
export type Result<T, E> = { readonly _tag: "Ok"; readonly value: T } | { readonly _tag: "Err"; readonly error: E };

export function Ok<T, E = never>(value: T): Result<T, E> {
  return { _tag: "Ok", value };
}

export function Err<E, T = never>(error: E): Result<T, E> {
  return { _tag: "Err", error };
}
