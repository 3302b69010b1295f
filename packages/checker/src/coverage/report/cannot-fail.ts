// 62014.
import { conjunctsOf } from "@match-syntax/compiler";
import type { Construct, Expression, LetCondition, Node, ParsedFile } from "@match-syntax/compiler";
import type { Diagnostic } from "../../diagnostic.js";
import type { Type } from "../type-system.js";
import { code } from "./wording.js";

const ADVICE = {
  if: "so the condition is always true. Use a plain declaration.",
  while: "so it never ends the loop. Use a plain declaration in the loop's body.",
  chain: "so it tests nothing. Use a plain declaration.",
  else: "so the `else` block never runs. Remove the block.",
};

/** `infallible` holds the `let` conditions and `else` declarations that take every value of their subject's type. */
export function cannotFail(infallible: ReadonlyMap<Construct, Type>, file: ParsedFile): Diagnostic[] {
  return [...infallible].flatMap(([construct, type]): Diagnostic[] => {
    const advice = construct.type === "LetCondition" ? adviceFor(construct, infallible, file) : ADVICE.else;
    if (!advice) return [];
    const { start, end } = (construct as LetCondition).pattern;
    const message = `This pattern matches every value of type ${code(type.text)}, ${advice}`;
    return [{ code: 62014, severity: "warning", start, end, message }];
  });
}

/**
 * In a chain, a `let` that cannot fail is a way to name a value for the conditions after it. It is needless only where
 * a declaration could do that: at the end of the chain, or at the start of an `if` that follows no `else`.
 */
function adviceFor(
  condition: LetCondition,
  infallible: ReadonlyMap<Node, Type>,
  { parents }: ParsedFile,
): string | undefined {
  let chain: Node = condition;
  while (parents.get(chain)!.type === "LogicalExpression") chain = parents.get(chain)!;
  const statement = parents.get(chain)!;
  if (statement.type !== "IfStatement" && statement.type !== "WhileStatement") return undefined;

  const conjuncts = conjunctsOf(chain as Expression);
  if (conjuncts.length === 1) return statement.type === "IfStatement" ? ADVICE.if : ADVICE.while;
  const index = conjuncts.indexOf(condition);
  const areInfallible = (some: readonly Expression[]): boolean => some.every((conjunct) => infallible.has(conjunct));
  const outer = parents.get(statement)!;
  const canHoist = statement.type === "IfStatement" && !(outer.type === "IfStatement" && outer.alternate === statement);
  const isNeedless = areInfallible(conjuncts.slice(index)) || (canHoist && areInfallible(conjuncts.slice(0, index)));
  return isNeedless ? ADVICE.chain : undefined;
}
