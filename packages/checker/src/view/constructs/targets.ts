// Patterns in parameters and in `for … of`. A plain name takes the pattern's place, and the body starts by taking it apart.
import {
  bindingsOf,
  walk,
  type FunctionNode,
  type Node,
  type NodeOf,
  type PatternTarget,
} from "@match-syntax/compiler";
import { UNUSED } from "../marks.js";
import type { Emitter } from "../emitter.js";
import { bindingsFor, type BindingStyle } from "../patterns/bindings.js";
import { testPattern } from "../patterns/chains.js";
import { Matcher } from "../patterns/matcher.js";
import { knownSubject, variableSubject } from "../patterns/subjects.js";
import { assumption, code, type Code } from "../text/code.js";
import { valueStatements } from "./match-statements.js";
import { returning } from "./sinks.js";

/** Puts `name` in the pattern's place, and gives the statements that declare its bindings. */
function replaceTarget(emitter: Emitter, target: PatternTarget, name: string, style: BindingStyle): Code {
  const { pattern } = target;
  emitter.rewrite(target, () => emitter.around(target, pattern, code` ${emitter.standIn(pattern, name)} `));
  const matcher = new Matcher(emitter, [variableSubject(emitter, name, target)], [pattern]);
  const test = testPattern(emitter, matcher, pattern, { reach: style.reach, seenFrom: [] });
  const { values, declarations } = bindingsFor(emitter, matcher, pattern, style);
  return code`{ ${matcher.prelude()}${test}${values}} ${declarations}`;
}

export function rewriteLoopTarget(
  emitter: Emitter,
  loop: NodeOf<"ForOfStatement" | "ForInStatement">,
  target: PatternTarget,
): void {
  const { body, left } = loop;
  const declaration = { kind: left.type === "VariableDeclaration" ? left.kind : "const", modifiers: "" };
  const prologue = replaceTarget(emitter, target, emitter.names.fresh(), { reach: body, declaration });
  emitter.rewrite(body, () => code`{ ${prologue}${emitter.moveTo(body.start)}${emitter.node(body)} }`);
}

export function targetOf(parameter: Node): PatternTarget | undefined {
  const left: Node = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  return left.type === "PatternTarget" ? left : undefined;
}

export function rewriteParameters(emitter: Emitter, owner: FunctionNode): void {
  const { body } = owner;
  const prologue: Code[] = [];
  owner.params.forEach((parameter, index) => {
    const target = targetOf(parameter);
    if (!target) return;
    const name = documentedName(emitter, owner, index) ?? emitter.names.parameter(index);
    if (emitter.names.isGenerated(name)) emitter.marks.parameters.push({ name, pattern: target.pattern, owner });
    prologue.push(replaceTarget(emitter, target, name, { reach: body, declaration: { kind: "const", modifiers: "" } }));
    for (const later of owner.params.slice(index + 1)) {
      for (const { right } of emitter.usage.all("AssignmentPattern", later))
        bindInDefault(emitter, target, name, right);
    }
  });
  prologue.push(emitter.moveTo(body.start));
  emitter.rewrite(body, () => {
    if (body.type !== "BlockStatement")
      return code`{ ${prologue}${valueStatements(emitter, body, returning(emitter))} }`;
    const rest = emitter.part(body, { start: body.start + 1, end: body.end });
    return hidesNameInPatterns(emitter, owner) ? code`{ ${prologue}{ ${rest} }` : code`{ ${prologue}${rest}`;
  });
}

/** Whether the body declares a name that a constant or default in the parameters takes from outside. */
function hidesNameInPatterns({ usage }: Emitter, { params, body }: FunctionNode): boolean {
  let isHidden = false;
  for (const target of params.flatMap((parameter) => targetOf(parameter) ?? [])) {
    walk(target.pattern, (node) => {
      isHidden ||= node.type === "Identifier" && usage.mentions(node.name, node) && usage.declares(node.name, body);
      return undefined;
    });
  }
  return isHidden;
}

/** A later parameter's default cannot see into the body, so it gets its own copies of the bindings that it reads. */
function bindInDefault(emitter: Emitter, { pattern }: PatternTarget, name: string, value: Node): void {
  const read = [...bindingsOf(pattern)].filter(([binding]) => emitter.usage.mentions(binding, value));
  if (read.length === 0) return;
  const matcher = new Matcher(emitter, [knownSubject(name)], [pattern]);
  const copies = read.map(([binding, [first]]) => {
    emitter.marks.excuses.set(first!.id.start, UNUSED);
    return code`const ${{ link: first!.id }} = ${matcher.valueOf(pattern, binding)}; `;
  });
  const prologue = [matcher.prelude(), assumption(matcher.assume(pattern, [])), copies];
  emitter.rewrite(value, () => emitter.standIn(value, code`(() => { ${prologue}return (${emitter.node(value)}); })()`));
}

/** In JavaScript, a parameter gets its type from the `@param` tag of its name. */
function documentedName(emitter: Emitter, owner: FunctionNode, index: number): string | undefined {
  const { comments, text } = emitter.file;
  if (!emitter.dialect.isJavaScript) return undefined;
  const comment = comments.findLast(({ end }) => end <= owner.start);
  if (!comment || /[;{}]/.test(text.slice(comment.end, owner.start))) return undefined;
  const names = [...comment.value.matchAll(/@param\s+\{[^@]*?\}\s+\[?([\p{ID_Continue}$.]+)/gu)].map((tag) => tag[1]!);
  const name = names.filter((candidate) => !candidate.includes("."))[index];
  return name && !emitter.usage.declares(name, owner) && !emitter.usage.mentions(name, owner) ? name : undefined;
}
