// The types that the helpers' signatures use, by name and type parameters. They serve as JSDoc typedefs too, so
// their parameters have neither constraints nor defaults.
export const HELPER_TYPES: Readonly<Record<string, string>> = {
  Primitive: `string | number | bigint | boolean | symbol | null | undefined | void`,
  // As wide as `unknown`, but as a constraint it keeps literal types.
  Anything: `Primitive | {}`,
  Items: `readonly unknown[]`,
  Typed: `ArrayBufferView & ArrayLike<number | bigint>`,

  // V, if it is the type of a single value. `Whole` is V again, not distributed.
  "Unit<V, Whole>": `0 extends 1 & V ? never : V extends unknown ? [Whole] extends [V]
    ? V extends string | number | symbol ? ({} extends { [K in V]: 1 } ? never : V)
    : V extends boolean | bigint | null | undefined ? (bigint extends V ? never : V) : never
    : never : never`,
  "Units<L>": `L extends Items ? { [K in keyof L]: Unit<L[K], L[K]> }[number] : never`,

  // A verdict is true when every value of a type passes a test, false when none does, and boolean otherwise.
  "Verdict<T, X>": `X extends { at: infer Path } ? VerdictAt<T, Path, X> : never`,
  "VerdictAt<T, Path, X>": `unknown extends T ? boolean : T extends unknown
    ? Path extends readonly [infer K, ...infer Rest]
      ? (K extends keyof T ? VerdictAt<T[K], Rest, X> : MayHaveOthers<T>)
      : Judge<T, X>
    : never`,
  "Judge<T, X>": `X extends { equals: infer L extends Items } ? (T extends Units<L> ? true : Overlap<T, L[number]>)
    : X extends { typeOf: infer N extends keyof ByTypeof } ? (T extends ByTypeof[N] ? true : Overlap<T, ByTypeof[N]>)
    : X extends { instance: { prototype: infer I } } ? (T extends I ? boolean : I extends T ? boolean : false)
    : X extends { has: infer K extends PropertyKey }
      ? (T extends Primitive ? false : T extends { [P in K]: unknown } ? true
        : K extends keyof T ? boolean : MayHaveOthers<T>)
    : X extends { size: infer N extends Items, open: infer Open } ? HasSize<T, N, Open>
    : X extends { low: infer L, high: infer H, closed: infer C } ? InRange<T, L, H, C>
    : X extends { characters: infer S } ? IsCharacter<T, S>
    : boolean`,
  // As for TypeScript's own `in`, a type that names some properties is taken to name them all.
  "MayHaveOthers<T>": `T extends Primitive ? false : [keyof T] extends [never] ? boolean : false`,
  ByTypeof: `{ string: string, number: number, boolean: boolean, bigint: bigint, symbol: symbol, function: Function,
    nonPrimitive: object, nonNull: {}, array: Items, list: Items | Typed }`,
  "Overlap<T, U>": `U extends unknown ? T extends U ? boolean : U extends T ? boolean
    : T extends Primitive ? (U extends Primitive ? ([T & U] extends [never] ? false : boolean) : false)
    : U extends Primitive ? false : boolean : never`,
  "RuledOut<T, X>": `T extends unknown ? (true extends Verdict<T, X> ? never : T) : never`,
  "Taken<T, X>": `T extends unknown ? (false extends Verdict<T, X> ? never : T) : never`,

  // N is a tuple of the length in question.
  "AtLeast<N>": `N extends Items ? readonly [...{ [K in keyof N]: unknown }, ...unknown[]] : never`,
  "HasSize<T, N, Open>": `N extends Items ? T extends Items
    ? Open extends true ? (T extends AtLeast<N> ? true : boolean)
      : T extends AtLeast<[...N, 0]> ? false : T["length"] extends N["length"] ? true
      : N["length"] extends T["length"] ? boolean : false
    : boolean : never`,

  "InRange<T, Low, High, Closed>": `T extends number | bigint
    ? Both<Low extends null ? true : Not<Less<T, Low>>,
        High extends null ? true : Closed extends true ? Not<Less<High, T>> : Less<T, High>>
    : number extends T ? boolean : bigint extends T ? boolean : false`,
  "Not<B>": `B extends true ? false : true`,
  "Both<A, B>": `A extends true ? B : false`,
  // Numbers are compared by their decimal digits.
  "Less<A, B>": `A extends number | bigint ? B extends number | bigint
    ? (true extends IsVague<\`\${A}\`> | IsVague<\`\${B}\`> ? boolean : SignedLess<\`\${A}\`, \`\${B}\`>)
    : boolean : boolean`,
  "IsVague<S>": `S extends \`\${string}\${"e" | "I"}\${string}\` ? true
    : S extends string ? ({} extends { [K in S]: 1 } ? true : false) : true`,
  "SignedLess<A, B>": `A extends \`-\${infer X}\` ? (B extends \`-\${infer Y}\` ? UnsignedLess<Y, X> : true)
    : B extends \`-\${string}\` ? false : UnsignedLess<A, B>`,
  "UnsignedLess<A, B>": `Width<A> extends Width<B> ? DigitsLess<A, B> : Width<B> extends AtLeast<Width<A>> ? true : false`,
  "Width<S>": `S extends \`\${infer D}\${infer Rest}\` ? (D extends "." ? [] : [0, ...Width<Rest>]) : []`,
  "DigitsLess<A, B>": `B extends \`\${infer Y}\${infer RestB}\` ? A extends \`\${infer X}\${infer RestA}\`
    ? X extends Y ? DigitsLess<RestA, RestB>
      : "0123456789" extends \`\${string}\${X}\${string}\${Y}\${string}\` ? true : false
    : true : false`,
  "IsCharacter<T, S>": `T extends string ? {} extends { [K in T]: 1 } ? boolean
    : S extends \`\${string} \${T} \${string}\` ? (T extends "" | \`\${string} \${string}\` ? boolean : true) : false
    : string extends T ? boolean : false`,

  "Tail<A>": `A extends readonly [] ? never : A extends Items
    ? ("0" extends keyof A ? (A extends readonly [unknown?, ...infer R] ? R : never) : A[number][]) : never`,
  "Init<A>": `A extends readonly [] ? never : A extends readonly [...infer R, unknown] ? R
    : A extends Items ? A[number][] : never`,
  "Slice<A, Front, Back>": `A extends Items
    ? Back extends [0, ...infer B] ? Slice<Init<A>, Front, B>
      : Front extends [0, ...infer F] ? Slice<Tail<A>, F, []> : [...A]
    : A extends { slice(): infer S } ? S : A`,
  "Last<A>": `A extends readonly [] ? never : A extends readonly [...unknown[], infer L] ? L
    : A extends ArrayLike<infer E> ? E : never`,
  // Nothing is assignable to this while A is a type parameter, so the next overload applies.
  "Known<A>": `A extends infer _ ? unknown : never`,
};
