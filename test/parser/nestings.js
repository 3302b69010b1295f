// Sources that nest one thing `depth` times.
const nest = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);

const PATTERNS = {
  arrays: (depth) => nest(depth, "[", "1", "]"),
  parentheses: (depth) => nest(depth, "(", "1", ")"),
  tuples: (depth) => nest(depth, "(1, ", "1", ")"),
  objects: (depth) => nest(depth, "{ a: ", "1", " }"),
  variants: (depth) => nest(depth, "Some(", "1", ")"),
  alternatives: (depth) => nest(depth, "(1 | ", "2", ")"),
  "@": (depth) => `${Array.from({ length: depth }, (_, index) => `a${index} @ `).join("")}1`,
};

const PLACES = {
  "an arm": (pattern) => `y = match (x) { ${pattern} => 1, _ => 0 };`,
  "an angle arm": (pattern) => `y = match (x) < ${pattern} => 1, _ => 0 >;`,
  "`matches`": (pattern) => `y = x matches ${pattern};`,
  "a condition": (pattern) => `if (let ${pattern} = x) {}`,
  "a `const`": (pattern) => `const ${pattern} = x;`,
  "a `let` with `else`": (pattern) => `let ${pattern} = x else { throw x; };`,
  "a loop": (pattern) => `for (const ${pattern} of x) {}`,
  "a parameter": (pattern) => `function f(${pattern}) {}`,
  "an arrow's parameter": (pattern) => `y = (${pattern}) => 1;`,
};

const patterns = Object.fromEntries(
  Object.entries(PATTERNS).flatMap(([shape, pattern]) =>
    Object.entries(PLACES).map(([name, place]) => [`${shape} in ${name}`, (depth) => place(pattern(depth))]),
  ),
);

/** Each shape and each place, but not each pair of them. */
const somePatterns = Object.fromEntries(Object.entries(patterns).filter(([name]) => /^variants|an arm$/.test(name)));

const nested =
  (open, close, inner = "x") =>
  (depth) =>
    `y = ${nest(depth, open, inner, close)};`;

/** Each of these makes the parser look ahead, and then read the same text again. */
const forms = {
  "matches in arms": nested("match (x) { _ => ", " }"),
  "matches in angle arms": nested("match (x) < _ => ", " >"),
  "matches in tuple angle arms": nested("match (x) < (a, 1) => ", ", >"),
  "matches in blocks": nested("match (x) { _ => { a, ", "; } }"),
  "matches in subjects": nested("match (", ") { _ => 1 }"),
  "matches in guards": nested("match (x) { _ if ", " => 1 }"),
  "matches in angle guards": nested("match (x) < _ if ", " => 1 >"),
  "matches in keys": nested("match (x) < { [", "]: 1 } => 1 >"),
  "matches in defaults": nested("match (x) { { a = ", " } => 1 }"),
  "matches in superclasses": nested("class extends match (x) { _ if ", " => A } {}"),
  "`matches` in guards": nested("x matches a if ", ""),
  "`matches` in operands": nested("", " matches true"),
  "`let` in subjects": nested("() => { if (let a! = (", ")) {} }"),
  "`else` in defaults": nested("() => { const { a = ", " } = x else { throw x; }; }"),
  "declarations in defaults": nested("() => { let ({ a = ", " }, 1) = x; }"),
  "destructuring in defaults": nested("() => { const [{ a = ", " }, 1] = x; }"),
};

/** Each level of these doubles the parser's work. */
const doublings = {
  "a slip under matches in keys": nested("match (x) < { [", "]: 1 } => 1 >", "x +"),
  "matches in keys in tuples": nested("match (x) < ({ [", "]: 1 }, b) => 1 >"),
  "a slip under generic arrows": nested("<T>(a = ", ", Some(b)) => 1", "(x matches 1) +"),
  "type assertions": nested("<T>(", " matches 1)"),
};

const around =
  (source, [open, close] = "[]") =>
  (depth) =>
    source.replace("$", nest(depth, open, "x", close));

/** Ordinary code in and around the forms. */
const surroundings = {
  "parentheses in a subject": around("y = match ($) { _ => 1 };", "()"),
  "parentheses in a guard": around("y = match (x) { _ if $ => 1 };", "()"),
  "arrays in an angle guard": around("y = match (x) < _ if $ => 1 >;"),
  "arrays in a body": around("y = match (x) { _ => $ };"),
  "arrays before `matches`": around("y = $ matches 1;"),
  "arrays in a `let` condition": around("if (let a! = $) {}"),
  "arrays before `else`": around("const [a] = $ else { throw x; };"),
  "parentheses around a match": nested("(", ")", "match (x) { _ => 1 }"),
  "calls of `match` around a match": nested("match (", ")", "match (x) { _ => 1 }"),
  "assignments around a match": nested("(a = ", ")", "match (x) { _ => 1 }"),
  "arrows in defaults": nested("c ? ((a, 1), b = ", ") => 1 : d"),
  "arrows in bodies": nested("c ? (Some(a)): T => (", ") : d"),
  "blocks around a match": (depth) => nest(depth, "{", "match (x) { _ => 1 }", "}"),
};

/** Those of the forms that overflow the stack in different ways. */
const someForms = Object.fromEntries(Object.entries(forms).filter(([name]) => /in (arms|subjects|guards)$/.test(name)));

const ordinary = {
  parentheses: nested("(", ")"),
  "calls of `match`": nested("match (", ")"),
  destructuring: (depth) => `const ${nest(depth, "[", "a", "]")} = x;`,
  templates: nested("`${", "}`"),
};

module.exports = { doublings, forms, ordinary, patterns, someForms, somePatterns, surroundings };
