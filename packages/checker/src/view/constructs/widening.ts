// Assignments of `any`, which give a variable its declared type back.
import { isLoop, walk, type Construct, type Loop, type MatchExpression, type Node } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { rootNameOf } from "../patterns/subjects.js";
import { code, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";

/** In JavaScript, a plain `this.x = …` would declare the property anew. */
function widen(emitter: Emitter, target: string): Code {
  return code`([${target}] = ${emitter.any})`;
}

/** Arms do not follow one another in the view, so what a failed guard assigned must be allowed for in all. */
export function forgetGuardAssignments(emitter: Emitter, match: MatchExpression): Code[] {
  const guards = match.arms.flatMap(({ guard }) => guard ?? []);
  return assignedIn(emitter, match, guards)
    .filter((target) => !takesTypeFromFlow(emitter, target, match.start))
    .map((target) => code`0 && ${widen(emitter, target)}`);
}

/** The variables and property paths from outside `match` that some parts of it assign to. */
export function assignedIn(emitter: Emitter, match: MatchExpression, parts: readonly Node[]): string[] {
  const targets = parts
    .flatMap((part) => emitter.usage.assignments(part))
    .flatMap(({ left }) => targetsOf(emitter, left))
    .filter(({ root }) => !emitter.usage.declares(root, match));
  return [...new Set(targets.map(({ text }) => text))];
}

interface Target {
  readonly text: string;
  readonly root: string;
}

function targetsOf(emitter: Emitter, left: Node): Target[] {
  switch (left.type) {
    case "ArrayPattern":
      return left.elements.flatMap((element) => (element ? targetsOf(emitter, element) : []));
    case "ObjectPattern":
      return left.properties.flatMap((property) => targetsOf(emitter, property));
    case "ObjectProperty":
      return targetsOf(emitter, left.value);
    case "AssignmentPattern":
      return targetsOf(emitter, left.left);
    case "RestElement":
      return targetsOf(emitter, left.argument);
    default: {
      const root = rootNameOf(left);
      return root ? [{ root, text: inlineText(left, emitter.file) }] : [];
    }
  }
}

/** `let x;` has no declared type to go back to. */
function takesTypeFromFlow(emitter: Emitter, name: string, offset: number): boolean {
  const holder = emitter.declarationBefore(name, offset);
  if (holder?.type !== "VariableDeclarator" || (holder.id.type === "Identifier" && holder.id.typeAnnotation))
    return false;
  const { init } = holder;
  if (init?.type === "ArrayExpression") return init.elements.length === 0;
  return !init || init.type === "NullLiteral" || (init.type === "Identifier" && init.name === "undefined");
}

/**
 * In `while (…) state = match (state) { Running(n) => Running(n + 1) }`, the type of `n` needs that of `state`, which
 * needs that of the value assigned, which needs `n`. TypeScript gives up on such a circle with `any`. It does not look
 * at the assignment at all when `state` enters the loop with its declared type, so the view sees to that.
 */
export class LoopWidening {
  readonly #candidates = new Map<Loop, Map<string, Target>>();
  readonly #widened = new Map<Loop, Set<string>>();

  constructor(private readonly emitter: Emitter) {}

  /** `subjects` are what `construct` takes its bindings from. */
  add(construct: Construct, subjects: readonly Node[]): void {
    const { emitter } = this;
    const owner = emitter.usage.ownerOf(construct);
    const settled = new Set<string>();
    for (let node: Node = construct; node !== owner; node = emitter.parentOf(node)) {
      if (!isLoop(node)) continue;
      for (const { text, root } of this.#candidatesOf(node).values()) {
        const isRead = (subject: Node): boolean =>
          emitter.usage.mentions(root, subject) && emitter.textOf(subject).includes(text);
        if (settled.has(text) || !subjects.some(isRead)) continue;
        settled.add(text);
        const start = node.type === "ForStatement" ? node.body.start : node.start;
        const isLocal = emitter.usage.declares(root, { start, end: construct.start });
        if (!isLocal) this.#widened.set(node, (this.#widened.get(node) ?? new Set()).add(text));
      }
    }
  }

  /** The statements to put before each loop. */
  statements(): Map<Loop, Code> {
    const statementsOf = (texts: Set<string>): Code => [...texts].map((text) => code`${widen(this.emitter, text)}; `);
    return new Map([...this.#widened].map(([loop, texts]) => [loop, statementsOf(texts)]));
  }

  /** What the loop assigns from its own variables. */
  #candidatesOf(loop: Loop): Map<string, Target> {
    let candidates = this.#candidates.get(loop);
    if (!candidates) {
      const { usage } = this.emitter;
      const targets = usage
        .assignments(loop)
        .filter(({ right }) => this.#readsLocal(right, loop))
        .flatMap(({ left }) => targetsOf(this.emitter, left))
        .filter(({ text }) => !takesTypeFromFlow(this.emitter, text, loop.start));
      this.#candidates.set(loop, (candidates = new Map(targets.map((target) => [target.text, target]))));
    }
    return candidates;
  }

  #readsLocal(value: Node, loop: Loop): boolean {
    let found = false;
    walk(value, (node) => {
      found ||= node.type === "Identifier" && this.emitter.usage.declares(node.name, loop);
      return found ? "skip" : undefined;
    });
    return found;
  }
}
