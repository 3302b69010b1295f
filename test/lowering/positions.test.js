// A match behaves like a plain expression wherever it stands: the same value, the same order of side effects, and
// the same number of microtask ticks. `$(value)` marks its place.
const { run } = require("./support/run.js");

const subject = (value) => `log("subject", { _tag: "Some", value: ${value} })`;
const arms = (arm) => `{ None => 0, Some(n) if log("guard") => ${arm} }`;
const plain = (value, pause) => `(log("subject", held = ${value}), log("guard"), ${pause} log("arm", held))`;

const FORMS = {
  "an expression arm": { pause: "", arm: () => 'log("arm", n)' },
  "a block arm": { pause: "", arm: () => '{ for (const _ of [1]) log("arm"); n }' },
  "a block arm with var": { pause: "", arm: () => '{ var leaked = n; log("arm", leaked) }' },
  "await in an expression arm": { pause: "await", arm: () => 'await log("arm", n)' },
  "await in a block arm": { pause: "await", arm: () => '{ try { await log("arm", n) } finally { } }' },
  "yield in a block arm": { pause: "yield", arm: () => '{ if (true) yield log("arm", n); }' },
};

const EXPRESSIONS = [
  'log("a", 1) + $(2) * log("b", 3)',
  "$(1) + $(2)",
  '[log("a"), ...iterable, $(1), , log("b")]',
  '({ [log("key")]: log("a"), counter, ...spread, inner: $(counter++), after: log("b"), f() {} })',
  '({ [$("k")]() { return 1; }, [$("j")]: 2 }).k()',
  '`${printable}-${$(1)}-${log("b")}`',
  'object.tag`a${log("a")}b${$(1)}`',
  'log("f", collect)(log("a"), ...iterable, $(1), log("b"))',
  'log("o", object).method(log("a"), $(1))',
  'object[log("key", "method")]($(1))',
  "(object.method)($(1))",
  "object.method($((object.method = null, 1)))",
  "$(object).method(1)",
  "$(object.method)(1)",
  '$(object)[$("method")]($(1))',
  'new (log("class", Array))(log("a"), $(1))',
  "new $(Array)(1, 2)",
  'log("a", 0) && $(1)',
  'log("a", 1) && $(2)',
  'log("a", 0) || $(1)',
  'log("a", null) ?? $(1)',
  'log("a", 0) ?? $(1)',
  '$(0) || log("b")',
  'log("a", true) ? $(1) : $(2)',
  '$(false) ? log("a") : $(2)',
  '(log("a"), $(1), log("b"))',
  "counter + $(counter = 5) + counter",
  "(counter += $(counter = 5))",
  "(counter -= $(1) - 2)",
  "(counter ||= $(7))",
  "(counter &&= $(7))",
  "(object.missing ??= $(7), object.missing)",
  '(log("o", object)[log("key", "size")] *= $(object.size = 10), object.size)',
  '(object[$("size")] = log("a", 3), object.size)',
  '(object[$("size")]++, object.size)',
  '(delete object[$("size")], object.size)',
  "([counter] = $([4]), counter)",
  "typeof $(1) + -$(2) + !$(0) + void $(1)",
  '"size" in $(object)',
  "nothing?.method($(1)).size",
  "nothing?.a.b[$(1)]",
  "object?.method($(1))",
  "object.missing?.($(1))",
  "object.method?.($(1))?.[$(0)]",
  "object?.self.method($(1)).length",
  "(nothing?.[$(1)] ?? 5)",
  "$(null)?.a.b",
  "this.method($(this.size), arguments.length)",
  "$(arguments.length)",
  "$($(1) + 1)",
  '(class extends $(Array) { [$("k")]() { return 1; } }).prototype.k()',
  '<div a={log("a")} {...spread} b={$(1)} c="c">text{log("b")}<i>{log("i")}</i>{$(2)}<b d={$(3)} /></div>',
  "($(1) as number)! + (log('a', 1) satisfies number)",
];

const STATEMENTS = [
  'const a = log("a"), b = $(a), c = log("c", b); return [a, b, c];',
  "var a = 1, b = [$(a)]; return [a, b];",
  "let a; a = $(1); return a;",
  'log("o", object)[log("key")] = $(1); return object.key;',
  "let a, b; [a, b] = $([1, 2]); ({ a } = $({ a: 3 })); return [a, b];",
  "try { throw $(1); } catch (error) { return error; }",
  'if (log("a", false)) return $(1); else if ($(0)) return 2; else return [$(3)];',
  "if (true) var a = $(1); else a = 2; return a;",
  'switch ($(2)) { case 1: return 1; case 2: log("two"); default: return [$(3)]; }',
  'outer: while ($(counter++) < 4) { if (counter === 1) continue outer; if (counter === 3) break; log("turn"); } return counter;',
  'do { if (counter === 0) continue; log("turn"); } while ($(++counter) < 3); return counter;',
  "const all = []; for (let i = $(0), n = $(i + 3); $(i) < n; i += $(1)) { all.push(() => i); if (i === 1) continue; } return all.map((f) => f());",
  "const all = []; again: for (counter = $(1); counter < 3; counter++) { all.push(counter); continue again; } return all;",
  "const i = 9; for (const i = $(1); counter < i; ) counter++; return i;",
  "const all = []; for (const item of $([1, 2])) all.push([$(item)]); for (const key in $({ k: 1 })) all.push(key); return all;",
  "const { [$('b')]: b, a = $(b), c: [, d = a + $(1), ...e] = [0], ...f } = { b: 2, g: 3 }; return [a, b, d, e, f];",
  'let a, b; const all = ([a = $(1), { b = a, c: object[$("c")] } = $({ c: 5 })] = [7]); return [a, b, object.c, all];',
  'switch (log("on", 2)) { case $(1): return "one"; default: log("default"); case $(2): log("two"); case $(3): break; }',
  'switch (9) { default: log("default"); case $(2): return "two"; }',
  'for(const[a,,b]of$([[1,2,3]]))if("0"in$([a])&&$(a)in[0,0])switch(b){case"b":case$(3):return new(Array)($(2))}',
  "class Local extends $(Array) {} return new Local(2).length;",
  "const a = 1\nconst b = [$(a)]\n;[counter] = b\nreturn counter",
];

/** Where `await` and `yield` are not allowed, or not in a block arm. */
const OTHER_PLACES = [
  "return ((a = $(1), b = [$(a)]) => [a, b])();",
  "return new (class { size = 2; a = $(this.size); static b = $(3); #c = [$(4)]; c = this.#c })();",
  "return (() => [$(1)])();",
  "class Local { static { counter = 1 + $(2); } } return counter;",
  "enum Local { A = 1, B = 1 + $(A) } return Local.B;",
  "class Local extends Array { at() { return [$(super.at(0))]; } constructor() { [$(super(7, 8))]; counter = [$(new.target.name)]; } } return [new Local().at(), counter];",
];

const SETUP = `
  let counter = 0, held;
  const nothing = null, collect = (...all) => all, h = collect;
  const iterable = { *[Symbol.iterator]() { yield log("iterated"); } };
  const spread = { get spread() { return log("spread"); } };
  const printable = { toString: () => log("printed") };
  const object = { size: 2, method(...all) { return [this === object, ...all]; }, get self() { return log("self", this); } };
  object.tag = object.method;`;

/** Replaces each `$(value)`, innermost first. */
function fill(text, write) {
  const start = text.lastIndexOf("$(");
  if (start < 0) return text;
  let end = start + 2;
  for (let depth = 1; depth > 0; end++) depth += { "(": 1, ")": -1 }[text[end]] ?? 0;
  return fill(text.slice(0, start) + write(text.slice(start + 2, end - 1)) + text.slice(end), write);
}

async function observe(body, pause) {
  const labels = [];
  const log = (label, value = label) => (labels.push(label), value);
  const keyword = { "": "function", await: "async function", yield: "function*" }[pause];
  const filename = /<div|enum | as /.test(body) ? "body.tsx" : "body.js";
  let result = run(`${SETUP} return (${keyword} () { ${body} }).call(object, 1, 2);`, { log }, { filename });
  if (pause === "yield") {
    let step = result.next();
    while (!step.done) step = result.next(log("resumed", step.value));
    result = step.value;
  }
  if (pause === "await") {
    let isDone = false;
    const done = result.finally(() => (isDone = true));
    while (!isDone) await log("tick");
    result = await done;
  }
  return { result: JSON.stringify([result]), labels };
}

describe.each(Object.entries(FORMS))("%s", (_, { pause, arm }) => {
  const bodies = [...EXPRESSIONS.map((expression) => `return ${expression};`), ...STATEMENTS];
  const isAnywhere = !pause && !arm().includes("var");
  test.each(isAnywhere ? [...bodies, ...OTHER_PLACES] : bodies)("%s", async (body) => {
    const actual = await observe(
      fill(body, (value) => ` match (${subject(value)}) ${arms(arm())}`),
      pause,
    );
    const expected = await observe(
      fill(body, (value) => plain(`(0, ${value})`, pause)),
      pause,
    );
    expect(actual).toEqual(expected);
  });
});
