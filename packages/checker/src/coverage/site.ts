// Reads one construct out of the check view: its subject's type and its patterns.
import { desugar, type Construct, type Node, type Pattern as Syntax } from "@match-syntax/compiler";
import { isPreset } from "../preset-subjects.js";
import { asksForUndefined, orUndefined, readsByIndex } from "./index-reads.js";
import type { CheckView } from "../view/check-view.js";
import { cached } from "./collections.js";
import { tupleOf } from "./model/members.js";
import type { Pattern } from "./model/pattern.js";
import { resolve } from "./model/resolve.js";
import type { Scope } from "./report/spelling.js";
import type { Declaration, Type, TypeSystem } from "./type-system.js";

export interface Site {
  readonly construct: Construct;
  readonly subject: Type;
  readonly arms: readonly Arm[];
  readonly scope: Scope;
  /** Whether a subject, constant, key or class has an error type. */
  readonly hasTypeError: boolean;
  /** The declared type of a subject that is a narrowed variable. */
  narrowedFrom(): Type | undefined;
}

/** An arm of a match, or the one pattern of another construct. */
export interface Arm {
  readonly syntax: Syntax;
  readonly pattern: Pattern;
  readonly hasGuard: boolean;
}

/** Asks for the types of all the view's probes at once. */
export function siteReader(view: CheckView, types: TypeSystem): (construct: Construct) => Site {
  const found = types.typesAt([...view.probes.values()]);
  const probed = new Map(Array.from(view.probes.keys(), (node, index) => [node, found[index]!]));

  return (construct) => {
    let hasTypeError = false;
    const typeOf = (node: Node): Type => {
      const type = probed.get(node)!;
      hasTypeError ||= type.isError;
      return type;
    };
    const subjects: readonly Node[] =
      construct.type === "MatchExpression"
        ? construct.subjects
        : [construct.type === "PatternTarget" ? construct : construct.subject];
    const written = construct.type === "MatchExpression" ? construct.arms : [construct];
    const patterns = written.map(({ pattern }) => desugar(pattern, view.options));
    const declaredTypeOf = (node: Node): Type => types.declaredTypeAt(view.probes.get(node)!);
    const subjectTypes = subjects.map((node) => {
      const narrowed = typeOf(node);
      if (narrowed.isError) return narrowed;
      if (construct.type === "MatchExpression" && isPreset(node, view.file)) return declaredTypeOf(node);
      return readsByIndex(node, view.file) && patterns.some(asksForUndefined) ? orUndefined(narrowed) : narrowed;
    });
    const subject = subjects.length === 1 ? subjectTypes[0]! : tupleOf(subjectTypes);
    const arms = written.map((arm, index) => ({
      syntax: arm.pattern,
      pattern: resolve(patterns[index]!, typeOf),
      hasGuard: "guard" in arm && arm.guard !== null,
    }));
    const narrowedFrom = (): Type | undefined => {
      const declared = subjects.length === 1 && subjects[0]!.type === "Identifier" && declaredTypeOf(subjects[0]!);
      return declared && declared !== subject && !declared.isError ? declared : undefined;
    };
    const names = new Map<Declaration, string>();
    const scope: Scope = {
      options: view.options,
      nameOf: (declaration) =>
        cached(names, declaration, () => types.nameOf(declaration, view.probes.get(subjects[0]!) ?? 0)),
      textOf: ({ start, end }) => view.file.text.slice(start, end),
    };
    return { construct, subject, arms, scope, hasTypeError, narrowedFrom };
  };
}
