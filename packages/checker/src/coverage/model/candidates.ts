// Finds the members of a type that a test can match. Indexes keep a large union from being read once for each arm.
import { append, cached } from "../collections.js";
import type { Class, Declaration, Member, ObjectMember, PrimitiveMember, Type, Value } from "../type-system.js";
import { holds, positionOf } from "./intervals.js";
import { ABSENT, fieldType, isNullish, mayBeInstance, typeofMember, typeofValue } from "./members.js";
import type { FieldTest, Range, Shape, Test } from "./pattern.js";

/** A template type is tried on each character of a range up to this size, and is taken to overlap a larger one. */
const MAX_CHARACTERS_TRIED = 128n;

/** Whether `test` accepts some value of `member`, leaving aside fields, elements, lengths and classes. */
export function acceptsKind(test: Test, member: Member): boolean {
  switch (test.kind) {
    case "present":
      return member !== ABSENT;
    case "non-null":
      return !isNullish(member);
    case "typeof":
      return typeofMember(member) === test.name;
    case "value":
      // `includes` compares as `===` does, except that it finds NaN.
      if (member.kind === "value") return [member.value].includes(test.value);
      return member.kind === "primitive" && admitsValue(member, test.value);
    case "range": {
      if (member.kind === "object" || typeofMember(member) !== test.typeof) return false;
      if (member.kind === "primitive") return admitsPartOf(member, test);
      const position = positionOf(member.value);
      return position !== undefined && holds(test.interval, position);
    }
    case "list":
      return member.kind === "object" && member.elements !== undefined;
    case "shape":
      return member.kind === "object" && (test.head.kind !== "array" || member.form === "array");
  }
}

function admitsValue(member: PrimitiveMember, value: Value): boolean {
  return typeofValue(value) === member.typeof && (typeof value !== "string" || (member.admits?.(value) ?? true));
}

export function admitsPartOf({ admits }: PrimitiveMember, { interval }: Pick<Range, "interval">): boolean {
  const [from, to] = [interval.low.at, interval.high.at];
  if (!admits || typeof from !== "bigint" || typeof to !== "bigint" || to - from > MAX_CHARACTERS_TRIED) return true;
  for (let point = from; point < to; point++) if (admits(String.fromCodePoint(Number(point)))) return true;
  return false;
}

/** The members that pass `acceptsKind` and a class test, less some that a field of `test` rules out. */
export function candidatesFor(test: Test, type: Type): readonly Member[] {
  const index = cached(indexes, type, () => new MemberIndex(type));
  const members =
    test.kind === "value" ? index.withValue(test.value) : test.kind === "shape" ? index.withShape(test) : type.members;
  return members.filter((member) => acceptsKind(test, member));
}

const indexes = new WeakMap<Type, MemberIndex>();

interface FieldIndex {
  readonly byValue: Map<Value, ObjectMember[]>;
  /** Those whose field can hold more than single values. */
  readonly wide: ObjectMember[];
  readonly declaring: ObjectMember[];
}

class MemberIndex {
  private readonly values = new Map<Value, Member[]>();
  private readonly primitives: Member[] = [];
  private readonly objects: ObjectMember[] = [];
  private readonly fields = new Map<string, FieldIndex>();
  private classes: { exactly: Map<Declaration, ObjectMember[]>; under: Map<Declaration, ObjectMember[]> } | undefined;

  constructor(type: Type) {
    for (const member of type.members) {
      if (member.kind === "value") append(this.values, member.value, member);
      else if (member.kind === "object") this.objects.push(member);
      else this.primitives.push(member);
    }
  }

  withValue(value: Value): readonly Member[] {
    return [...(this.values.get(value) ?? []), ...this.primitives];
  }

  withShape({ head, fields }: Shape): readonly Member[] {
    if (head.kind === "instance") return this.withClass(head.class);
    let fewest: readonly Member[] = this.objects;
    for (const field of fields) {
      if (fewest.length <= 1) break;
      const members = this.withField(field);
      if (members.length < fewest.length) fewest = members;
    }
    return fewest;
  }

  private withField({ key, pattern }: FieldTest): readonly Member[] {
    if (pattern.kind === "anything" || pattern.kind === "maybe") return this.objects;
    const { byValue, wide, declaring } = cached(this.fields, key, () => this.indexField(key));
    const alternatives = pattern.kind === "or" ? pattern.alternatives : [pattern];
    if (alternatives.every((alternative) => alternative.kind === "value")) {
      return [...new Set(alternatives.flatMap(({ value }) => byValue.get(value) ?? [])), ...wide];
    }
    return pattern.kind === "or" ? this.objects : declaring;
  }

  private indexField(key: string): FieldIndex {
    const index: FieldIndex = { byValue: new Map(), wide: [], declaring: [] };
    for (const object of this.objects) {
      const { members } = fieldType(object, key);
      if (object.field(key)) index.declaring.push(object);
      if (members.length === 0 || !members.every((member) => member.kind === "value")) index.wide.push(object);
      else for (const { value } of members) append(index.byValue, value, object);
    }
    return index;
  }

  private withClass(tested: Class): readonly Member[] {
    if (!this.classes) {
      this.classes = { exactly: new Map(), under: new Map() };
      for (const object of this.objects) {
        if (object.class) append(this.classes.exactly, object.class, object);
        for (const ancestor of object.lineage) append(this.classes.under, ancestor, object);
      }
    }
    const { exactly, under } = this.classes;
    const { declaration, instance } = tested;
    // When the type names the class itself, its instances need not be sought among the members of the same shape.
    const others = exactly.has(declaration)
      ? [...instance.lineage].flatMap((ancestor) => exactly.get(ancestor) ?? [])
      : this.objects;
    const mayBe = others.filter((object) => !object.lineage.has(declaration) && mayBeInstance(object, tested));
    return [...(under.get(declaration) ?? []), ...mayBe];
  }
}
