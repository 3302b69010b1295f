// Uses of a pattern's names as plain code would make them, so that TypeScript refuses what it would refuse there.
import type { InstancePattern, PatternPart } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { code, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { rootNameOf } from "./subjects.js";

const PRIVATE_OR_PROTECTED = [2341, 2445];
const NOT_A_CLASS = [2359];
const NOT_A_KEY = [2464];

export function trialsOf(emitter: Emitter, part: PatternPart): Code[] {
  if (part.type === "InstancePattern") return classTrials(emitter, part);
  if (part.type !== "FieldPattern" || !part.computed || !rootNameOf(part.key)) return [];
  const key = emitter.trial(part.key, NOT_A_KEY, `[${inlineText(part.key, emitter.file)}]`);
  return [code`void { ${key}: 0 }`];
}

function classTrials(emitter: Emitter, { constructorName, contents }: InstancePattern): Code[] {
  const name = inlineText(constructorName, emitter.file);
  if (name === "Array") return [];
  // The view reads fields with brackets, which TypeScript lets reach any member. A dot does not.
  const accesses = (contents?.fields ?? []).flatMap((field) =>
    field.type === "FieldPattern" && !field.computed && field.key.type === "Identifier"
      ? [code`void ${name}.prototype.${emitter.trial(field.key, PRIVATE_OR_PROTECTED, field.key.name)}`]
      : [],
  );
  return [code`void (${emitter.any} instanceof ${emitter.trial(constructorName, NOT_A_CLASS, name)})`, ...accesses];
}
