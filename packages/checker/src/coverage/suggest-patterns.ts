// What an editor can offer inside a pattern.
import type { Span } from "@match-syntax/compiler";
import type { CheckView } from "../view/check-view.js";
import { Budget, OverBudget, STEP_LIMIT } from "./budget.js";
import { distinct, sortedByText } from "./collections.js";
import { Narrowing, typeOfPart } from "./fit/narrowing.js";
import { isMarker, namedMembers, namesAt } from "./model/members.js";
import { subPatternsOf, type Pattern, type Shape } from "./model/pattern.js";
import { canNameVariant, spellClass, spellKey, spellValue, spellVariant, type Scope } from "./report/spelling.js";
import { siteReader } from "./site.js";
import type { Member, ObjectMember, Type, TypeSystem } from "./type-system.js";

export interface Suggestion {
  readonly kind: "variant" | "literal" | "enum-member" | "class" | "field";
  /** `Some`, `"circle"`, `Color.Red`, `is Point`, `radius` */
  readonly name: string;
  /** The name, or for a variant its whole pattern: `Some(_)`. */
  readonly text: string;
}

/**
 * What the type offers at `offset` in the user's text: fields where a key goes, and else the patterns of the type at
 * that place. Undefined outside a pattern. A name or `_` may stand in for the part that is being typed.
 */
export function suggestPatterns(view: CheckView, types: TypeSystem, offset: number): Suggestion[] | undefined {
  const touches = (span: Span | null | undefined): boolean => !!span && span.start <= offset && offset <= span.end;
  const construct = view.file.constructs.findLast((each) =>
    (each.type === "MatchExpression" ? each.arms : [each]).some(({ pattern }) => touches(pattern)),
  );
  if (!construct) return undefined;
  const { arms, subject, scope } = siteReader(view, types)(construct);
  const narrowing = new Narrowing(new Budget(STEP_LIMIT));
  const holdsOffset = (pattern: Pattern): boolean =>
    pattern.node ? touches(pattern.node) : subPatternsOf(pattern).some(holdsOffset);

  function suggest(pattern: Pattern, type: Type): Suggestion[] | undefined {
    const parts = subPatternsOf(pattern);
    const index = parts.findIndex(holdsOffset);
    if (pattern.kind === "shape" && isInBraces(pattern)) {
      const field = pattern.fields.findIndex(({ node }) => touches(node));
      const node = pattern.fields[field]?.node;
      if (touches(node?.fallback) || (node?.computed && touches(node.key))) return undefined;
      if (!node || touches(node.key)) {
        const members = narrowing.intendedCases(pattern, type, field).cases.map(({ member }) => member as ObjectMember);
        return fieldsOf(
          members,
          pattern.fields.filter((_, other) => other !== field).map(({ key }) => key),
        );
      }
    }
    if (index < 0) return patternsOf(type, scope);
    if (pattern.kind === "or" || pattern.kind === "maybe") return suggest(parts[index]!, type);
    if (pattern.kind === "anything") return undefined;
    return suggest(parts[index]!, typeOfPart(pattern, index, narrowing.intendedCases(pattern, type, index).cases));
  }

  function isInBraces({ node }: Shape): boolean {
    const braces = node?.type === "VariantPattern" || node?.type === "InstancePattern" ? node.contents : node;
    return braces?.type === "FieldsPattern" && braces.start < offset && offset < braces.end;
  }

  try {
    return suggest(arms.find(({ syntax }) => touches(syntax))!.pattern, subject);
  } catch (error) {
    if (error instanceof OverBudget) return [];
    throw error;
  }
}

function fieldsOf(members: readonly ObjectMember[], written: readonly string[]): Suggestion[] {
  const keys = distinct(members.flatMap(({ keys }) => keys)).filter((key) => !written.includes(key));
  const ordered = sortedByText(keys, (key) => `${Number(isMarker(key))}${key}`);
  return ordered.map(spellKey).map((name) => ({ kind: "field", name, text: name }));
}

function patternsOf(type: Type, scope: Scope): Suggestion[] {
  const all = namedMembers(type).flatMap((member) => patternsFor(member, scope));
  return sortedByText(new Map(all.map((each) => [each.name, each])).values(), ({ name }) => name);
}

function patternsFor(member: Member, scope: Scope): Suggestion[] {
  if (member.kind === "primitive") return [];
  if (member.kind === "value") {
    const name = spellValue(member, scope);
    return [{ kind: member.declaration ? "enum-member" : "literal", name, text: name }];
  }
  const variants = namesAt(member, scope.options.tag).filter(canNameVariant);
  if (variants.length > 0)
    return variants.map((name) => ({ kind: "variant", name, text: spellVariant(name, member, scope) }));
  const className = member.class && !member.elements && spellClass(member.class, scope);
  return className ? [{ kind: "class", name: `is ${className}`, text: `is ${className}` }] : [];
}
