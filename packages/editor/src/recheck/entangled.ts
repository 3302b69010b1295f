// Where TypeScript judges one unit by what it met in another.
import type { ParsedFile, Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { overlaps } from "../spans.js";
import type { Unit } from "./units.js";
import { privateMembersIn } from "./unused.js";

/** After one of these errors, the next check is of the whole file. */
const FROM_ELSEWHERE = new Set([
  // Given only at the first place that deserves it: missing globals and helpers, and types that are too large.
  ...[2318, 2321, 2343, 2354, 2468, 2563, 2589, 2590, 2799, 2800, 2807, 2859, 2875],
  // Given at a declaration, for the sake of a use.
  ...[2818, 2866, 18027],
]);

export function comesFromElsewhere({ code }: TS.Diagnostic): boolean {
  return FROM_ELSEWHERE.has(code);
}

/** Implicit `any`, a circular type, and declarations that disagree. */
const ABOUT_ASSIGNED_PROPERTIES = new Set([2300, 2403, 2502, 2717, 7005, 7008, 7018, 7022, 7043, 7045]);

/** In JavaScript, what a comment or an assignment declares is judged only once some other code uses it. */
export function mayNeedUse(diagnostic: Span & { readonly code: number }, { comments }: ParsedFile): boolean {
  return ABOUT_ASSIGNED_PROPERTIES.has(diagnostic.code) || comments.some((comment) => overlaps(comment, diagnostic));
}

/** The units that can be checked, or passed over, on their own. */
export function independent(ts: typeof TS, units: readonly Unit[]): Unit[] {
  const counts = new Map<string, number>();
  for (const name of units.flatMap(({ outline }) => outline.declares)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const hasInnerPrivates = ({ node, outline }: Unit): boolean =>
    outline.mentions.has("private") && !ts.isClassDeclaration(node) && privateMembersIn(ts, node).length > 0;
  return units.filter(
    (unit) =>
      unit.source &&
      !ts.isExportDeclaration(unit.node) &&
      !hasInnerPrivates(unit) &&
      unit.outline.declares.every((name) => counts.get(name) === 1),
  );
}

/** A member is checked with its class, so it can be passed over only when that is. */
export function withoutMembersOfChecked(ts: typeof TS, passed: readonly Unit[]): Unit[] {
  const nodes = new Set<TS.Node>(passed.map(({ node }) => node));
  return passed.filter(({ node }) => !ts.isClassElement(node) || nodes.has(node.parent));
}
