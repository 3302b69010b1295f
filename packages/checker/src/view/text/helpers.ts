// The functions that do what TypeScript's own narrowing cannot. A view declares only those that it calls.
import type { Dialect } from "./dialect.js";
import { HELPER_TYPES } from "./helper-types.js";

/** Only `any` picks this overload. */
const KEEP_ANY = `(x: { $any: 0 }): x is any[]`;

const HELPERS = {
  probe: [`<T extends Anything>(x: T): { value: T }`],
  tuple: [`<T extends unknown[]>(...items: T): T`],
  /** Gives an array literal a tuple type. */
  fixed: [`<T extends [] | {} | null | undefined | void>(x: T): T`],
  /** A field that its owner may lack. Being an argument makes TypeScript narrow a type parameter by its constraint. */
  absent: [`(owner: never): never`, `(owner: unknown): { v: undefined }`],
  defined: [`<T>(x: T | undefined): T`],
  /** The value of a field with a computed key, which is an error, and so `any`, when the type lacks that key. */
  field: [`<T, V>(owner: T, key: keyof T, value: V): V`, `(owner: unknown, key: unknown, value: unknown): unknown`],
  wait: [`<T>(x: T | PromiseLike<T>): Awaited<T>`, `<T>(x: T): Awaited<T>`],

  /** Unlike `=== null`, this narrows without `strictNullChecks` too. */
  isNull: [`(x: unknown): x is null`],
  array: [KEEP_ANY, `(x: Anything): x is readonly unknown[]`],
  list: [
    KEEP_ANY,
    `<E = never>(x: { BYTES_PER_ELEMENT: E } | Anything):
      x is readonly unknown[] | ([E] extends [never] ? never : ArrayBufferView & ArrayLike<number | bigint>)`,
  ],
  element: [`<A extends Items | Typed, I extends number>(list: A, index: I, x: unknown): x is A[I]`],
  fromEnd: [
    `<A extends Items | Typed, B extends 0[]>(list: A, after: [...B], x: unknown, known: Known<A>):
      x is Last<Slice<A, [], B>>`,
    `<A extends Items | Typed>(list: A, after: unknown, x: unknown, known: unknown): x is A[number]`,
  ],
  rest: [
    `<A extends Items | Typed, F extends 0[], B extends 0[]>(list: A, front: [...F], back: [...B], known: Known<A>):
      Slice<A, F, B>`,
    `<R extends unknown[]>(list: readonly [unknown, ...R], front: [0], back: [], known: unknown): R`,
    `<A extends Items>(list: A, front: unknown, back: unknown, known: unknown): A[number][]`,
    `<S>(list: { slice(): S }, front: unknown, back: unknown, known: unknown): S`,
  ],

  mayBeOneOf: [`<const L extends Items>(x: unknown, values: L): x is L[number]`],
  isOneOf: [`<const L extends Items>(x: unknown, values: L): x is Units<L>`],
  // These two serve for their false branch, which only removes members of a union and so names no helper type.
  cannot: [`<T, const X>(x: T, test: X): x is [T] extends [RuledOut<T, X>] ? never : RuledOut<T, X>`],
  must: [`<T, const X extends Items>(x: T, tests: X): x is Taken<T, X[number]>`],
  /** Ends a path of the flow analysis, for all references, when nothing is left of `x` on it. */
  dead: [`(x: never): never`, `(x: unknown): void`],
} satisfies Record<string, string[]>;

export type HelperName = keyof typeof HELPERS;

const oneLine = (text: string): string => text.replace(/\s+/g, " ");
const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];

const ALIASES = new Map(
  Object.entries(HELPER_TYPES).map(([head, type]) => {
    const [name, ...parameters] = wordsOf(head);
    return [name!, { parameters, type: oneLine(type) }];
  }),
);

/**
 * Statements for a block. Its types stay inside it and its `var`s reach the whole file, yet TypeScript writes
 * neither to a declaration file, even for a script.
 */
export function declareHelpers(names: Iterable<HelperName>, prefix: string, dialect: Dialect): string {
  const variables: string[] = [];
  const words = new Set<string>();
  for (const name of names) {
    const type = oneLine(`{ ${HELPERS[name].join("; ")} }`);
    variables.push(dialect.variable(prefix + name, type));
    for (const word of wordsOf(type)) words.add(word);
  }
  const aliases: string[] = [];
  for (const word of words) {
    const alias = ALIASES.get(word);
    if (!alias) continue;
    aliases.push(dialect.alias(word, alias.parameters, alias.type));
    for (const used of wordsOf(alias.type)) words.add(used);
  }
  return [...aliases, ...variables].map((statement) => `\n${statement}`).join("");
}
