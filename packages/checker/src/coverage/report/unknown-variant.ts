// 62012 for a variant pattern. Most often the type is not a tagged union at all, and the message gives the spelling.
import { quote, type VariantPattern } from "@match-syntax/compiler";
import { distinct, sortedByText } from "../collections.js";
import { namedMembers, namesAt, objectsOf } from "../model/members.js";
import type { ObjectMember, Type } from "../type-system.js";
import { didYouMean, likeliest, replacing, writeInstead, type Finding } from "./advice.js";
import { spellClass, spellKey, spellValue, type Scope } from "./spelling.js";
import { code, listedCode } from "./wording.js";

export function unknownVariant(node: VariantPattern, type: Type, scope: Scope): Finding {
  const { name } = node.name;
  const { tag } = scope.options;
  const objects = objectsOf(type);
  const variants = sortedByText(distinct(objects.flatMap((member) => namesAt(member, tag))), String);
  const isExact = (other: string): boolean => other === name;
  const isNear = (other: string): boolean => likeliest(name, [other]) !== undefined;
  const respelled = (isMeant: (other: string) => boolean): Finding | undefined =>
    asValue(node, type, isMeant, scope) ??
    underOtherKey(node, type, isMeant, scope) ??
    asClass(node, type, isMeant, scope);

  const nearest = likeliest(name, variants);
  const finding = respelled(isExact) ?? (nearest === undefined ? respelled(isNear) : undefined);
  if (finding) return finding;

  const noVariant = `Type ${code(type.text)} has no variant ${code(name)}.`;
  if (nearest !== undefined) return { span: node, problem: noVariant, advice: didYouMean(node.name, nearest) };
  if (variants.length > 0)
    return { span: node, problem: noVariant, advice: { text: `It has ${listedCode(variants)}.` } };

  const problem = untagged(node, type, scope);
  const otherKey = underOtherKey(node, type, () => objects.length > 1, scope);
  if (otherKey) return { span: node, problem, advice: { text: otherKey.advice!.text } };
  const [only, second] = objects;
  if (only && !second && only.class) return asClass(node, type, () => true, scope) ?? { span: node, problem };
  if (only && !only.elements)
    return { span: node, problem, advice: writeInstead(node, fieldsText(node, scope) ?? "{ .. }") };
  const values = namedMembers(type).flatMap((member) => (member.kind === "value" && member.declaration ? member : []));
  const names = sortedByText(
    values.map((member) => spellValue(member, scope)),
    String,
  );
  if (names.length > 0) return { span: node, problem, advice: { text: `It has ${listedCode(names)}.` } };
  const constantHint = "A constant is written in capitals or with a dot, and a binding starts in lower case.";
  return {
    span: node,
    problem,
    advice: node.contents || node.qualifier.length > 0 ? undefined : { text: constantHint },
  };
}

function untagged(node: VariantPattern, type: Type, { options }: Scope): string {
  return `${code(node.name.name)} is a variant pattern, but type ${code(type.text)} has no ${code(options.tag)} with that name.`;
}

function fieldsText({ contents }: VariantPattern, scope: Scope): string | undefined {
  return contents?.type === "FieldsPattern" ? scope.textOf(contents) : undefined;
}

function lastName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf(".") + 1);
}

/** An enum member or a string literal. */
function asValue(
  node: VariantPattern,
  type: Type,
  isMeant: (name: string) => boolean,
  scope: Scope,
): Finding | undefined {
  const meant = namedMembers(type).flatMap((member) => {
    if (member.kind !== "value") return [];
    const name = member.declaration ? lastName(scope.nameOf(member.declaration)) : member.value;
    return typeof name === "string" && isMeant(name) ? spellValue(member, scope) : [];
  });
  const [text] = sortedByText(meant, String);
  if (text === undefined) return undefined;
  const holds = text.startsWith('"') ? "holds strings" : "holds enum members";
  const problem = `${code(scope.textOf(node))} is a variant pattern, but type ${code(type.text)} ${holds}.`;
  return { span: node, problem, advice: writeInstead(node, text) };
}

/** A union that is tagged by another key than the configured one. */
function underOtherKey(
  node: VariantPattern,
  type: Type,
  isMeant: (name: string) => boolean,
  scope: Scope,
): Finding | undefined {
  const tagsOf = (member: ObjectMember): { key: string; name: string }[] =>
    member.keys.flatMap((key) =>
      namesAt(member, key)
        .filter(isMeant)
        .map((name) => ({ key, name })),
    );
  const tags = objectsOf(type)
    .flatMap(tagsOf)
    .filter(({ key }) => key !== scope.options.tag);
  const [meant] = sortedByText(tags, ({ key, name }) => `${key} ${name}`);
  if (!meant) return undefined;
  const fields = node.contents?.type === "FieldsPattern" ? node.contents.fields.map(scope.textOf) : [];
  const text = `{ ${[`${spellKey(meant.key)}: ${quote(meant.name)}`, ...fields].join(", ")} }`;
  const advice = {
    text: `Set the \`tag\` option to ${quote(meant.key)} (in one file: ${code(`// @match-tag ${meant.key}`)}), or write ${code(text)}.`,
    ...(node.contents?.type !== "ListPattern" && { fix: replacing(node, text) }),
  };
  return { span: node, problem: untagged(node, type, scope), advice };
}

function asClass(
  node: VariantPattern,
  type: Type,
  isMeant: (name: string) => boolean,
  scope: Scope,
): Finding | undefined {
  const classes = objectsOf(type).flatMap((member) => (member.class && spellClass(member.class, scope)) ?? []);
  const name = sortedByText(classes, String).find((dotted) => isMeant(lastName(dotted)));
  if (name === undefined) return undefined;
  const text = ["is", name, fieldsText(node, scope) ?? []].flat().join(" ");
  return { span: node, problem: untagged(node, type, scope), advice: writeInstead(node, text) };
}
