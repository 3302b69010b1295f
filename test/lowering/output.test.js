const { eachMapping, originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { transform } = require("match-syntax");
const { caseFiles, runCases } = require("../support/cases.js");

const lower = (source) => transform(source, { filename: "a.ts" }).code;
const withoutHelpers = (code) => code.split(/\nfunction _(noMatch|throw)/)[0];

test.each(
  Object.entries({
    "variants and a guard": `
export const size = (x: Option<number>) => match (x) {
  Some(n) if n > 5 => "big",
  Some(_) => "small",
  None => "none",
};`,
    "a pair, with rows moved up": `
export function next(state: State, event: Event) {
  const result = match (state, event) {
    (Idle | Failed, Fetch) => load(),
    (_, Reset) => return idle,
    (Loading, Resolve(value)) => {
      log(\`a
template\`);
      ready(value);
    }
  };
  return result;
}`,
    "inside an expression": `
export function total(line: Line) {
  return line.price - match (line.discount) { Percent(share) => line.price * share, Fixed(off) => off };
}`,
    "hoisted for an await": `
export async function show(reply: Reply) {
  view.set(title(), match (reply) { Ok(id) => { const user = await find(id); user.name } Err(_) => "" });
}`,
    "patterns in other places": `
export function sum((a, b): Pair, stack: number[]) {
  const Ok(start) = load() else {
    return 0;
  };
  while (let top! = stack.pop()) {
    if (let 0..10 = top && a matches 1 | 2) use(top);
    else use(start + b);
  }
}`,
  }),
)("reads like hand-written code: %s", (_, source) => {
  expect(`${source}\n\n// becomes\n${withoutHelpers(lower(source))}`).toMatchSnapshot();
});

test.each([
  "const y = /*1*/ match (/*2*/ x /*3*/) { //4\n /*5*/ A( /*6*/ n) /*7*/ if /*8*/ n /*9*/ => /*10*/ n, //11\n _ => { /*12*/ 0 /*13*/ } //14\n};",
  "f(match (x) { //1\n A => 1, //2\n /*3\n */ _ => 2 //4\n}); const g = () => //5\n x /*6*/ matches /*7*/ A;",
  "if /*1*/ (let /*2*/ A = /*3*/ x /*4*/ && y) /*5*/ f() //6\nelse /*7*/ g(); while (let /*8*/ A = x) /*9*/ ;",
  "export /*1*/ const /*2*/ A(n) = x /*3*/ else /*4*/ { throw 0 }; function f((a, /*5*/ b) /*6*/) { /*7*/ } for (const (c, //8\n d) of e) /*9*/ ;",
  "function f() { return ( //1\n match (x) { _ => /*2*/ return /*3*/ 1, A => 2 /*4*/ } //5\n); }",
])("keeps each comment once: %j", (source) => {
  const commentsIn = (text) => text.match(/\/\*[^]*?\*\/|\/\/.*/g).sort();
  const code = lower(source);
  expect(commentsIn(code)).toEqual(commentsIn(source));
  expect(() => require("@babel/parser").parse(code, { sourceType: "module" })).not.toThrow();
});

test.each(Object.entries(caseFiles(runCases)))(
  "imports nothing, and maps the user's words in %s",
  (filename, source) => {
    const { code, map } = transform(source, { filename });
    expect(code.match(/\b(import|require)\b/g)).toEqual(source.match(/\b(import|require)\b/g));
    expect(map).toMatchObject({ version: 3, sources: [filename], sourcesContent: [source] });

    const [before, after] = [source, code].map((text) => text.split("\n"));
    const trace = new TraceMap(map);
    after.forEach((text, index) => {
      for (const { index: column, 0: word } of text.matchAll(/\b(eq|note|throw new|await|yield)\b/g)) {
        const original = originalPositionFor(trace, { line: index + 1, column });
        expect(before[original.line - 1].slice(original.column)).toMatch(new RegExp(`^${word}`));
      }
    });
    eachMapping(trace, ({ originalLine, originalColumn }) =>
      expect(originalColumn).toBeLessThanOrEqual(before[originalLine - 1].length),
    );
  },
);

test.each([
  "const y = match (x) { A(n) | B([n]) if n => n, _ => 0 };",
  "f(match (a, b) { (A, [n, ..]) if n => n, _ => throw 1 });",
  "if (let A(n) = x && n matches B(m) if m) f(n); while (let [n] = g()) f(n);",
  "function f(A(n), m) { const B(k) = m else { return; }; for (const (i, j) of k) g(n, i, j); }",
])("makes no closure and no array: %s", (source) => {
  expect(withoutHelpers(lower(source))).not.toMatch(/=>|= \[|function \(/);
});
