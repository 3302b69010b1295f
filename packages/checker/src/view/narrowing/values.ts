// The expression whose type a binding gets.
import { anyOf, call, code, joined, type Code } from "../text/code.js";
import { zeros } from "./conditions.js";
import { referenceTo, type Roots } from "./places.js";
import { all, isGroup, leavesOf, UNDEFINED, type Capture, type Test } from "./tests.js";

export interface ValueContext {
  readonly roots: Roots;
  readonly never: Code;
  asConst(literal: Code): Code;
  /** The condition for one alternative, given all that is `known` in it. */
  assume(alternative: Test, known: Test, captures: readonly Capture[]): Code | undefined;
}

export function capturesOf(name: string, test: Test): Capture[] {
  return leavesOf(test).filter((leaf): leaf is Capture => leaf.kind === "capture" && leaf.binding.id.name === name);
}

/** The part of `test` that binds `name`: a capture, or alternatives that each have one. */
export function binderOf(name: string, test: Test): Test | undefined {
  if (!isGroup(test)) return test.kind === "capture" && test.binding.id.name === name ? test : undefined;
  if (test.kind === "any") return capturesOf(name, test).length > 0 ? test : undefined;
  for (const part of test.parts) {
    const binder = binderOf(name, part);
    if (binder) return binder;
  }
  return undefined;
}

/**
 * Each alternative's value goes in a tuple that starts with its index. Bare, `?:` would drop any type that is a
 * subtype of another, and with it the fields that a later pattern can name.
 */
export function valueOf(name: string, test: Test, context: ValueContext, known = test): Code {
  const binder = binderOf(name, test);
  if (binder?.kind === "capture") return captured(binder, context);
  if (!binder || !isGroup(binder)) return context.never;
  const choices = binder.parts.map((alternative, index) => {
    const inside = all([known, alternative]);
    const box = context.asConst(code`[${String(index)}, ${valueOf(name, alternative, context, inside)}]`);
    const condition = context.assume(alternative, inside, capturesOf(name, alternative));
    return condition ? code`(${condition} ? ${box} : ${context.never})` : box;
  });
  return code`${anyOf(choices)}[1]`;
}

function captured({ place, source }: Capture, { roots }: ValueContext): Code {
  let value = referenceTo(place, roots);
  if (place.kind === "computed") value = call("field", referenceTo(place.parent!, roots), place.key, value);
  switch (source.kind) {
    case "place":
      return value;
    case "undefined":
      return UNDEFINED;
    case "field": {
      // The second branch adds `undefined`, unless the owner is `never` there.
      const owner = referenceTo(place.parent!, roots);
      const read = code`(${place.key} in ${owner} ? { v: ${value} } : ${call("absent", owner)})["v"]`;
      return source.hasFallback ? call("defined", read) : read;
    }
    case "slice":
      return call("rest", value, zeros(source.front), zeros(source.back), "0");
    case "other-fields": {
      const taken = source.fields.map(({ key }, index) => `[${key}]: $${index}, `).join("");
      return code`(({ ${taken}...$ }) => $)(${value})`;
    }
    case "tuple":
      return call(
        "tuple",
        joined(
          source.items.map((item) => referenceTo(item, roots)),
          ", ",
        ),
      );
  }
}
