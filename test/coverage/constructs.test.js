const { caseFiles, errorCases, markedDiagnostics, runCases } = require("../support/cases.js");
const { checkFiles, checkSource, VERSIONS } = require("./support/checker.js");

const PRELUDE = `type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };
class Point { x = 0 }
declare const option: Option<number>, pair: [number, number], point: Point, ready: boolean;
`;

const lineAt = (source, offset) => source.slice(0, offset).split("\n").length;
const isCoverageCode = (code) => code >= 62010 && code <= 62014;

/** Expects the diagnostics that `//~ CODE text` comments mark, and no others. */
function expectMarks(source, diagnostics) {
  const lines = source.split("\n");
  const found = diagnostics
    .map(({ start, code, message }) => ({ line: lineAt(source, start), code, message }))
    .filter(({ line }) => !lines[line - 2]?.includes("@ts-expect-error"));
  const marked = markedDiagnostics(source).filter(({ code }) => isCoverageCode(code));
  expect(found).toEqual(marked.map(({ line, code, text }) => ({ line, code, message: expect.stringContaining(text) })));
}

async function expectMarked(body, settings) {
  expectMarks(PRELUDE + body, await checkSource(PRELUDE + body, settings));
}

test.each(VERSIONS)("the acceptance cases give their marks on TypeScript %s", async (version) => {
  const files = caseFiles([...runCases, ...errorCases]);
  const results = await checkFiles(files, { version });
  expect(Object.keys(results)).toEqual(expect.arrayContaining(errorCases));
  for (const [name, diagnostics] of Object.entries(results)) expectMarks(files[name], diagnostics);
});

test("every construct has its patterns and alternatives checked", () =>
  expectMarked(`
    option matches Sone(_); //~ 62012 Some
    option matches None | None; //~ 62011
    option matches _;
    if (let Sone(_) = option) {} //~ 62012 Some
    if (let Some(1 | 1) = option) {} //~ 62011
    match (ready) { true if let Some("1") = option => 1, _ => 0 } //~ 62012
    const Sone(a) = option; //~ 62012 Some
    const (b, _) | (_, b) = pair; //~ 62011
    const Some(c) = option else { throw 0; };
    const f = (Some(d): Option<1> = { _tag: "Some", value: 1 }) => d; //~ 62013 None`));

test("a pattern that only a posing literal fails is irrefutable, but may have an else", () =>
  expectMarked(`
    const is Point { x } = point;
    if (let is Point { x } = point) {}`));

test("a let that cannot fail may name a value for later conditions", () =>
  expectMarked(`
    if (let Some(a) = option && let b = a * 2 && b > 2) {}
    while (let a = pair[0] && a > 0) {}
    if (ready) {} else if (let a = pair[0] && a > 0) {}
    match (ready) { true if let a = pair[0] && a > 0 => 1, _ => 0 }
    if (let a = pair[0] && a > 0) {} //~ 62014
    while (ready && let a = pair[0]) {} //~ 62014`));

test("one mistake gives one diagnostic", () =>
  expectMarked(`
    () => match (option) { Sone(_) => 1, None => 2, None => 3 }; //~ 62012
    match (option) { _ => 1, Some(1 | 1) | None => 2 } //~ 62011 arm
    match (pair) { (5..=1, _) => 1 }
    match (option) { Some(x) => match (x.missing) { 1 => 1 }, None => 0 }
    match (undeclared) { Some(_) => 1 }
    match (point) { is Undeclared => 1 }`));

test.each([
  ["warn", ["warning", "warning", "error"]],
  ["error", ["error", "error", "error"]],
])("unreachable: %s", async (unreachable, severities) => {
  const source = `${PRELUDE} match (ready) { _ => 1, true => 2 }\n if (let (a, b) = pair) {}\n match (ready) { true => 1 }`;
  const diagnostics = await checkSource(source, { options: { unreachable } });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
});

test("the tag and payloads options decide what a variant is", () =>
  expectMarked(
    `declare const event: { type: "Key"; code: boolean } | { type: "Tick" };
    match (event) { Key(true) => 1, Tick => 2 } //~ 62010 \`Key(false)\``,
    { options: { tag: "type", payloads: { Key: "code" } } },
  ));
