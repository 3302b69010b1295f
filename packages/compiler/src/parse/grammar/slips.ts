// Spellings from Rust and other languages, each with the one to use here.
import type { Span } from "../../syntax/nodes.js";
import { tt } from "../babel/tokens.js";
import { Fault } from "../fault.js";
import type { Reader } from "../reader.js";
import { bareSubjectAt, endOfBrackets, textAt } from "../rough-text.js";

type Advice = readonly (readonly [found: RegExp, advice: string])[];

const ARM = "An arm is written `pattern => value`.";
const COMPARE = "Compare in a guard, as in `n if n > 5`, or write a range, as in `1..=5`.";
const TEST_TYPE = "Test a type with `is`, as in `text @ is string` or `error @ is TypeError`.";
const NO_ARITHMETIC = "A pattern holds no arithmetic. Compare in a guard, as in `n if n === MAX - 1`.";

const ARITHMETIC = /^([-+*/%]|\*\*|<<)$/;

const TYPE_ARGUMENTS = /<[^=\n]*>\s*[({=]/y;
const ANNOTATION = /:[ \t]*[\w$.]+(\[\])?[ \t]*=>/y;

const INSTEAD_OF_PATTERN: Advice = [
  [/^\//, "Test a regular expression in a guard: `s if /…/.test(s)`."],
  [/^(,|=>|\*)$/, "`_` matches anything."],
  [/^if$/, "A guard follows a pattern: `_ if condition`."],
  [/^(case|\.)$/, ARM],
  [/^(typeof|instanceof)$/, TEST_TYPE],
  [/^([<>]=?|[!=]==?|!)$/, COMPARE],
];

const AFTER_PATTERN: Advice = [
  [/^(\|\||,|or)$/, "Alternatives take a single `|`."],
  [/^(when|where|&&)$/, "A guard starts with `if`."],
  [/^([<>]=?|[!=]==?)$/, COMPARE],
  [/^(is|instanceof)$/, TEST_TYPE],
  [/^as$/, `${TEST_TYPE} Name a whole value with \`@\`, as in \`whole @ Some(n)\`.`],
  [/^\[$/, "Match an array with `[..]` or `is Array`, and test its elements in a guard."],
  [/^(:|=)$/, ARM],
  [ARITHMETIC, NO_ARITHMETIC],
];

function adviceAt(reader: Reader, table: Advice): string | undefined {
  return table.find(([found]) => found.test(reader.spelling))?.[1];
}

export function notAPattern(reader: Reader): Fault {
  if (reader.spelling !== "&") return reader.expected("a pattern", adviceAt(reader, INSTEAD_OF_PATTERN));
  return new Fault(reader.span, "`&` has no meaning in a pattern here: write `x` for `&x` and `&mut x`.", "slip");
}

export function missingArrow(reader: Reader): Fault {
  if (reader.previousSpelling === "when" || reader.atText("->")) return reader.expected("`=>` after the pattern", ARM);
  const atText = (sticky: RegExp): boolean => textAt(reader.text, reader.token.start, sticky) !== undefined;
  const typeAdvice = atText(TYPE_ARGUMENTS)
    ? "A pattern takes no type arguments."
    : atText(ANNOTATION)
      ? TEST_TYPE
      : undefined;
  return reader.expected("`=>` after the pattern", typeAdvice ?? adviceAt(reader, AFTER_PATTERN));
}

/** These operators bind tighter than `matches`, so they cannot take its result. */
export function checkNoArithmetic(reader: Reader): void {
  if (ARITHMETIC.test(reader.spelling)) throw new Fault(reader.span, NO_ARITHMETIC);
}

/** At `ref` or `box` before a name. */
export function rustPrefix(reader: Reader): Fault {
  const { word } = reader;
  const advice = word === "ref" ? "write `x` for `ref x`, and `mut x` for `ref mut x`" : "write `p` for `box p`";
  return new Fault(reader.span, `\`${word}\` has no meaning in a pattern here: ${advice}.`, "slip");
}

/** Refuses Rust's `if let p = e {` and `while let p = e {`, and `if (const p = e)`. */
export function checkConditionStart(reader: Reader): void {
  if (reader.word === "let") {
    const reason = `The condition needs parentheses: write \`${reader.previousSpelling} (let pattern = value) { … }\`.`;
    throw new Fault(reader.span, reason, "slip");
  }
  const next = reader.at(tt.parenL) && reader.text.startsWith("(const", reader.token.start) ? reader.next() : undefined;
  if (next?.type === tt._const) {
    throw new Fault(next, "A condition binds with `let`, not `const`: write `let pattern = value`.", "slip");
  }
}

/** Refuses `x !matches p`, which TypeScript would read as its opposite, `x! matches p`. */
export function checkNotNegated(reader: Reader): void {
  const start = reader.token.start - (reader.at(tt.bang) ? 0 : 1);
  if (!reader.onSameLine || textAt(reader.text, start - 1, /\s!matches\s/y) === undefined) return;
  const operator = { start, end: start + "!matches".length };
  throw new Fault(operator, "There is no `!matches`. Write `!(value matches pattern)`.", "slip");
}

/** A dotted name before `(` or `{`. */
export function dottedVariant(reader: Reader, name: Span): Fault {
  const dotted = reader.text.slice(name.start, name.end);
  const advice = dotted.startsWith("P.")
    ? "In place of ts-pattern's helpers, bind with a name, test a type with `is`, and test the rest in an `if` guard."
    : `Write \`${dotted.replace(/\.(?=[^.]*$)/, "::")}\` for a variant, or \`is ${dotted}\` for a class.`;
  return new Fault(name, `\`${dotted}\` is a constant, so it takes no fields or payload. ${advice}`, "slip");
}

/** Rust's `match x {` and `match (a + b) % 2 {`. The subject, or the rest of it, starts at `offset`. */
export function hintAtBareSubject(reader: Reader, keyword: Span, offset: number): undefined {
  const rest = bareSubjectAt(reader.text, offset);
  if (rest === undefined) return;
  const end = offset + rest.length;
  const subject = reader.text.slice(keyword.end, end).trim();
  const shown = subject.length > 40 ? "value" : subject.replace(/^[&*](mut\s+)?/, "");
  const fault = new Fault(keyword, `The subject needs parentheses: write \`match (${shown}) { … }\`.`);
  reader.hint(fault, offset, () => end);
}

/** Rust's `matches!(value, pattern)`, where TypeScript does not read it as a call. */
export function hintAtMatchesMacro(reader: Reader): void {
  const { text, span: name } = reader;
  if (textAt(text, name.end, /!\s*\(/y) === undefined) return;
  const fault = new Fault(name, "`matches` is an operator here: write `value matches pattern`.");
  reader.hint(fault, name.start, () => endOfBrackets(text, name.end) - 1);
}
