// 62012 for a variant pattern. Often the type is not a tagged union at all, and the message gives the spelling to use.
import { quote, type VariantPattern } from "@match-syntax/compiler";
import { sortedByText, sortedNames } from "../collections.js";
import { literalsAt, namedMembers, namesAt, objectsOf } from "../model/members.js";
import type { Type, ValueMember } from "../type-system.js";
import { didYouMean, itHas, likeliest, replacing, writeInstead, type Advice, type Finding } from "./advice.js";
import { spellClass, spellKey, spellValue, type Scope } from "./spelling.js";
import { code } from "./wording.js";

/** Something in the type that has a name, but that a variant pattern does not match. */
interface Namesake {
  readonly name: string;
  /** The key that holds the name, when the `tag` option would make it a variant. */
  readonly tag?: string | undefined;
  readonly advice: Advice;
}

export function unknownVariant(node: VariantPattern, type: Type, scope: Scope): Finding {
  const { name } = node.name;
  const { tag } = scope.options;
  const variants = sortedNames(objectsOf(type).flatMap((member) => namesAt(member, tag)));
  const namesakes = sortedByText(namesakesIn(type, node, scope), ({ advice }) => advice.text);
  const names = [...variants, ...namesakes.map((namesake) => namesake.name)];
  const nearest = names.includes(name) ? name : (likeliest(name, variants) ?? likeliest(name, names));
  const meant = variants.includes(nearest!) ? undefined : namesakes.find((namesake) => namesake.name === nearest);

  if (variants.length > 0 && !meant) {
    const advice = nearest === undefined ? itHas(variants) : didYouMean(node.name, nearest);
    return { span: node, problem: `Type ${code(type.text)} has no variant ${code(name)}.`, advice };
  }
  const lack = variants.length > 0 ? `no variant of that name` : `no ${code(tag)} to name its variants`;
  const problem = `${code(name)} is a variant pattern, but type ${code(type.text)} has ${lack}.`;
  return { span: node, problem, advice: meant?.advice ?? generalAdvice(node, type, namesakes, scope) };
}

function namesakesIn(type: Type, node: VariantPattern, scope: Scope): Namesake[] {
  const lastName = (dotted: string): string => dotted.slice(dotted.lastIndexOf(".") + 1);
  const namesOf = ({ value, declaration }: ValueMember): string[] =>
    [value, declaration && lastName(scope.nameOf(declaration))].filter((name) => typeof name === "string");

  const namesakes: Namesake[] = [];
  for (const member of namedMembers(type)) {
    if (member.kind === "value") {
      const advice = writeInstead(node, spellValue(member, scope));
      for (const name of namesOf(member)) namesakes.push({ name, advice });
    }
    if (member.kind !== "object") continue;
    const className = member.class && !member.elements && spellClass(member.class, scope);
    if (className) {
      const advice = writeInstead(
        node,
        `is ${className}${node.contents?.type === "FieldsPattern" ? ` ${withFields([], node, scope)}` : ""}`,
      );
      namesakes.push({ name: lastName(className), advice });
    }
    for (const key of member.keys) {
      for (const literal of literalsAt(member, key) ?? []) {
        const text = withFields([`${spellKey(key)}: ${spellValue(literal, scope)}`], node, scope);
        for (const name of namesOf(literal)) {
          const isOtherTag = name === literal.value && key !== scope.options.tag;
          const advice = isOtherTag ? setTagOrWrite(key, node, text) : writeInstead(node, text);
          namesakes.push({ name, tag: isOtherTag ? key : undefined, advice });
        }
      }
    }
  }
  return namesakes;
}

/** An object pattern with `first`, and then the variant pattern's own fields. */
function withFields(first: readonly string[], { contents }: VariantPattern, scope: Scope): string {
  const fields = [...first, ...(contents?.type === "FieldsPattern" ? contents.fields.map(scope.textOf) : [])];
  return `{ ${fields.join(", ") || ".."} }`;
}

function setTag(key: string): string {
  return `Set the \`tag\` option to ${quote(key)} (for one file: ${code(`// @match-tag ${key}`)})`;
}

function setTagOrWrite(key: string, node: VariantPattern, text: string): Advice {
  // An object pattern has no place for a payload.
  if (node.contents?.type === "ListPattern") return { text: `${setTag(key)}.` };
  return { text: `${setTag(key)}, or write ${code(text)}.`, fix: replacing(node, text) };
}

/** For a name that is near nothing in the type. */
function generalAdvice(
  node: VariantPattern,
  type: Type,
  namesakes: readonly Namesake[],
  scope: Scope,
): Advice | undefined {
  const objects = objectsOf(type).filter(({ elements }) => !elements);
  const otherTag = namesakes.find(({ tag }) => tag !== undefined)?.tag;
  if (otherTag !== undefined && objects.length > 1) return { text: `${setTag(otherTag)}.` };
  if (objects.length > 0) return writeInstead(node, withFields([], node, scope));
  const values = namedMembers(type).filter((member) => member.kind === "value");
  if (namesakes.length > 0) return itHas(sortedNames(values.map((member) => spellValue(member, scope))));
  if (node.contents || node.qualifier.length > 0) return undefined;
  return { text: "A constant is written in capitals or with a dot, and a binding starts in lower case." };
}
