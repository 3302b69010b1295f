// As in distant-edits.js, for what only JavaScript can declare.
const JAVASCRIPT_EDITS = {
  "a typedef on another statement": `
    /** @typedef {"a" «¦| "b"»} A1 */
    /** @returns {void} */
    export function a2() {}
    /** @param {A1} x */
    export function a3(x) { return match (x) { "a" => 1 }; }`,
  "a typedef that names a function": `
    function b1() { return «1¦""»; }
    /** @typedef {ReturnType<typeof b1>} B2 */
    /** @returns {void} */
    export function b3() {}
    /** @param {B2} x @returns {number} */
    export function b4(x) { return x; }`,
  "an import in a comment": `
    /** @import { «Option¦Shape» as C1 } from "./types" */
    export function c2() {}
    /** @param {C1<1>} x */
    export function c3(x) { void x; }`,
  "a return type in a comment": `
    /** @returns {«number¦string»} */
    function d1() { throw 0; }
    /** @returns {number} */
    export function d2() { return d1(); }`,
  "a use of arguments": `
    /** @returns {number} */
    function e1() { return «arguments.length¦1»; }
    export const e2 = e1;
    export function e3() { e1(1); }`,
  "a property that a method declares": `
    class F1 { reset() { this.size = «1¦""»; } }
    /** @param {F1} x @returns {number | undefined} */
    export function f2(x) { return x.size; }`,
  "a property that is declared through another name": `
    class G1 { reset() { const self = this; self.«size¦other» = 1; } }
    /** @param {G1} x */
    export function g2(x) { void x.size; }`,
  "a property that is declared without a value": `
    class H1 { reset() {
      /** @type {«number¦string»} */
      this.size; } }
    /** @param {H1} x @returns {number} */
    export function h2(x) { return x.size; }`,
  "a constructor function and its prototype": `
    function I1() { this.size = 1; }
    I1.prototype.get = function () { return «1¦""»; };
    /** @returns {number} */
    export function i2() { return new I1().get(); }`,
  "a property of an empty object": `
    const j1 = {};
    Object.defineProperty(j1, "size", { value: «1¦""» });
    /** @returns {number} */
    export function j2() { return j1.size; }`,
  "a namespace that an assignment declares": `
    export function k1() { void k2.size; }
    «k2.size = {};¦»`,
  "the last use of a private member": `
    export class L1 {
      /** @private */
      size = 1;
      a() { void «this.size¦1»; }
    }`,
  "the last use of a template": `
    /** @template Item */
    export class M1 { a() { void /** @type {«Item¦1»[]} */ ([]); } }`,
  "the last use of a typedef": `
    /** @import { Shape as N1 } from "./types" */
    export function n2() {}
    export function n3() { void /** @type {«N1¦1»[]} */ ([]); }`,
  "a required module": `
    export function o1() { void o2.double(1); }
    const o2 = «require("./types")¦{ half: 1 }»;`,
  "the last use of an import, but for a tag that only a call reads": `
    import { Color as Q1 } from "./types";
    /** @this {Q1} */
    export function q2() {}
    export function q3() { q2.call(0); }
    export function q4() { void «Q1¦missing»; }`,
  "a body, beside a property that only a use judges": `
    export class R1 { constructor() { this.items = []; } }
    export const r2 = () => R1;
    export function r3() { void new (r2())().items; }
    export function r4() { void «1¦missing»; }`,
  "a body, beside an import that only a use judges": `
    /** @import { S1 } from "./missing" */
    export const s2 = 1;
    /** @param {S1} x */
    export function s3(x) { void x; }
    export function s4() { void «1¦missing»; }`,
  "a body, beside such an import that is suppressed": `
    // @ts-expect-error
    /** @import { T1 } from "./missing" */
    export const t2 = 1;
    /** @param {T1} x */
    export function t3(x) { void x; }
    export function t4() { void «1¦missing»; }`,
  "a body, beside such a property that is suppressed": `
    export class U1 { constructor() {
      // @ts-expect-error
      this.items = []; } }
    export const u2 = () => U1;
    export function u3() { void new (u2())().items; }
    export function u4() { void «1¦missing»; }`,
  "a body, beside an error that has no place": `
    /** @extends {Object} */
    /** Another comment. */
    export class V1 {}
    export function v2() { void «1¦missing»; }`,
  "a body": `
    /** @param {boolean} x @returns {number} */
    export function p1(x) { return match (x) { true => 1, «false¦true» => 0 }; }`,
};

const JAVASCRIPT_HEAD = `/** @param {boolean} b */
export const head = (b) => b matches true;`;

module.exports = { JAVASCRIPT_EDITS, JAVASCRIPT_HEAD };
