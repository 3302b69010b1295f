// Files with one edit, written «before¦after», that changes the diagnostics of a statement that it does not touch.
// Names differ from file to file, so that any of them can be joined into one.
const DISTANT_EDITS = {
  "a return type": `
    export function a1(): «Option<number>¦Result<number, string>» { throw 0; }
    export function a2(): number { return match (a1()) { Some(n) => n, None => 0 }; }`,
  "an inferred type, two calls away": `
    function b1() { return «true as const¦Math.random() > 0»; }
    const b2 = () => b1();
    export function b3(): number { return match (b2()) { true => 1 }; }`,
  "a type behind another": `
    type C1 = "a" «¦| "b"»;
    interface C2 { c: C1 }
    export function c3(x: C2): number { return match (x) { { c: "a" } => 1 }; }`,
  "an enum": `
    enum D1 { A«¦, B» }
    export function d2(x: D1): number { return match (x) { D1.A => 1 }; }`,
  "a declaration that comes": `
    export function e1(): string { return name2; }
    «const name2 = "";¦»`,
  "a declaration that hides a global": `
    «¦function parseFloat(): void {}»
    export function f1(): number { return parseFloat("1"); }`,
  "an escaped name": `
    const g1 = «1¦""»;
    export function g2(): number { return \\u0067\\u{31}; }`,
  "a destructured variable": `
    const { h1: [h2] } = { h1: [«1¦""»] };
    export function h3(): number { return h2; }`,
  "a pattern's variable": `
    const Some(i1) = { _tag: "Some" as const, value: «1¦""» };
    export function i2(): number { return i1; }`,
  "a var in a block": `
    if (Math.random()) { var j1 = «1¦""»; }
    export function j2(): number { return j1; }`,
  "the last use of an import": `
    import { double as k1 } from "./types";
    export function k2(k1: number): number { return k1; }
    export function k3(): number { return «k1(1)¦1»; }`,
  "the last use but one": `
    const l1 = 1, l2 = 2;
    export function l3(): number { return «l1 + l2¦1»; }
    export function l4(): number { return l1; }`,
  "a use in a comment": `
    import type { Shape as M1 } from "./types";
    /** «{@link M1}¦» */
    export function m2(): void {}`,
  "a use in a pattern": `
    const N1 = 1;
    export function n2(x: number): number { return match (x) { «N1¦1» => 1, _ => 0 }; }`,
  "a use of a private member": `
    export class O1 { private secret = 1; }
    export function o2(x: O1): number { return «x["secret"]¦+x»; }`,
  "a use of a private member by a computed key": `
    export class G4 { private hidden = 1; size(): number { return «1¦""»; } }
    const g5 = "hidden";
    export function g6(x: G4): number { return x[g5]; }`,
  "a type that is too deep in two places": `
    type H4<N, A extends unknown[] = []> = A["length"] extends N ? A : H4<N, [...A, 0]>;
    export function h5(x: H4<«2000¦2»>): void { void x; }
    export function h6(x: H4<2000>): void { void x; }`,
  "a second default export": `
    const i4 = 1;
    export { i4 as default };
    «¦export default function i5(): void {}»`,
  "a body, beside an arrow that only the declarations need": `
    export const j4 = (n: number): number => n;
    export function j5(): number { return «1¦""»; }`,
  "an assignment in another function": `
    let p1: string | number = Math.random() ? "" : 1;
    export function p2(): void { «¦p1 = 1;» }
    export const p3 = typeof p1 === "string" && (() => p1.length);`,
  "the only assignment": `
    let q1: number;
    export function q2(): void { «q1 = 1;¦» }
    export function q3(): number { return q1; }`,
  "a check at the top level": `
    declare const r1: Option<number>;
    «if (r1._tag === "None") throw 0;¦»
    export const r2 = (): number => match (r1) { Some(n) => n };`,
  "an assertion's signature": `
    declare const s1: unknown;
    function s2(x: unknown): «asserts x is string¦void» { void x; }
    s2(s1);
    export const s3 = (): number => s1.length;`,
  "a property of a function": `
    export function t1(): void {}
    t1.size = «1¦""»;
    export function t2(): number { return t1.size; }`,
  "a method's type": `
    class U1 { get(): «number¦string» { throw 0; } }
    class U2 extends U1 {}
    export function u3(): number { return new U2().get(); }`,
  "a constructor's body": `
    class V1 { size; constructor() { this.size = «1¦""»; } }
    export function v2(x: V1): number { return x.size; }`,
  "a merged interface": `
    export interface W1 { a: «number¦string» }
    export interface W1 { a: number }`,
  "a statement between overloads": `
    export function x1(a: number): void;
    «¦export type X2 = 1;»
    export function x1(a: unknown): void { void a; }`,
  "a global": `
    declare global { interface Array<T> { y1: «number¦T» } }
    export function y2(): number { return [""].y1; }`,
  "a deprecation": `
    /** «¦@deprecated» */
    function z1(): void {}
    export function z2(): void { z1(); }`,
  "a suppression": `
    // «@ts-expect-error¦»
    export type A3 = 1; export function a4(x: boolean): number { return match (x) { true => 1 }; }`,
  "the order of two statements": `
    «class B4 {}¦»
    export class B5 extends B4 {}
    «¦class B4 {}»`,
  "a cycle of imports": `
    import { again } from "./cycle";
    export const first = () => «1¦""»;
    export function c4(): number { return again(); }`,
  "a pattern that the view leaves out": `
    export function d3(x: boolean): number { return match (x) { true => 1, «false¦true» => 0 }; }`,
  "a syntax error that hides another error": `
    export function e2(): number { return «1 +¦1»; }
    export class E3 { public public a = 1; }`,
  "a suggestion from syntax": `
    function f2(): «number¦Promise<number>» { throw 0; }
    export function f3() { return Promise.resolve(f2()).then((n) => n); }
    export function f4(): number { return f2(); }`,
};

const FILES = { "cycle.ts": `import { first } from "./main";\nexport const again = () => first();` };

const HEAD = `import type { Option, Result } from "./types";
export const head = (o: Option<1> | Result<1, 1>): boolean => o matches None;`;

const sideOf = (marked, side) => marked.replace(/«(.*?)¦(.*?)»/g, (_, ...sides) => sides[side]);

module.exports = { DISTANT_EDITS, FILES, HEAD, sideOf };
