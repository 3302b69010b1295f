const { VERSIONS } = require("./support/checker.js");
const { checkMatches, parseTable, verdictOf } = require("./support/verdicts.js");

const files = {
  "other.ts": `
    export type Far = { _tag: "Near" } | { _tag: "Away"; miles: number };
    export enum Size { Small, Large }`,
  "ambient.d.ts": `
    export declare enum Mode { On, Off }
    export declare class Base { id: number }
    export declare class Derived extends Base { extra: boolean }`,
};

const prelude = `// Offsets past these characters must still be right: é 😀
import type { Far } from "./other.js";
import { Size as Renamed } from "./other.js";
import * as lib from "./ambient.js";
type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
type Result<T, E> = { _tag: "Ok"; value: T } | { _tag: "Err"; error: E };
type Shape = { kind: "circle"; r: number } | { kind: "square"; side: number };
type Message = { _tag: "Quit" } | { _tag: "Move"; x: number } | { _tag: "Rgb"; value: [boolean, boolean, boolean] };
type List = { _tag: "Nil" } | { _tag: "Cons"; head: number; tail: List };
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Endless<T> = { item: T; next: Endless<[T]> };
type Brand<T> = T & { readonly __brand: "brand" };
interface NonEmpty<T> extends Array<T> { 0: T }
enum Color { Red, Green, Blue }
enum Word { Yes = "yes", No = "no", "Not sure" = "?" }
const enum Fixed { A = 1, B = 2 }
enum One { Only }
enum Twice { A = 1, B = 1 }
enum Computed { A = "a".length, B = "bb".length }
declare const UP: unique symbol, DOWN: unique symbol, quiet: unique symbol;
declare const config: { limit: number; mode: "a" | "b"; key: string; make: new () => Dog };
const MIN = 1, MAX = 3, BIG = 5n, KEY = "on";
class Animal { name = "" }
class Dog extends Animal { barks = true }
class Puppy extends Dog { age = 0 }
class Cat extends Animal { purrs = true }
class Twin { name = ""; barks = true }
interface DogLike extends Dog {}
class Box<T> { constructor(public item: T) {} }
class Even { n = 0; static [Symbol.hasInstance]() { return false } }
class Left {} class Right {}
class Tagged { readonly _tag = "Tagged" }
namespace geo { export class Point { x = 0 } export class Line { length = 0 } }`;

const TABLES = {
  "tagged unions": `
    Option<number> :: Some(_); None :: ok
    Option<number> :: :: missing None; Some(_)
    Option<number> :: _ if s0 :: missing None; Some(_)
    Option<Result<1, 2>> :: Some(Ok(_)) :: missing None; Some(Err(_))
    Option<boolean> :: Some(true); None; Some(false); Some(_) :: dead Some(_)
    Option<boolean> :: Some(x) if x; Some(true); _ :: ok
    Message :: Quit :: missing Move { .. }; Rgb(_)
    Message :: Quit; Move; Rgb(true, ..) :: missing Rgb(false, _, _)
    Message :: Quit; Move { x: 0 }; Rgb(..) :: missing Move { .. }
    Message :: Rgb(_, _); _ :: never (_, _)
    Message :: Move { y }; Quit(_); _ :: never y & never Quit(_)
    Option<1> :: { _tag: "Some" } :: missing { _tag: "None" }
    { _tag: "Only"; value: boolean } :: Only(true) :: missing Only(false)
    { _tag: "Only" } :: Only; _ :: dead _
    { _tag: "A" | "B" } | { _tag: "C" } :: C :: missing A; B
    { _tag: "A" } | { _tag: "low" } | { _tag: "UP" } | { _tag: "a-b" } | { _tag: "null" } :: A :: missing UP(); low(); { _tag: "a-b" }; { _tag: "null" }
    { _tag: string } :: Any :: missing _
    Option<1> | undefined :: Some(_); None :: missing undefined
    Far :: Near :: missing Away { .. }
    List :: Nil; Cons { tail: Nil }; Cons { tail: Cons { tail } } :: ok
    List :: Nil; Cons { tail: Cons { tail: Nil } } :: missing Cons { tail: Cons { tail: Cons { .. } } }; Cons { tail: Nil }
    Endless<boolean> :: { next: { item: [true] } } :: missing { next: { item: [false] } }
    Json :: null; is boolean; is number; is string; [..]; { .. } :: ok`,
  "other unions of objects": `
    Shape :: { kind: "circle" } :: missing { kind: "square" }
    Shape :: { r } :: missing { kind: "square" }
    Shape :: { side, kind: "circle" }; _ :: never side
    Shape :: { kind: "circle", kind }; { kind: "square" } :: ok
    { k: "x"; v: 1 } | { k: "y"; v: 2 } :: { k: "x", v: 1 }; { v: 2 } :: ok
    { k: "x"; v: 1 } | { k: "y"; v: 2 } :: { k: "x", v: 1 | 2 }; _ :: never 2
    { a: 1; b: 1 } | { a: 1; b: 2 } | { a: 2; b: 1 } :: { a: 1, b: 1 }; { a: 2 } :: missing { a: 1, b: 2 }
    { ok: true; data: 1 } | { ok: false } :: { ok: true } :: missing { ok: false }
    { data: string } | { error: string } :: { data }; { error } :: ok
    { data: string } | { error: string } :: { data } :: missing { error: _ }
    { data: string } | { error: string } :: { data: undefined }; { data } :: ok
    { a: string; b: string } | { a: string } :: { b } :: missing { b: undefined }
    { v: string } | { v: number } :: { v: is string } :: missing { v: is number }
    { data: string; error: null } | { data: null; error: string } :: { data }; { error } :: dead { error }
    { data: string; error: null } | { data: null; error: string } :: { data! }; { error! } :: ok
    string | { search: string } :: { search } :: missing is string
    string | number :: { length }; _ :: never { length }`,
  "literals, enums and symbols": `
    boolean :: true :: missing false
    boolean :: true | false | true :: dead true
    boolean :: true | true if s0; _ :: dead true
    [boolean, boolean] :: (x, true) | (x, true) if x; _ :: ok
    "a" | "b" | 1 | 2n | null | undefined :: "a"; null :: missing "b"; 1; 2n; undefined
    -1n | -1 | 0 :: -1n; -0 :: missing -1
    void | null :: undefined; null :: ok
    string :: "a"; "b" :: missing _
    string :: "a"; is string; "b" :: dead "b"
    string | null :: _! :: missing null
    string :: x!; _ :: dead _
    string :: undefined; _ :: never undefined
    Color :: Color.Red :: missing Color.Blue; Color.Green
    Color :: 0; 1..=2 :: ok
    Color :: 7; _ :: never 7
    Word :: "yes" :: missing "?"; Word.No
    Fixed :: Fixed.A :: missing Fixed.B
    One | null :: null :: missing One.Only
    Twice :: Twice.A; Twice.B :: dead Twice.B
    Computed :: Computed.A; Computed.B :: ok
    Computed :: Computed.A; 2 :: missing Computed.B
    lib.Mode :: lib.Mode.On :: missing lib.Mode.Off
    Renamed :: Renamed.Small :: missing Renamed.Large
    typeof UP | typeof DOWN :: UP :: missing DOWN
    typeof UP | typeof quiet :: UP :: missing is symbol
    symbol :: UP; UP; is symbol :: dead UP
    typeof UP :: DOWN; _ :: never DOWN
    \`id-\${number}\` :: "id-1"; "other"; _ :: never "other"
    \`\${"a" | "b"}!\` :: "a!" :: missing "b!"
    Uppercase<string> :: 'A'..='Z'; 'a'..='z'; _ :: never 'a'..='z'
    Brand<string> :: "a"; is string :: ok
    Brand<"a" | "b"> :: "a" :: missing "b"
    Brand<number> :: { .. }; _ :: never { .. }
    "a" | (string & {}) :: "a" :: missing is string`,
  constants: `
    1 | 3 :: MIN; MAX :: ok
    1 | 3 :: config.limit; MAX :: missing 1
    number :: config.limit; 1; _; config.limit :: dead config.limit
    "a" | "b" :: config.mode :: missing "a"; "b"
    "c" | "d" :: config.mode; _ :: never config.mode
    1 | 2 | 3 | 4 :: MIN..=MAX :: missing 4
    1 | 2 :: MIN..config.limit; 2 :: missing 1
    bigint :: ..BIG; BIG.. :: ok
    { on: boolean } :: { [KEY]: true } :: missing { [KEY]: false }
    { [UP]: boolean } :: { [UP]: true } :: missing { [UP]: false }
    Record<string, 1> :: { [config.key]: 1 } :: missing _`,
  ranges: `
    number :: ..0; 0.. :: missing NaN
    number :: ..0; 0..; NaN; _ :: dead _
    number :: ..=0; 1..; NaN :: missing 0..1
    number :: ..0; 0..Infinity; NaN :: missing Infinity
    number :: 0..=5 :: missing ..0; 5..; NaN
    number :: 1; 2 :: missing _
    number :: 1..=5; 2.5; 5..6; 1..6; _ :: dead 2.5 & dead 1..6
    number :: 1..5; 5; _ :: ok
    number | string :: ..0; 0..; NaN :: missing is string
    bigint :: ..=0n; 1n.. :: ok
    bigint :: ..0n; 1n..5n; 9n.. :: missing 0n; 5n..=8n
    bigint :: 1..=2; _ :: never 1..=2
    "a" | "m" | "z" | "mm" :: 'a'..='m' :: missing "mm"; "z"
    string :: 'a'..='m'; 'n'..='z'; 'f'..='s'; "q"; "qq"; _ :: dead 'f'..='s' & dead "q"
    "😀" :: '😀'..='😏' :: ok
    number , boolean :: (0..=5, true); (..0 | 5.. | NaN, _) :: missing (0..5, false)`,
  properties: `
    { name?: string } :: { name } :: missing { name: undefined }
    { name?: string } :: { name: undefined }; { name } :: ok
    { name?: string } :: { name? } :: ok
    { name?: string } :: { name = "" } :: ok
    { on?: boolean } :: { on?: true } :: missing { on: false }
    { a: 1 | 2 | null; b: boolean } :: { a!, b: true } :: missing { a: _!, b: false }; { a: null }
    { on?: boolean } :: { on?: 1 }; _ :: never 1
    { on: boolean } :: { of? } :: never of
    { on: boolean | undefined } :: { on }; _ :: dead _
    { "a-b": boolean; 0: boolean } :: { "a-b": true }; { 0: true } :: missing { "a-b": false, 0: false }
    { __proto__: boolean } :: { __proto__: true } :: missing { __proto__: false }
    Record<string, boolean> :: { a: true }; { a: false } :: missing { a: undefined }
    Record<number, 1> :: { 0: 1 }; { a: 1 }; _ :: never a
    Record<\`on\${string}\`, 1> :: { onClick }; { click }; _ :: never click
    Record<"a" | "b", boolean> :: { a: true }; { b: true } :: missing { a: false, b: false }
    Partial<{ a: true }> :: { a: true } :: missing { a: undefined }
    Extract<Shape, { r: number }> :: { kind: "circle" } :: ok
    Shape & { id: number } :: { kind: "circle", id } :: missing { kind: "square" }
    Shape & { kind: "circle" } :: { kind: "circle" } :: ok
    (() => void) | { a: 1 } :: { a: 1 } :: missing is function
    (() => void) :: { name, length: 0 }; is object; _ :: never is object`,
  "arrays and tuples": `
    number[] :: []; [_, ..] :: ok
    readonly number[] :: [_, _] :: missing []; [_, _, _, ..]; [_]
    boolean[] :: []; [true, ..]; [.., false] :: missing [false, .., true]
    boolean[] :: [..]; [] :: dead []
    number[] :: is Array :: ok
    Uint8Array :: []; [1, ..]; [_, ..] :: ok
    Uint8Array | number[] :: is Array; is Uint8Array :: ok
    Uint8Array :: ["a"]; _ :: never "a"
    string :: []; _ :: never []
    [1, 2?] :: [_] :: missing [_, _]
    [1, 2] :: [_]; _ :: never [_]
    [1, ...boolean[], 2] :: [_, _]; [_, true, ..]; [_, false, .., 2] :: ok
    [...boolean[], "end"] :: ["end"]; [true, ..]; [false, ..] :: ok
    readonly [1] | [] :: [1] :: missing []
    ["add", number] | ["neg"] | ["sub", number] :: ["add", _]; ["neg"] :: missing ["sub", _]
    [boolean] | undefined[] | [Color] :: [Color.Red]; []; [_, _, ..] :: missing [Color.Blue]; [Color.Green]; [false]; [true]; [undefined]
    [boolean] :: (true,) :: missing (false,)
    NonEmpty<1> :: [_, ..] :: ok
    Brand<[boolean]> :: [true] :: missing [false]
    RegExpExecArray | null :: [_, ..]; null :: ok
    number[] :: { length: 0 }; [_, ..] :: ok
    number[] :: { length: ..100 }; { length: 100.. }; [] :: dead []
    boolean[] :: []; { 0: true }; [false, ..] :: ok
    boolean , boolean :: (true, _); (_, true) :: missing (false, false)
    boolean , boolean :: :: missing (_, _)
    Iterable<number> :: [x]; _ :: ok
    { length: number } :: { length }; is string :: ok
    Record<string, unknown> :: [x]; _ :: ok
    { size: number } :: [x]; _ :: never [x]`,
  classes: `
    Dog | Cat :: is Dog; is Cat :: ok
    Dog | Cat :: is Dog :: missing is Cat
    Dog | Cat :: is Animal :: ok
    Dog | Cat :: is Dog; is Cat; _ :: ok
    Animal :: is Dog; is Cat :: missing is Animal
    Animal :: is Dog; is Puppy; _ :: dead is Puppy
    Animal :: is Puppy { age: 0 }; is Dog { barks }; is Animal :: ok
    Dog :: is Dog { barks: true } :: missing is Dog { barks: false }
    Dog :: is Cat; _ :: never is Cat
    Dog | Twin :: is Dog :: missing is Twin
    Dog :: is Twin; is Dog :: ok
    DogLike :: is Dog :: missing _
    { name: string; barks: boolean } :: is Dog :: missing _
    Left | Right :: is Left; is Right :: ok
    Box<boolean> :: is Box { item: true }; is Box { item: false } :: ok
    Readonly<Date> | string :: is Date; is string :: ok
    geo.Point | geo.Line :: is geo.Point :: missing is geo.Line
    lib.Derived :: is lib.Base :: ok
    Tagged | Option<1> :: Some(_); None :: missing Tagged
    TypeError | RangeError :: is Error :: ok
    Error :: is TypeError; is RangeError; is TypeError; _ :: dead is TypeError
    { code: string } :: is Error; _ :: ok
    Option<1> :: is Date; _ :: never is Date
    number :: is Date; _ :: never is Date
    Dog :: is config.make :: missing _
    Even :: is Even :: missing _
    typeof Dog :: is Dog; _ :: never is Dog
    unknown :: is Error { mesage }; _ :: never mesage`,
  "wide and empty types": `
    unknown :: is string; { a: 1 }; [] :: missing _
    unknown :: _! :: missing null; undefined
    unknown :: null | undefined; _! :: ok
    unknown :: { .. }; [..]; _ :: dead [..]
    unknown :: is object; is function; is Date; _ :: dead is Date
    any :: Some(1); 1; [x]; _ :: ok
    any :: true; false :: missing _
    {} :: { .. } :: missing _
    {} :: null; _ :: never null
    object :: { .. } :: ok
    object :: is object :: missing _
    object :: is string; _ :: never is string
    never :: :: ok
    never :: _ :: dead _
    Result<1, never> :: Ok(_) :: ok
    Result<1, never> :: Ok(_); Err(_) :: dead Err(_)
    Option<Result<never, never>> :: None :: ok
    never[] :: [] :: ok
    { id: 1; __brand: never } :: { id: 1 } :: ok
    Missing :: Some(1); 2 :: ok
    Option<Missing> :: Some(1); None :: ok
    Option<Missing> :: Some(_) :: missing None
    Color :: Color.Purple :: ok`,
  "type parameters": `
    S :: { kind: "circle" } :: missing { kind: "square" }
    S["kind"] :: "circle"; "square" :: ok
    S & { id: 1 } :: { r }; { side } :: ok
    Readonly<S> :: { r }; { side } :: ok
    T :: is string :: missing _
    Option<T> :: Some(_); None :: ok
    NonNullable<T> :: _! :: ok
    keyof T :: is string; is number :: missing is symbol
    T extends string ? "text" : "other" :: "text" :: missing "other"
    [boolean, ...Rest] :: [_]; [_, 1, ..] :: missing [_, 2, ..]`,
};

const SETTINGS = { files, prelude, typeParameters: "<S extends Shape, T, Rest extends (1 | 2)[]>" };

async function expectVerdicts(table, settings) {
  const rows = parseTable(table);
  const results = await checkMatches(
    rows.map(({ subject, arms }) => [subject, arms]),
    { ...SETTINGS, ...settings },
  );
  const line = ({ subject, arms }, verdict) => `${subject.join(" , ")} :: ${arms.join("; ")} :: ${verdict}`;
  expect(rows.map((row, index) => line(row, verdictOf(results[index])))).toEqual(
    rows.map((row) => line(row, row.verdict)),
  );
  return results.flat().map(({ message }) => message);
}

const ALL = Object.values(TABLES).join("");

test.each(Object.keys(TABLES))("%s", async (name) => {
  await expectVerdicts(TABLES[name]);
});

test("every version of TypeScript gives the same verdicts, in the same words", async () => {
  const messages = [];
  for (const version of VERSIONS) messages.push(await expectVerdicts(ALL, { version }));
  expect(messages.slice(1)).toEqual([messages[0], messages[0]]);
});

test("the missing cases, pasted in, make each match exhaustive", async () => {
  const rows = parseTable(ALL).filter(({ verdict }) => verdict.startsWith("missing"));
  const before = await checkMatches(
    rows.map(({ subject, arms }) => [subject, arms]),
    SETTINGS,
  );
  const pasted = rows.map(({ subject, arms }, index) => [subject, [...arms, ...before[index][0].fix.patterns]]);
  expect((await checkMatches(pasted, SETTINGS)).flat()).toEqual([]);
});

test("noUncheckedIndexedAccess changes no verdict", async () => {
  await expectVerdicts(ALL, { compilerOptions: { noUncheckedIndexedAccess: true } });
});

describe.each(VERSIONS)("on TypeScript %s", (version) => {
  test.each([
    [false, "missing [_, undefined]", "ok"],
    [true, "ok", "dead { a: _ }"],
  ])("exactOptionalPropertyTypes: %s", async (exactOptionalPropertyTypes, tuple, property) => {
    const table = `
      [1, 2?] :: [_]; [_, 2] :: ${tuple}
      { a?: 1 } :: { a: 1 }; { a: _ }; _ :: ${property}
      { a?: 1 | undefined } :: { a: 1 }; { a: _ }; _ :: ok
      { a?: 1 } :: { a: 1 } :: missing { a: undefined }
      Partial<{ a: 1 }>["a"] :: 1 :: missing undefined`;
    await expectVerdicts(table, { version, compilerOptions: { exactOptionalPropertyTypes } });
  });

  test("without strictNullChecks, null and undefined may have an arm and need none", async () => {
    const table = `
      Option<boolean> :: Some(true | false); None :: ok
      Option<boolean> :: Some(true | false | null); None; null; undefined :: ok
      Option<boolean> :: Some(_) :: missing None
      string | null :: x!; _ :: ok
      1 | 3 :: MIN; MAX :: ok
      { on?: boolean } :: { on: true | false } :: missing { on: undefined }
      unknown :: is string :: missing _
      boolean :: true; true; false :: dead true`;
    await expectVerdicts(table, { version, compilerOptions: { strict: false } });
  });
});
