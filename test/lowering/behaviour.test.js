const vm = require("node:vm");
const { transform } = require("match-syntax");
const { run, trace } = require("./support/run.js");

/** Each entry is a function body and what it returns. */
function behaves(table) {
  test.each(Object.entries(table))("%s", (_, [body, result]) => expect(run(body)).toEqual(result));
}

describe("block arms", () => {
  behaves({
    "an if without else gives undefined": ["return match (1) { _ => { if (false) 1; } };", undefined],
    "else if, without braces": [
      "const y = match (2) { n => { if (n === 1) 'a'; else if (n === 2) 'b'; else 'c'; } }; return y;",
      "b",
    ],
    "if let gives its branch": ["return match ([4]) { xs => { if (let [n] = xs) { n } else { 0 } } };", 4],
    "finally gives no value": ["const y = match (1) { _ => { try { 1 } finally { 2 } } }; return y;", 1],
    "a value that finally throws away is gone": [
      "const y = match (1) { _ => { try { try { 1 } finally { throw 0 } } catch {} } }; return y;",
      undefined,
    ],
    "a thrown match is not caught by its own arm": [
      "try { throw match (1) { _ => { try { 'value' } catch { 'caught' } } }; } catch (e) { return e; }",
      "value",
    ],
    "a declaration or loop gives undefined": [
      "return [match (1) { _ => { 1; let a = 2; } }, match (1) { _ => { do 1; while (0) } }];",
      [undefined, undefined],
    ],
    "a sequence gives its last": ["const y = match (1) { _ => { 1, 2 } }; return y;", 2],
    "a block may shadow a binding": ["return match (1) { n => { const n = 2; n } };", 2],
    "var belongs to the function": ["[match (1) { n => { var kept = n; } }]; return kept;", 1],
    "a function keeps no generated name": ["const f = match (1) { _ => () => {} }; return f.name;", ""],
    "an unused value may start like a statement": ["let n = 0; match (1) { _ => function () { n++; }() } return n;", 1],
  });
});

describe("jumps", () => {
  behaves({
    "break leaves the user's switch": [
      "let n = 0; for (const k of [1, 2]) { switch (k) { case 1: match (k) { 0 => {} 1 => break } n += 10; default: n++; } } return n;",
      1,
    ],
    "continue passes a guard's retries": [
      "let n = 0; for (const p of [[0, 1], [0, 0]]) { match (p) { [a, _] | [_, a] if a > 0 => continue, _ => {} } n++; } return n;",
      1,
    ],
    "a loop inside an arm keeps its own break": [
      "return [match (1) { 1 => { for (;;) break; 'after' } 2 => 0 }];",
      ["after"],
    ],
    "through nested matches": [
      "for (;;) { const y = match (1) { 1 => match (2) { 1 => 0, 2 => break }, 2 => 0 }; } return 'out';",
      "out",
    ],
    "out of a labelled block": ["done: { match (1) { 1 => break done, 2 => 0 } return 'in'; } return 'out';", "out"],
    "return in an arrow's body": ["return ((x) => match (x) { 1 => return 'early', _ => 0 })(1);", "early"],
    "the first declarator is set before a later one returns": [
      "let f; (() => { const a = (f = () => a, 1), b = match (a) { _ => return }; })(); return f();",
      1,
    ],
    "the body of a loop without braces": ["let n = 0; while (true) match (n++) { 3 => break, _ => {} } return n;", 4],
  });

  test("an arm's try does not catch what an async generator returns", async () => {
    const steps = run(
      "return (async function* () { return match (1) { _ => { try { Promise.reject(7) } catch { 0 } } }; })();",
    );
    await expect(steps.next()).rejects.toBe(7);
  });
});

describe("scope", () => {
  behaves({
    "a constant is read outside the bindings": ["const c = { k: 1 }; return match ([1, 5]) { [c.k, c] => c };", 5],
    "so is a computed key": [
      "const k = 'a'; return match ({ a: 1, b: 2 }) { { [k]: k, ...rest } => [k, rest] };",
      [1, { b: 2 }],
    ],
    "an earlier arm's binding does not hide a later arm's constant": [
      "const c = { k: 1 }; return match (1) { c if c > 1 => 'big', c.k => 'constant', _ => 'other' };",
      "constant",
    ],
    "a default sees earlier bindings": ["return match ({ a: 1 }) { { a, b = a + 1 } => b };", 2],
    "bindings are fresh in a loop's head": [
      "const fs = []; for (let i = 0; fs.push(match (i) { n => () => n }) < 3; i++); return fs.map((f) => f());",
      [0, 1, 2],
    ],
    "and in a class field": [
      "let i = 0; class A { f = match (i++) { n => () => n } } return [new A(), new A()].map((a) => a.f());",
      [0, 1],
    ],
    "a binding inside an expression keeps shorthands and keys": [
      "return [match (1) { n => ({ n, m: { n: n }.n }) }];",
      [{ n: 1, m: 1 }],
    ],
    "an inner function may reuse its name": ["return [match (1) { n => [5].map((n) => n)[0] + n }];", [6]],
    "a mutable one can be destructured into": ["return [match (1) { mut n => (({ n = 3 } = {}), n) }];", [3]],
    "a constant one cannot be assigned": [
      "try { [match (1) { n => n = 2 }]; } catch (e) { return e.name; }",
      "TypeError",
    ],
    "eval sees it": ["return [match (1) { n => eval('n') }];", [1]],
    "generated names avoid the user's": [
      "const _subject = 1, _result = 2, _match = 3, _noMatch = 4, _n = 5; const y = match ([6][0]) { 6 => [match (7) { n => n + _n }, _subject, _result, _match, _noMatch] }; return y;",
      [12, 1, 2, 3, 4],
    ],
    "shadowed built-ins": [
      `return ((undefined, Infinity, NaN, Array, ArrayBuffer, globalThis) =>
        [void 0, 1 / 0, 0 / 0, [], 1].map((v) => match (v) { undefined => "u", Infinity => "i", NaN => "n", [] => "l", _ => "o" }))(1, 1, 1, 1, 1, 1);`,
      ["u", "i", "n", "l", "o"],
    ],
    "recursion from a guard": [
      "const f = (n) => [match ([n]) { [m] if m > 0 && f(m - 1) >= 0 => m, _ => 0 }][0]; return f(3);",
      3,
    ],
  });

  test("two scripts can share one global scope", () => {
    const context = vm.createContext({});
    for (const name of ["a", "b"]) {
      const source = `const ${name} = match ([1]) { [n] => n }; const [${name}1, ..] = [[2] matches [_]];`;
      vm.runInContext(transform(source, { filename: "script.js" }).code, context);
    }
    expect(vm.runInContext("`${[a, a1, b, b1]}`", context)).toBe("1,true,1,true");
  });

  test("a JSX tag may be a binding", () => {
    const body = "const h = (tag) => tag; return [match ({ Icon: 7 }) { { Icon } => <Icon></Icon> }];";
    expect(run(body, {}, { filename: "body.jsx" })).toEqual([7]);
  });
});

describe("evaluation", () => {
  test("a default runs once, after the tests and before the guard", async () => {
    const arms = '{ a = log("skipped"), k: 2 } => 0, { a = log("default"), k: 1 } if log("guard") => a';
    expect(await trace(`return match ({ k: 1 }) { ${arms} };`)).toEqual({
      result: "default",
      labels: ["default", "guard"],
    });
  });

  test("a rest is sliced only for the arm that matches", async () => {
    const list = "Object.assign([1, 2], { slice: () => log('slice') })";
    const { labels } = await trace(
      `match (${list}) { [...a, 9] => 0, [(0, ...b) | (9, ...b), 2] => 0, [_, ...c] => 0 }`,
    );
    expect(labels).toEqual(["slice"]);
  });

  test("a getter subject is read once", async () => {
    const { labels } = await trace(
      "const o = { get x() { return log('x', 3); } }; o.x matches 1 | 2; match (o.x) { 1 => 0, 2.. => 0 }",
    );
    expect(labels).toEqual(["x", "x"]);
  });

  behaves({
    "constants with one value": [
      "const A1 = 1, B1 = 1; return match (1, 2) { (A1, 1) => 'a', (B1, _) => 'b', (A1, 2) => 'c' };",
      "b",
    ],
    "a string has a length, but is no object": [
      "return ['abc', [1, 2, 3]].map((v) => v matches { length: 3 });",
      [false, true],
    ],
    "an array from another realm": ["return match ([1]) { is Array { length } => length };", 1],
    "a range of constants holds no strings": ["const LO = 'a', HI = 'z'; return 'cat' matches LO..=HI;", false],
    "half of a surrogate pair is one code point": [
      "return ['\\ud83d', '😀', '😀a'].map((c) => c matches '\\0'..);",
      [true, true, false],
    ],
    "matches gives a boolean": ["return [1 matches n if n, 0 matches n if n || null];", [true, false]],
    "a pattern ends a statement without a semicolon": [
      "const a = { _tag: 'A' } matches A\n[1].forEach(() => {})\n2 matches 2\nreturn a",
      true,
    ],
  });
});

test("two comparisons in two arms are no type arguments", () => {
  const body =
    "const f = <A, B>(a: A, b?: B) => a, [x, y] = [1, 2]; return [match (x, y) { (1, _) => x < y, (_, _) => y > (x) }, match (x) { _ => f<number, (n: number) => void>(5) }];";
  expect(run(body, {}, { filename: "body.ts" })).toEqual([true, 5]);
});

describe("text in a pattern stays data", () => {
  const texts = ['"', "'", "`", "${x}", "*/", "\u2028", "\\", "\n", "__proto__", "</script>", "constructor"];
  test.each(texts)("%j", (text) => {
    const literal = JSON.stringify(text);
    const value = Object.defineProperty({}, text, { value: text, enumerable: true });
    const body = `return [match (value) { { ${literal}: ${literal} | 0, ...rest } => rest }, {} matches { ${literal}: ${literal} }];`;
    expect(run(body, { value })).toEqual([{}, false]);
    const options = { tag: text, payloads: { Box: text } };
    expect(run(`return match ({ [${literal}]: "Box" }) { Box(p) => p };`, {}, options)).toBe("Box");
    expect(() => run("match ({ type: 1 }) { Box => 1 }", {}, options)).toThrow("Non-exhaustive match");
  });

  test("a variant may be named like a property of every object", () => {
    expect(run("return match ({ _tag: 'toString', value: 1 }) { toString(n) => n };")).toBe(1);
  });
});

describe("patterns in other places", () => {
  behaves({
    "else does not see the bindings": [
      "const n = 'outer'; if (let [n] = [1] && n > 1) return n; else return n;",
      "outer",
    ],
    "else belongs to the nearest if": [
      "if (true) if (let 0 = 1) return 'inner'; else return 'else'; return 'after';",
      "else",
    ],
    "a let chain does not try later alternatives": [
      "if (let [n, _] | [_, n] = [0, 1] && n > 0) return n; return 'no';",
      "no",
    ],
    "let else may break": [
      "let n = 0; for (const v of [[1], [], [2]]) { const [a] = v else { break; }; n += a; } return n;",
      1,
    ],
    "several declarators": ["const a = 1, (b, c) = [a, 2], d = b + c; return d;", 3],
    "a pattern in a for loop's head": [
      "const fs = []; for (let (i, n) = [0, 2]; i < n; i++) fs.push(() => i); return fs.map((f) => f());",
      [0, 1],
    ],
    "a loop's head without spaces": ["for(const(a,b)of[[1,2]])for(const c!of[3])return a+b+c", 6],
    "for let makes variables": ["for (let (a, b) of [[1, 2]]) { a += b; return a; }", 3],
    "the loop's body may shadow": ["for (const (a, _) of [[1, 2]]) { const a = 5; return a; }", 5],
    "length is as for plain parameters": [
      "return [((a, b), c) => 0, ((a, b) = [], c) => 0, ((a, b), c = a) => 0, function* ((a, b), c,) {}].map((f) => f.length);",
      [2, 0, 1, 2],
    ],
    "a later default reads an earlier pattern": [
      "const f = ((a, b), c = a + b, { d = c } = {}, (e, _) = [d, 0]) => [c, d, e]; return [f([1, 2]), f([1, 2], 9)];",
      [
        [3, 3, 3],
        [9, 9, 9],
      ],
    ],
    "the body does not hide a parameter's constant": [
      "const ONE = 1; function f((ONE, b)) { const ONE = 2; return b + ONE; } return f([1, 2]);",
      4,
    ],
    "a generator binds when it is called": [
      "const p = [1, 2], g = (function* ((a, _)) { yield a; })(p, 'extra'); p[0] = 9; return g.next().value;",
      1,
    ],
    "methods, setters and constructors": [
      "class B {} class A extends B { constructor((a, _)) { super(); this.a = a; } set s((b,)) { this.a += b; } m((c,)) { return this.a + c; } } const x = new A([1, 0]); x.s = [2]; return x.m([3]);",
      6,
    ],
    "directives stay first": [
      "return function ((a,)) { 'use strict'\n return a }.toString().match(/{ ('use strict')/)[1];",
      "'use strict'",
    ],
  });

  test("for await, and a rejected async function", async () => {
    await expect(
      run("return (async () => { for await (const (a, b) of [Promise.resolve([1, 2])]) return a + b; })();"),
    ).resolves.toBe(3);
    await expect(run("return (async ((a, b)) => a + b)(null);")).rejects.toThrow("Non-exhaustive match");
  });
});
