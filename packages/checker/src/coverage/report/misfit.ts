// 62012.
import type { Span } from "@match-syntax/compiler";
import type { Diagnostic } from "../../diagnostic.js";
import { distinct, sortedByText } from "../collections.js";
import type { Misfit, WrongPattern } from "../fit/misfits.js";
import { maxLengthOf, namedMembers, objectsOf, typeofMember } from "../model/members.js";
import type { List } from "../model/pattern.js";
import type { Type, Value } from "../type-system.js";
import { didYouMean, likeliest, writeInstead, type Advice, type Finding } from "./advice.js";
import { spellValue, type Scope } from "./spelling.js";
import { unknownField } from "./unknown-field.js";
import { unknownVariant } from "./unknown-variant.js";
import { code, counted, listed, sentences } from "./wording.js";

/** `narrowedFrom` is the subject's declared type, if the pattern would fit that. */
export function neverMatches(misfit: Misfit, scope: Scope, narrowedFrom: Type | undefined): Diagnostic {
  const { span, problem, advice: nearest } = explain(misfit, scope);
  const advice: Advice | undefined = narrowedFrom
    ? { text: `Earlier code has narrowed the subject from ${code(narrowedFrom.text)}.` }
    : misfit.type.text.startsWith("Promise<")
      ? { text: "Did you forget to `await` it?" }
      : nearest;
  const message = sentences(problem, advice?.text);
  return {
    code: 62012,
    severity: "error",
    start: span.start,
    end: span.end,
    message,
    ...(advice?.fix && { fix: advice.fix }),
  };
}

function explain(misfit: Misfit, scope: Scope): Finding {
  switch (misfit.kind) {
    case "variant":
      return unknownVariant(misfit.node, misfit.type, scope);
    case "field":
      return unknownField(misfit, scope);
    case "pattern":
      return wrongPattern(misfit, scope);
  }
}

function wrongPattern(misfit: WrongPattern, scope: Scope): Finding {
  const { pattern, type, owner } = misfit;
  const span = pattern.node!;
  const key = owner?.field.node?.key;
  const typeText = `type ${code(type.text)}${key ? ` (field ${code(scope.textOf(key))} of ${code(owner.type.text)})` : ""}`;
  const lengths = pattern.kind === "list" ? wrongLength(pattern, type) : undefined;
  if (lengths) return { span, problem: `This pattern needs ${lengths.needed}, but ${typeText} has ${lengths.actual}.` };
  return {
    span,
    problem: `${code(scope.textOf(span))} can never match ${typeText}.`,
    advice: adviceFor(misfit, scope),
  };
}

function wrongLength({ prefix, hasRest, suffix }: List, type: Type): { needed: string; actual: string } | undefined {
  const count = prefix.length + suffix.length;
  const ranges = objectsOf(type).flatMap(({ elements }) =>
    elements ? { min: elements.minLength, max: maxLengthOf(elements) } : [],
  );
  if (ranges.length === 0 || ranges.some(({ min, max }) => count <= max && (hasRest || min <= count))) return undefined;
  const texts = ranges
    .sort((a, b) => a.min - b.min || a.max - b.max)
    .map(({ min, max }) => (min === max ? `${min}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`));
  return { needed: `${hasRest ? "at least " : ""}${counted(count, "element")}`, actual: listed(distinct(texts), "or") };
}

function adviceFor({ pattern, type }: WrongPattern, scope: Scope): Advice | undefined {
  const node = pattern.node!;
  const holds = (name: string): boolean => namedMembers(type).some((member) => typeofMember(member) === name);
  switch (node.type) {
    case "LiteralPattern":
      return nearestLiteral(node, node.value, type, scope);
    case "InstancePattern": {
      // `is String` tests for the wrapper object.
      const primitive = scope.textOf(node.constructorName).toLowerCase();
      return !node.contents && holds(primitive) ? writeInstead(node, `is ${primitive}`) : undefined;
    }
    case "ListPattern":
      return holds("string") ? { text: "A list pattern matches arrays, and never a string." } : undefined;
    case "FieldsPattern":
      return { text: "An object pattern never matches a primitive." };
    default:
      return undefined;
  }
}

/** The same text in another type, as `2` is to `"2"`, or else a string that is spelled nearly alike. */
function nearestLiteral(span: Span, value: Value, type: Type, scope: Scope): Advice | undefined {
  const values = namedMembers(type).filter((member) => member.kind === "value");
  const ordered = sortedByText(values, (member) => spellValue(member, scope));
  const strings = ordered.map((member) => member.value).filter((other) => typeof other === "string");
  const nearest = typeof value === "string" ? likeliest(value, strings) : undefined;
  const meant =
    ordered.find((member) => String(member.value) === String(value)) ??
    ordered.find((member) => nearest !== undefined && member.value === nearest);
  return meant && didYouMean(span, spellValue(meant, scope));
}
