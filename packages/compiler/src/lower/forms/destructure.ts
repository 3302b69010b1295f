// JavaScript's own destructuring, taken apart one level at a time where a default or a key holds a hoisted construct.
import type { Node } from "../../syntax/nodes.js";
import { temporary, type Context } from "../context.js";
import { block, copy, join, js, type Code } from "../rewrite/code.js";

interface Steps {
  evaluate(node: Node, before: Code[]): Code;
  /** The statement that declares or assigns a target. */
  bind(target: Code, value: string): Code;
}

export function isDestructuring({ type }: Node): boolean {
  return type === "ObjectPattern" || type === "ArrayPattern";
}

/** Statements that give `target` the value in the variable `value`. */
export function destructure(context: Context, target: Node, value: string, steps: Steps): Code[] {
  const statements: Code[] = [];
  if (target.type === "AssignmentPattern") {
    const fallback = steps.evaluate(target.right, statements);
    const fill = js`if (${value} === void 0) ${block([...statements, js`${value} = (0, ${fallback});`])}`;
    return [fill, ...destructure(context, target.left, value, steps)];
  }
  if (!context.hoisted.has(target) || (target.type !== "ObjectPattern" && target.type !== "ArrayPattern")) {
    const place = steps.evaluate(target, statements);
    return [...statements, steps.bind(place, value)];
  }

  const parts: [Node, string][] = [];
  const hold = (part: Node): string => {
    const variable = temporary(context, "part");
    parts.push([part, variable]);
    return variable;
  };
  const slots = (target.type === "ObjectPattern" ? target.properties : target.elements).map(
    (slot: Node | null): Code => {
      if (!slot) return "";
      if (slot.type === "RestElement") return `...${hold(slot.argument)}`;
      if (slot.type !== "ObjectProperty") return hold(slot);
      if (!slot.computed) return js`${copy(slot.key)}: ${hold(slot.value)}`;
      const key = temporary(context, "key");
      const name = steps.evaluate(slot.key, statements);
      statements.push(js`${key} = ${name};`);
      return `[${key}]: ${hold(slot.value)}`;
    },
  );
  const shallow = target.type === "ObjectPattern" ? js`{ ${join(slots, ", ")} }` : js`[${join(slots, ", ")}]`;
  const inner = parts.flatMap(([part, variable]) => destructure(context, part, variable, steps));
  return [...statements, js`(${shallow} = ${value});`, ...inner];
}
