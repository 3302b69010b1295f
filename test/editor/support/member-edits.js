// As in distant-edits.js, for an edit in one member of a class.
const MEMBER_EDITS = {
  "a method's pattern": `
    export class Ma {
      a(x: boolean): number { return match (x) { true => 1, «false¦true» => 0 }; }
      b(x: boolean): number { return match (x) { _ => 1 }; }
    }`,
  "a type that only a method's body names": `
    type Mb1 = "a" «¦| "b"»;
    export class Mb2 {
      a(x: never): number { return match (x as Mb1) { "a" => 1 }; }
      b(): void {}
    }`,
  "a method's inferred type": `
    export class Mc {
      a() { return «true as const¦Math.random() > 0»; }
      b(): number { return match (this.a()) { true => 1 }; }
    }`,
  "a method that comes to return a value": `
    export class Md {
      a() { «¦return 1;» }
      b(): void { const nothing: void = this.a(); void nothing; }
    }`,
  "an arrow function that comes to throw": `
    export class Me {
      a = () => { «¦throw 0;» };
      b(): never { return this.a(); }
    }`,
  "a generator": `
    export class Mf {
      *a() { yield «1¦""»; }
      b(): number[] { return [...this.a()]; }
    }`,
  "a field's type": `
    export class Mg {
      state: "a" «¦| "b"» = "a";
      get a(): number { return match (this.state) { "a" => 1 }; }
    }`,
  "a base class": `
    class Mh1 { size = «1¦""»; }
    export class Mh2 extends Mh1 { a(): number { return this.size; } }`,
  "the last use of a private field": `
    export class Mi {
      private size = 1;
      a(): number { return «this.size¦1»; }
      b(): void { this.size = 2; }
    }`,
  "the last use of a private parameter but one": `
    export class Mj {
      constructor(private first: number, private second: number) {}
      a(): number { return «this.first + this.second¦1»; }
      b(): number { return this.first; }
    }`,
  "the last use of a #name": `
    export class Mk {
      #a(): number { return 1; }
      b(): number { return «this.#a()¦1»; }
    }`,
  "the last use of a type parameter": `
    export class Ml<Item> {
      a(): unknown { return [] «as Item[]¦»; }
      b(): void {}
    }`,
  "the last use of a private method, by a computed key": `
    const mm1 = "hidden";
    export class Mm2 {
      private hidden(): void {}
      a(): unknown { return «this[mm1]¦mm1»; }
    }`,
  "a key that comes to name another private member": `
    const mn1 = «"one"¦"two"»;
    export class Mn2 {
      private one = 1;
      private two = 2;
      a(): number { return this[mn1]; }
    }`,
  "a private member with an odd name": `
    export class Mo {
      private "a b" = 1;
      c(): number { return «this["a b"]¦1»; }
    }`,
  "a variable that only a constructor uses, beside a member that only a function uses": `
    let mp1 = 1;
    export class Mp2 { private size = 1; constructor() { void mp1; } }
    export function mp3(x: Mp2): number { return x["size"]; }
    export function mp4(): number { return «1¦""»; }`,
  "an import that only another method uses": `
    import { double as mq1 } from "./types";
    export class Mq2 {
      a(mq1: number): number { return «mq1¦1»; }
      b(): number { return mq1(1); }
    }`,
  "an assignment in a method": `
    let mr1: string | number = Math.random() ? "" : 1;
    export class Mr2 { a(): void { «¦mr1 = 1;» } }
    export const mr3 = typeof mr1 === "string" && (() => mr1.length);`,
  "a body, beside an error at another member's name": `
    export class Ms implements Iterator<1> {
      next(): number { return 1; }
      a(): number { return «1¦""»; }
    }`,
  "a body, beside a match in a field": `
    export class Mt {
      size = match (Math.random() > 0) { true => 1 };
      a(): number { return «1¦""»; }
    }`,
  "a suppression above a method": `
    export class Mu {
      // «@ts-expect-error¦»
      a(x: boolean): number { return match (x) { true => 1 }; }
    }`,
  "a body that names an unnamed class": `
    const mv1 = new (class { private size = 1; })();
    export function mv2(): number { return mv1["size"]; }
    export class Mv3 { a(): unknown { return «mv1¦mv1.other»; } }`,
  "a parameter's pattern": `
    export class Mw {
      a(«[_]¦[1]»: [number]): void {}
      b(): void {}
    }`,
};

module.exports = { MEMBER_EDITS };
