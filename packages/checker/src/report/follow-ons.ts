// A pattern that cannot match leaves its bindings `never` or `unknown`. What TypeScript says of that is no news.
import { contains, isFunction, type Node, type ParsedFile, type Span } from "@match-syntax/compiler";
import type { Diagnostic } from "../diagnostic.js";
import { isPreset } from "../preset-subjects.js";
import type { TypeScriptDiagnostic } from "./map-diagnostics.js";

const UNREACHABLE = 62011;
const CANNOT_MATCH = 62012;
const CAN_FAIL = 62013;
/** A callback that is given to a method of `never` has untyped parameters. */
const UNTYPED_PARAMETER = new Set([7006, 7031]);

export function followOnTest(file: ParsedFile, found: readonly Diagnostic[]): (error: TypeScriptDiagnostic) => boolean {
  const regions = found.flatMap((diagnostic): { near: Span; unknown?: Span }[] => {
    if (diagnostic.code !== UNREACHABLE && diagnostic.code !== CANNOT_MATCH) return [];
    const construct = file.constructs.findLast((candidate) => contains(candidate, diagnostic));
    if (!construct) return [];
    const arm =
      construct.type === "MatchExpression" ? construct.arms.find((one) => contains(one, diagnostic)) : undefined;
    const near = arm ?? restOfBlock(construct, file);
    if (diagnostic.code === UNREACHABLE) return [{ near }];
    // An unknown field's value reaches the match's own value, and so the code after it.
    return [{ near, unknown: restOfBlock(construct, file) }];
  });
  // The arms that a preset subject's initialiser rules out are in order, but TypeScript finds no value for them.
  const isInPresetMatch = (error: Span): boolean =>
    file.constructs.some(
      (node) =>
        node.type === "MatchExpression" &&
        contains(node, error) &&
        node.subjects.some((subject) => isPreset(subject, file)),
    );
  return (error) =>
    (isAboutNever(error) && isInPresetMatch(error)) ||
    regions.some(
      ({ near, unknown }) =>
        (contains(near, error) && isAboutNever(error)) ||
        (!!unknown && contains(unknown, error) && /\bunknown\b/.test(error.message)),
    );
}

/** A parameter that lacks a type is told so. That its pattern can fail on `any` is the same mistake. */
export function withoutUntypedPatterns(
  found: readonly Diagnostic[],
  errors: readonly TypeScriptDiagnostic[],
): Diagnostic[] {
  const untyped = new Set(errors.filter(({ code }) => UNTYPED_PARAMETER.has(code)).map(({ start }) => start));
  return found.filter(({ code, start }) => code !== CAN_FAIL || !untyped.has(start));
}

function isAboutNever({ code, message }: TypeScriptDiagnostic): boolean {
  return UNTYPED_PARAMETER.has(code) || /\bnever\b(?! (read|used))/.test(message);
}

/** From the statement that holds `node` to the end of that statement's block, or of an arrow function's body. */
function restOfBlock(node: Node, { parents }: ParsedFile): Span {
  let block = parents.get(node)!;
  while (block.type !== "BlockStatement" && block.type !== "Program" && !isFunction(block)) {
    [node, block] = [block, parents.get(block)!];
  }
  return { start: node.start, end: block.end };
}
