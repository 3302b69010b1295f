import { OptionsError } from "../errors/options-error.js";
import { nearestName } from "../text/nearest-name.js";
import type { Options } from "./options.js";

const isName = (value: unknown): boolean => typeof value === "string" && value !== "";

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const RULES = new Map<string, { expected: string; accepts: (value: unknown) => boolean }>([
  ["tag", { expected: 'a property name, such as "kind"', accepts: isName }],
  [
    "payloads",
    {
      expected: 'an object that maps variants to property names, such as { "Failure": "failure" }',
      accepts: (value) => isRecord(value) && Object.values(value).every(isName),
    },
  ],
  [
    "unreachable",
    {
      expected: '"warn", "error" or "off"',
      accepts: (value) => value === "warn" || value === "error" || value === "off",
    },
  ],
]);

/**
 * Returns the language's options among `given`, or throws an `OptionsError` that names the faulty one.
 * `where` completes "Unknown option in …". `hostKeys` are the caller's own options, which pass unchecked.
 */
export function checkOptions(given: unknown, where: string, hostKeys: readonly string[] = []): Options {
  if (given === undefined) return {};
  if (!isRecord(given)) throw new OptionsError(`Expected an object of options in ${where}, but got ${show(given)}.`);

  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (hostKeys.includes(name)) continue;
    const rule = RULES.get(name);
    if (!rule) throw unknownOption(name, where, hostKeys);
    if (value === undefined) continue;
    if (!rule.accepts(value)) {
      throw new OptionsError(`The option "${name}" in ${where} must be ${rule.expected}, but is ${show(value)}.`);
    }
    options[name] = value;
  }
  return options;
}

function unknownOption(name: string, where: string, hostKeys: readonly string[]): OptionsError {
  const known = [...RULES.keys(), ...hostKeys];
  const nearest = nearestName(name, known);
  const advice = nearest ? `Did you mean "${nearest}"?` : `The options are ${known.join(", ")}.`;
  return new OptionsError(`Unknown option "${name}" in ${where}. ${advice}`);
}

function show(value: unknown): string {
  try {
    return JSON.stringify(value) ?? typeof value;
  } catch {
    return typeof value;
  }
}
