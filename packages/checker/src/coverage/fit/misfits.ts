// Finds the sub-patterns that can never match their type. The check view hides TypeScript's own errors in patterns.
import type { VariantPattern } from "@match-syntax/compiler";
import { objectsOf } from "../model/members.js";
import { subPatternsOf, type FieldTest, type Head, type Pattern, type Shape, type Test } from "../model/pattern.js";
import type { ObjectMember, Type } from "../type-system.js";
import type { Case } from "../usefulness/case.js";
import { typeOfPart, type Narrowing } from "./narrowing.js";

export type Misfit = WrongPattern | UnknownVariant | UnknownField;

export interface WrongPattern {
  readonly kind: "pattern";
  readonly pattern: Pattern;
  readonly type: Type;
  readonly owner: Owner | undefined;
}

interface UnknownVariant {
  readonly kind: "variant";
  readonly node: VariantPattern;
  readonly type: Type;
}

export interface UnknownField {
  readonly kind: "field";
  readonly head: Head;
  readonly field: FieldTest;
  readonly type: Type;
  /** The members that the rest of the pattern picks. */
  readonly members: readonly ObjectMember[];
}

/** The field that a sub-pattern stands in, and the type that has the field. */
interface Owner {
  readonly field: FieldTest;
  readonly type: Type;
}

export interface Fit {
  readonly misfits: Misfit[];
  /** The type that each sub-pattern meets. */
  readonly types: Map<Pattern, Type>;
  /** Whether a sub-pattern tests a value whose type TypeScript could not work out. */
  testsErrorType: boolean;
}

/** Each takes a pass over the type to explain, and so many have one cause. */
const MAX_MISFITS = 100;

export function checkFit(patterns: readonly Pattern[], subject: Type, narrowing: Narrowing): Fit {
  const fit: Fit = { misfits: [], types: new Map(), testsErrorType: false };

  function check(pattern: Pattern, type: Type, owner?: Owner): void {
    if (fit.misfits.length >= MAX_MISFITS) return;
    fit.types.set(pattern, type);
    fit.testsErrorType ||= type.isError && pattern.kind !== "anything" && pattern.kind !== "present";
    if (pattern.kind === "anything" || type.isError || type.members.length === 0) return;
    if (pattern.kind === "or") {
      for (const alternative of pattern.alternatives) if (alternative.node) check(alternative, type, owner);
    } else if (pattern.kind === "shape" || pattern.kind === "list") {
      checkParts(pattern, type, owner);
    } else if (pattern.kind === "maybe" && pattern.pattern.node) {
      check(pattern.pattern, type, owner);
    } else if (!narrowing.fits(pattern, type)) {
      fit.misfits.push({ kind: "pattern", pattern, type, owner });
    }
  }

  function checkParts(test: Test, type: Type, owner: Owner | undefined): void {
    const matching = narrowing.matchingCases(test, type);
    if (matching.length > 0) {
      subPatternsOf(test).forEach((_, index) => checkPart(test, index, type, matching));
      return;
    }
    const { cases, misfit } = narrowing.intendedCases(test, type);
    if (test.kind === "shape" && test.head.kind === "variant" && !misfit) {
      fit.misfits.push({ kind: "variant", node: test.head.node, type });
    } else if (misfit === undefined) {
      fit.misfits.push({ kind: "pattern", pattern: test, type, owner });
    } else {
      checkPart(test, misfit, type, cases);
    }
  }

  function checkPart(test: Test, index: number, type: Type, cases: readonly Case[]): void {
    const partType = typeOfPart(test, index, cases);
    if (test.kind === "list") return check(test.prefix[index] ?? test.suffix[index - test.prefix.length]!, partType);
    const shape = test as Shape;
    const field = shape.fields[index]!;
    const members = cases.map(({ member }) => member as ObjectMember);
    const declares = (member: ObjectMember): boolean => member.field(field.key) !== undefined;
    // `{ key: undefined }` and `{ key? }` may stand for the members of a union that lack the key.
    const meansAbsent = (): boolean =>
      shape.head.kind === "object" && narrowing.fits(field.pattern, partType) && objectsOf(type).some(declares);
    if (members.some(declares)) check(field.pattern, partType, { field, type });
    else if (!meansAbsent()) fit.misfits.push({ kind: "field", head: shape.head, field, type, members });
  }

  for (const pattern of patterns) check(pattern, subject);
  return fit;
}
