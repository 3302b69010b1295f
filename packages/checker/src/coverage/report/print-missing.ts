// Prints a missing case as a pattern that can be pasted in, in the style of the arms that are there.
import { append, cached, distinct, sortedNames } from "../collections.js";
import { fieldType, literalsAt, namedMembers, namesAt } from "../model/members.js";
import type { Test } from "../model/pattern.js";
import type { ObjectMember, Type } from "../type-system.js";
import type { Length } from "../usefulness/case.js";
import type { Choice } from "../usefulness/missing.js";
import type { Place } from "../usefulness/place.js";
import { identify, type Identity } from "./identify.js";
import * as spelling from "./spelling.js";

/** How the arms write their patterns at one place. */
interface Style {
  /** Each tested key, as it is written. */
  readonly keys: Map<string, string>;
  readonly usesVariants: boolean;
  readonly usesClasses: boolean;
  readonly usesParentheses: boolean;
}

/** The choices inside each place, in the order they were made. */
type Inner = ReadonlyMap<Place | undefined, readonly Choice[]>;

export class MissingPrinter {
  private readonly styles = new Map<readonly Test[], Style>();
  private readonly identities = new Map<Style, Map<ObjectMember, Identity>>();
  private readonly memberCounts = new Map<Type, number>();

  /** `operands` is the place of the tuple in `match (a, b)`. */
  constructor(
    private readonly scope: spelling.Scope,
    private readonly operands: Place | undefined,
  ) {}

  print(last: Choice): string {
    const choices: Choice[] = [];
    for (let choice: Choice | undefined = last; choice; choice = choice.previous) choices.push(choice);
    const inner = new Map<Place | undefined, Choice[]>();
    for (const choice of choices.reverse()) append(inner, choice.place.parent, choice);
    return this.printChoice(choices[0]!, inner, false);
  }

  /** The choice alone, without those inside it. Members that print alike are told apart by the types that they hold. */
  describe(choice: Choice): string {
    const { member } = choice.case;
    const printed = this.printChoice(choice, new Map(), false);
    if (member.kind !== "object") return printed;
    const { discriminants, rivals } = this.identityOf(member, choice);
    const printsApart = rivals.length === 0 && discriminants.every((key) => literalsAt(member, key)!.length === 1);
    if (printsApart && !member.elements) return printed;
    const fields = sortedNames(member.keys).map((key) => `${key}: ${fieldType(member, key).text}`);
    return `${printed} ${member.elements?.rest?.text} ${fields.join()}`;
  }

  /** A tag or discriminant with several values, each of which is a case of its own to the reader. */
  discriminantOf(choice: Choice): Place | undefined {
    const { member, length } = choice.case;
    if (member.kind !== "object" || length || choice.wider) return undefined;
    const key = [this.scope.options.tag, ...this.identityOf(member, choice).discriminants].find(
      (key) => (literalsAt(member, key)?.length ?? 0) > 1,
    );
    return key === undefined ? undefined : choice.place.child(key, fieldType(member, key));
  }

  /** `isAmbiguous`: other members around this place could give it other types, so `_` would say too little. */
  private printChoice(choice: Choice, inner: Inner, isAmbiguous: boolean): string {
    if (choice.wider) return choice.wider;
    const { member, part } = choice.case;
    const { type } = choice.place;
    const isAlone = !isAmbiguous && cached(this.memberCounts, type, () => namedMembers(type).length) === 1;
    if (member.kind === "value") return spelling.spellValue(member, this.scope);
    if (member.kind === "object") return this.printObject(member, choice, inner, isAlone);
    if (part) return part === "NaN" ? part : spelling.spellInterval(part);
    return isAlone ? "_" : `is ${member.typeof}`;
  }

  private printObject(member: ObjectMember, choice: Choice, inner: Inner, isAlone: boolean): string {
    const style = this.styleOf(choice);
    const { discriminants, ownKeys, rivals } = this.identityOf(member, choice);
    const chosen = new Map((inner.get(choice.place) ?? []).map((each) => [each.place.key, each]));
    const printAt = (key: string): string => {
      const isAmbiguous = rivals.some(
        (rival) => rival.field(key) && rival.field(key)!.type !== member.field(key)?.type,
      );
      if (chosen.has(key)) return this.printChoice(chosen.get(key)!, inner, isAmbiguous);
      const literals = discriminants.includes(key) ? literalsAt(member, key)! : [];
      return literals.length === 1 ? spelling.spellValue(literals[0]!, this.scope) : "_";
    };

    const { elements } = member;
    const isTuple = elements && !elements.rest && elements.minLength === elements.prefix.length;
    const length = choice.case.length ?? (isTuple ? { visible: elements.minLength } : undefined);
    if (length) return printList(length, printAt, style.usesParentheses || choice.place === this.operands);

    const fields = new Map<string, string>();
    for (const key of distinct([...discriminants, ...(elements ? [] : ownKeys), ...chosen.keys()])) {
      const text = member.field(key) ? printAt(key) : "_";
      if (text !== "_" || ownKeys.includes(key)) fields.set(key, text);
    }

    const variant = this.variantName(member, chosen.get(this.scope.options.tag), style);
    if (variant !== undefined) return this.printVariant(variant, member, fields, style);

    const isNamedByClass = style.usesClasses || (!isAlone && discriminants.length === 0);
    const className = member.class && !elements && isNamedByClass && spelling.spellClass(member.class, this.scope);
    if (className) {
      for (const key of [...discriminants, ...ownKeys]) if (!chosen.has(key)) fields.delete(key);
      return fields.size > 0 ? `is ${className} ${printFields(fields, style)}` : `is ${className}`;
    }
    for (const key of style.keys.keys()) {
      if (!member.field(key) && rivals.some((rival) => rival.field(key))) fields.set(key, "undefined");
    }
    if (member.form === "function" && chosen.size === 0) return "is function";
    if (fields.size > 0) return printFields(fields, style);
    return isAlone ? "_" : elements ? "[..]" : "{ .. }";
  }

  private variantName(member: ObjectMember, tagChoice: Choice | undefined, style: Style): string | undefined {
    const { tag } = this.scope.options;
    if (!style.usesVariants && (style.keys.has(tag) || (style.usesClasses && member.class))) return undefined;
    const chosen = tagChoice?.wider ? undefined : tagChoice?.case.member;
    const names = chosen ? [chosen.kind === "value" && chosen.value] : namesAt(member, tag);
    const [name] = names;
    return names.length === 1 && typeof name === "string" && spelling.canNameVariant(name) ? name : undefined;
  }

  private printVariant(name: string, member: ObjectMember, fields: Map<string, string>, style: Style): string {
    fields.delete(this.scope.options.tag);
    if (fields.size === 0) return spelling.spellVariant(name, member, this.scope);
    const payload = fields.size === 1 ? fields.get(spelling.payloadKeyOf(name, this.scope)) : undefined;
    if (payload === undefined) return `${name} ${printFields(fields, style)}`;
    // `Rgb((0, _, _))` is `Rgb(0, _, _)`, but `Some((x,))`, `Some(())` and `Some((..))` need both pairs.
    const isSpread = payload.startsWith("(") && !["()", "(..)"].includes(payload) && !payload.endsWith(",)");
    return isSpread ? `${name}${payload}` : `${name}(${payload})`;
  }

  private styleOf({ tests }: Choice): Style {
    return cached(this.styles, tests, () => {
      const shapes = tests.filter((test) => test.kind === "shape");
      const keys = new Map<string, string>();
      for (const { key, node } of shapes.flatMap(({ fields }) => fields)) {
        if (node) keys.set(key, node.computed ? `[${this.scope.textOf(node.key)}]` : spelling.spellKey(key));
      }
      return {
        keys,
        usesVariants: shapes.some(({ head }) => head.kind === "variant"),
        usesClasses: shapes.some(({ head }) => head.kind === "instance"),
        usesParentheses: tests.some(({ node }) => node?.type === "ListPattern" && node.brackets === "round"),
      };
    });
  }

  private identityOf(member: ObjectMember, choice: Choice): Identity {
    const style = this.styleOf(choice);
    const byMember = cached(this.identities, style, () => new Map());
    const { tag } = this.scope.options;
    const preferred =
      style.usesVariants || style.keys.size === 0 ? [tag, ...style.keys.keys()] : [...style.keys.keys(), tag];
    return cached(byMember, member, () => identify(member, choice.place.type, preferred));
  }
}

function printFields(fields: ReadonlyMap<string, string>, { keys }: Style): string {
  return `{ ${Array.from(fields, ([key, text]) => `${keys.get(key) ?? spelling.spellKey(key)}: ${text}`).join(", ")} }`;
}

function printList(length: Omit<Length, "least">, printAt: (key: string) => string, inParentheses: boolean): string {
  const { visible, fromEnd } = length;
  const items = Array.from({ length: visible }, (_, index) => printAt(String(index)));
  if (fromEnd !== undefined) items.splice(visible - fromEnd, 0, "..");
  if (!inParentheses) return `[${items.join(", ")}]`;
  return items.length === 1 && fromEnd === undefined ? `(${items[0]},)` : `(${items.join(", ")})`;
}
