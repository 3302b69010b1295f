// 62012 for a field, or a payload, that the type does not declare.
import { quote, type VariantPattern } from "@match-syntax/compiler";
import { sortedNames } from "../collections.js";
import type { UnknownField } from "../fit/misfits.js";
import { isMarker, objectsOf } from "../model/members.js";
import { didYouMean, itHas, likeliest, type Advice, type Finding } from "./advice.js";
import { spellKey, type Scope } from "./spelling.js";
import { code } from "./wording.js";

export function unknownField(misfit: UnknownField, scope: Scope): Finding {
  const { head, field, members } = misfit;
  const keys = sortedNames(members.flatMap((member) => member.keys));
  const dataKeys = keys.filter((key) => !isMarker(key) && (head.kind !== "variant" || key !== scope.options.tag));
  const lacks = (key: string): string => `${ownerOf(misfit, scope)} has no field ${code(key)}`;

  if (field.node) {
    const { key, computed } = field.node;
    const nearest = computed ? undefined : likeliest(field.key, keys);
    return {
      span: key,
      problem: `${lacks(computed ? `[${scope.textOf(key)}]` : field.key)}.`,
      advice: nearest === undefined ? itHas(dataKeys) : didYouMean(key, spellKey(nearest)),
    };
  }
  const { node } = head as { node: VariantPattern };
  const problem = `${lacks(field.key)}, which is where ${code(`${node.name.name}(…)`)} reads its payload.`;
  return { span: node, problem, advice: payloadAdvice(node.name.name, dataKeys) };
}

function ownerOf({ head, type, members }: UnknownField, scope: Scope): string {
  if (head.kind === "variant") return `Variant ${code(head.node.name.name)} of type ${code(type.text)}`;
  if (head.kind === "instance") return `Class ${code(scope.nameOf(head.class.declaration))}`;
  const picked = new Set(members);
  return `${objectsOf(type).every((member) => picked.has(member)) ? "Type" : "This case of type"} ${code(type.text)}`;
}

function payloadAdvice(variant: string, keys: readonly string[]): Advice {
  const [only, second] = keys;
  if (only === undefined) return { text: "It holds no data, so it takes no pattern." };
  const fields = `Write ${code(`${variant} { ${keys.map(spellKey).join(", ")} }`)}`;
  if (second !== undefined) return { text: `${fields}.` };
  return { text: `${fields}, or add ${code(`${quote(variant)}: ${quote(only)}`)} to the \`payloads\` option.` };
}
