// 62012.
import { quote } from "@match-syntax/compiler";
import type { Diagnostic } from "../../diagnostic.js";
import { distinct, sortedByText } from "../collections.js";
import type { Misfit } from "../fit/misfits.js";
import { isMarker, maxLengthOf, namedMembers, objectsOf, typeofMember } from "../model/members.js";
import type { List, Pattern } from "../model/pattern.js";
import type { Type } from "../type-system.js";
import { didYouMean, likeliest, writeInstead, type Advice, type Finding } from "./advice.js";
import { spellKey, spellValue, type Scope } from "./spelling.js";
import { unknownVariant } from "./unknown-variant.js";
import { code, counted, listed, listedCode, sentences } from "./wording.js";

type MisfitOf<Kind> = Extract<Misfit, { kind: Kind }>;

export function neverMatches(misfit: Misfit, scope: Scope): Diagnostic {
  const { span, problem, advice } =
    misfit.kind === "variant"
      ? unknownVariant(misfit.node, misfit.type, scope)
      : misfit.kind === "field"
        ? unknownField(misfit, scope)
        : wrongPattern(misfit, scope);
  const { start, end } = span;
  const message = sentences(problem, advice?.text);
  return { code: 62012, severity: "error", start, end, message, ...(advice?.fix && { fix: advice.fix }) };
}

function unknownField({ pattern, field, type, members }: MisfitOf<"field">, scope: Scope): Finding {
  const { head } = pattern;
  const isKnownKey = (key: string): boolean => head.kind !== "variant" || key !== scope.options.tag;
  const keys = sortedByText(distinct(members.flatMap((member) => member.keys)).filter(isKnownKey), String);
  const dataKeys = keys.filter((key) => !isMarker(key));
  const typeText = `type ${code(type.text)}`;

  if (!field.node) {
    const { name } = (head as Extract<typeof head, { kind: "variant" }>).node.name;
    const problem = `Variant ${code(name)} of ${typeText} has no field ${code(field.key)}, which is where ${code(`${name}(…)`)} looks for a payload.`;
    const [only, second] = dataKeys;
    if (only === undefined)
      return {
        span: pattern.node!,
        problem,
        advice: { text: `It holds no data: write ${code(`${name}()`)} or the name alone.` },
      };
    const option =
      second === undefined ? `, or add ${code(`${quote(name)}: ${quote(only)}`)} to the \`payloads\` option` : "";
    const text = `Write ${code(`${name} { ${dataKeys.map(spellKey).join(", ")} }`)}${option}.`;
    return { span: pattern.node!, problem, advice: { text } };
  }

  const isWholeType = objectsOf(type).every((member) => members.includes(member));
  const owner =
    head.kind === "variant"
      ? `Variant ${code(head.node.name.name)} of ${typeText}`
      : head.kind === "instance"
        ? `Class ${code(scope.nameOf(head.class.declaration))}`
        : isWholeType || members.some((member) => member.isIncidental && objectsOf(type).length === 1)
          ? `Type ${code(type.text)}`
          : `This case of ${typeText}`;
  const { key, computed } = field.node;
  const nearest = computed ? undefined : likeliest(field.key, keys);
  return {
    span: key,
    problem: `${owner} has no field ${code(computed ? `[${scope.textOf(key)}]` : field.key)}.`,
    advice:
      nearest !== undefined
        ? didYouMean(key, spellKey(nearest))
        : dataKeys.length > 0
          ? { text: `It has ${listedCode(dataKeys)}.` }
          : undefined,
  };
}

function wrongPattern({ pattern, type, owner }: MisfitOf<"pattern">, scope: Scope): Finding {
  const span = pattern.node!;
  const where = owner?.field.node
    ? ` (field ${code(scope.textOf(owner.field.node.key))} of ${code(owner.type.text)})`
    : "";
  const lengths = pattern.kind === "list" ? wrongLength(pattern, type) : undefined;
  if (lengths)
    return {
      span,
      problem: `This pattern needs ${lengths.needed}, but type ${code(type.text)}${where} has ${lengths.actual}.`,
    };
  const problem = `${code(scope.textOf(span))} can never match type ${code(type.text)}${where}.`;
  return { span, problem, advice: adviceFor(pattern, type, scope) };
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

function adviceFor(pattern: Pattern, type: Type, scope: Scope): Advice | undefined {
  const span = pattern.node!;
  const members = namedMembers(type);
  if (pattern.kind === "value" && span.type === "LiteralPattern") {
    const values = members.filter((member) => member.kind === "value");
    const byText = new Map(
      sortedByText(values, (member) => spellValue(member, scope)).map((member) => [String(member.value), member]),
    );
    const written = String(pattern.value);
    const nearest = byText.has(written)
      ? written
      : typeof pattern.value === "string"
        ? likeliest(written, byText.keys())
        : undefined;
    return nearest === undefined ? undefined : didYouMean(span, spellValue(byText.get(nearest)!, scope));
  }
  if (span.type === "InstancePattern" && !span.contents) {
    // `is String` tests for the wrapper object.
    const primitive = scope.textOf(span.constructorName).toLowerCase();
    if (members.some((member) => typeofMember(member) === primitive)) return writeInstead(span, `is ${primitive}`);
  }
  if (pattern.kind === "list" && members.some((member) => typeofMember(member) === "string")) {
    return { text: "A list pattern matches arrays, and never a string." };
  }
  if (span.type === "FieldsPattern") return { text: "An object pattern never matches a primitive." };
  return undefined;
}
