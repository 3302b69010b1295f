import type { Constant, Literal, Range } from "../../patterns/core.js";
import { literalText, quote } from "../../text/literals.js";
import type { Context } from "../context.js";
import type { Access } from "../decide/access.js";
import type { Test, Value } from "../decide/steps.js";
import { at, chain, group, js, type Code } from "../rewrite/code.js";
import type { Reads } from "./reads.js";

/** Whether the part that a test looks at is worth a variable: it is read twice, or its own parts are read next. */
export function rereads(test: Test): boolean {
  return test.kind === "equals" ? test.values.length > 1 : test.kind !== "at-least" && test.kind !== "exists";
}

export function valueCode({ names, rewriter }: Context, pattern: Value["pattern"]): Code {
  if (pattern.kind === "constant") return rewriter.render(pattern.expression);
  const { value } = pattern;
  if (value === undefined) return names.builtIn("undefined");
  if (value === Infinity || value === -Infinity) return (value < 0 ? "-" : "") + names.builtIn("Infinity");
  return literalText(value);
}

/** The key of a field, as an expression. */
export function keyText({ hop }: Access): string {
  return hop.kind === "keyed" ? hop.variable : quote((hop as { name: string }).name);
}

/** An operand of `&&`. `first` stands for the value's first mention, which may store it. */
export function testCode(context: Context, test: Test, reads: Reads, first: Code = reads.textOf(test.access)): Code {
  return at(test.origin, unmappedTest(context, test, reads, first));
}

function unmappedTest(context: Context, test: Test, reads: Reads, first: Code): Code {
  const { names } = context;
  const value = reads.textOf(test.access);
  const absent = names.builtIn("undefined");
  switch (test.kind) {
    case "equals": {
      const each = test.values.map(
        ({ pattern }, index) => js`${index ? value : first} === ${valueCode(context, pattern)}`,
      );
      return each.length === 1 ? each[0]! : group(chain(each, "||"));
    }
    case "nan":
      return js`${first} !== ${value}`;
    case "non-null":
      return js`${first} !== null && ${value} !== ${absent}`;
    case "defined":
      return js`${first} !== ${absent}`;
    case "typeof":
      return js`typeof ${first} === "${test.name}"${test.name === "object" ? ` && ${value} !== null` : ""}`;
    case "object":
      return group(js`typeof ${first} === "object" ? ${value} !== null : typeof ${value} === "function"`);
    case "array":
      return js`${names.builtIn("Array")}.isArray(${first})`;
    case "list":
      return group(js`${names.builtIn("Array")}.isArray(${first}) || ${names.builtIn("ArrayBuffer")}.isView(${value})`);
    case "instance":
      return js`${first} instanceof ${context.rewriter.render(test.constructorName)}`;
    case "exists":
      // `in` is slow, and needed only to tell a missing property from an undefined one.
      return group(js`${first} !== ${absent} || ${keyText(test.access)} in ${reads.textOf(test.access.parent!)}`);
    case "at-least":
      return js`${first} >= ${String(test.count)}`;
    case "one-code-point":
      return js`${first}.length === (${value}.codePointAt(0) > 0xffff ? 2 : 1)`;
    case "range":
      return rangeCode(context, test.range, first, value);
  }
}

function rangeCode(context: Context, { low, high, includesHigh, domain }: Range, first: Code, value: string): Code {
  const bound = (pattern: Literal | Constant): Code =>
    pattern.kind === "literal" && typeof pattern.value === "string"
      ? String(pattern.value.codePointAt(0))
      : valueCode(context, pattern);
  const comparisons: ((operand: Code) => Code)[] = [];
  if (domain === "of-constants") {
    const type = js`typeof ${bound((low ?? high)!)}`;
    comparisons.push((operand) => js`typeof ${operand} === ${type} && typeof ${value} !== "string"`);
  }
  if (low) comparisons.push((operand) => js`${operand} >= ${bound(low)}`);
  if (high) comparisons.push((operand) => js`${operand} ${includesHigh ? "<=" : "<"} ${bound(high)}`);
  return chain(
    comparisons.map((compare, index) => compare(index ? value : first)),
    "&&",
  );
}
