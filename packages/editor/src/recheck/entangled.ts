// Where TypeScript judges one statement by what it met in another.
import type * as TS from "typescript";
import { isReferenced } from "../tsserver.js";
import type { Statement } from "./statements.js";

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

/** The statements that can be checked, or passed over, on their own. */
export function independent(ts: typeof TS, statements: readonly Statement[]): Statement[] {
  const counts = new Map<string, number>();
  for (const name of statements.flatMap(({ outline }) => outline.declares))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return statements.filter(
    ({ node, outline, source }) =>
      source &&
      !ts.isExportDeclaration(node) &&
      !outline.mentions.has("private") &&
      outline.declares.every((name) => counts.get(name) === 1),
  );
}

/** `object[key]` counts as a use of a private member, from anywhere. So only a whole check can call one unused. */
export function hasUnusedPrivateMember(ts: typeof TS, statements: readonly Statement[]): boolean {
  const isUnused = (node: TS.Node): boolean =>
    node.kind === ts.SyntaxKind.PrivateKeyword
      ? !ts.isConstructorDeclaration(node.parent) && !isReferenced(node.parent)
      : !!ts.forEachChild(node, isUnused);
  return statements.some(({ node, outline }) => outline.mentions.has("private") && isUnused(node));
}
