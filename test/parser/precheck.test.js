// The pre-check may raise a false alarm, but must never miss the syntax.
const fc = require("fast-check");
const { mayUseSyntax, parseInFull } = require("../../dist/internal/compiler.js");
const { fixturesIn } = require("./fixtures.js");
const { fileFrom, mutated, sample } = require("./mutations.js");

/** Code that would hide what follows it, if a token were split in the wrong way. */
const NOISE = [
  "a = b / c; d = '/';",
  "if (a) /'/.test(b);",
  "a = b++ / 2; c = '/';",
  "a = (b) / 2 + `/`;",
  "a = b.if(c) / 2 + '/';",
  "a = b.return / 2 + '/';",
  "a = /[/'`]\\/*/;",
  "a = typeof /`/;",
  "{}\n/`/.test(a);",
  "a = {} / 2 + '/';",
  "a = function () {} / 2 + '/';",
  "var a\n/`/.test(b);",
  "for (a of /`/.exec(b));",
  "a = of / 2 + '/';",
  "a = `${`${'`'}}`}\\`$`;",
  "a = '\\\n\\'';",
  "/* ` */ // '\n",
  "// \u2028",
  "a = 1..toString() / 1. / 2;",
  "a = b < c, d = '>';",
  "a = <b c=\"\\\" /* ' */>' // ` {d /* } */}</b>;",
  "a = <b>'</b>;",
  "a = <b>c! / 2, d = '</b>';",
  "a = <T,>(b: T) => '</T>';",
  "a = b! / 2 + '/';",
  "a = b as C<D> / 2 + '/';",
  "type A = <T>(b: T) => '`';",
  "\u00a0\ufeff",
];

const CONTEXTS = [
  "$",
  "{ $\n}",
  "async function outer() { $\n}",
  "class Outer { m() { $\n} }",
  "class Outer { static { $\n} }",
  "outer(() => { $\n});",
  "outer = `${() => { $\n}}`;",
  "outer = <a b={() => { $\n}} />;",
  "switch (outer) { case 1: $\n}",
  "if (outer) {} else { $\n}",
];

const withSyntax = fileFrom(["forms", "errors"].flatMap(fixturesIn));
const noise = fc.array(fc.constantFrom(...NOISE), { maxLength: 2 }).map((parts) => parts.join(" "));
const spliced = fc
  .tuple(withSyntax, fc.constantFrom(...CONTEXTS), noise, noise)
  .map(([{ source, filename }, context, before, after]) => ({
    source: context.replace("$\n", () => `${before} ${source}\n;${after}\n`).replace(/^\$$/, () => before + source),
    filename,
  }));

function verdictOf({ source, filename }) {
  try {
    return parseInFull(source, filename) ? "found" : "nothing";
  } catch (error) {
    return error.code ? "refused" : error;
  }
}

const isPassedOver = ({ source, filename }) => !mayUseSyntax(source, filename);

test("it sees each form and each slip, among code that is hard to split into tokens", () => {
  const files = sample(spliced, 10_000);
  expect(files.slice(0, 300).filter((file) => verdictOf(file) === "found").length).toBeGreaterThan(100);
  expect(files.filter((file) => isPassedOver(file) && verdictOf(file) !== "nothing")).toEqual([]);
});

test("it sees whatever the parser finds in mutated code", () => {
  const passedOver = sample(mutated(fc.oneof(withSyntax, fileFrom(fixturesIn("ordinary")))), 20_000).filter(
    isPassedOver,
  );
  expect(passedOver.length).toBeGreaterThan(1000);
  // A file that is broken anyway may be left to the host.
  expect(passedOver.filter((file) => !["nothing", "refused"].includes(verdictOf(file)))).toEqual([]);
});

test.each([
  ["a.ts", "const match = text.match(/match (x) {/); if (match && match[1]) use(match);"],
  ["a.ts", "const matches = all(); for (const m of matches) if (matches.length > 1) return matches;"],
  ["a.ts", "// x matches Some(y)\nconst a = 'if (let b = c)' + `match (x) { ${y} }`;"],
  ["a.ts", "match(value).with({ kind: 'a' }, ({ b }) => b).exhaustive();"],
  ["a.ts", "const { a, b: [c] = [] }: Record<string, D[]> = f<E, F | G>(), h = i ? j(1) : k;"],
  ["a.ts", "let a = 1\nif (b(1)) { c(2) } else { let d }\nswitch (e) { case F.G: let h = 1 }"],
  ["a.ts", "class A { @B(1) c = d(2); constructor(@E('f') private readonly g: H<I, J>) {} k<T>(l?: T): void {} }"],
  [
    "a.ts",
    "class A extends B.tagged<A>()('a', { c: 1 }) {}\nconst d = [1] as const\nconst e = <F, G extends H = I>() => 1",
  ],
  ["a.tsx", "const A = <T,>({ b, ...c }: D<T>) => (e ? <p f={(g) => g / 2}>It's {h} matches {i}</p> : <></>);"],
])("it passes over everyday code: %s %s", (filename, source) => {
  expect(mayUseSyntax(source, filename)).toBe(false);
});

test("it reads JSX in a .ts file if the host does", () => {
  const source = "a = <b>'{x matches 1}'</b> / 2;";
  expect(mayUseSyntax(source, "a.ts", ["typescript", "jsx"])).toBe(true);
});
