// Joins the sides of `p | q` into steps. They are never multiplied out, so the code stays linear in the pattern.
import type { Expression } from "../../syntax/nodes.js";
import { Access } from "./access.js";
import { areDisjoint, isSameTest } from "./relations.js";
import type { Binding, Flattened, Retry, Source, Step, Test } from "./steps.js";

export interface Settings {
  readonly text: string;
  /** A guard that fails must run again with the bindings of a later alternative. */
  readonly isGuarded: boolean;
  /** The names that have a default somewhere in the pattern. */
  readonly defaulted: ReadonlySet<string>;
  temporary(hint: string): string;
  fresh(hint: string): string;
}

/** Where the alternatives of one pattern leave what they bind to a name. */
interface Slot {
  readonly variable: string;
  readonly source: Source;
  readonly selector: string | undefined;
  readonly fallbacks: Expression[];
}

export class Alternatives {
  readonly #settings: Settings;
  readonly #slots = new Map<string, Slot>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  join(sides: readonly Flattened[]): Flattened {
    const first = sides[0]!;
    const needsRetry =
      sides.some(({ retries }) => retries.length > 0) ||
      (this.#settings.isGuarded && first.bindings.length > 0 && !arePairwiseDisjoint(sides));
    if (!needsRetry && sides.every((side) => bindsAlike(first, side))) {
      return { steps: factorPure(sides.map(({ steps }) => steps)), retries: [], bindings: first.bindings };
    }

    const alternatives = sides.map(({ steps, bindings }) => [
      ...steps,
      ...bindings.flatMap((each) => this.#store(each)),
    ]);
    const bindings = first.bindings.map(({ node }): Binding => {
      const { source, fallbacks, selector } = this.#slotOf(node.id.name);
      return { node, source, fallbacks, selector };
    });
    if (needsRetry) return { steps: [], retries: this.#retries(sides, alternatives), bindings };

    const shared = sharedPrefix(alternatives);
    const either: Step = {
      kind: "either",
      stores: true,
      alternatives: alternatives.map((steps) => steps.slice(shared.length)),
    };
    return { steps: [...shared, either], retries: [], bindings };
  }

  #slotOf(name: string): Slot {
    if (!this.#slots.has(name)) {
      const variable = this.#settings.temporary(name);
      const selector = this.#settings.defaulted.has(name) ? this.#settings.temporary("default") : undefined;
      const source: Source = { kind: "access", access: Access.variable(variable) };
      this.#slots.set(name, { variable, source, selector, fallbacks: [] });
    }
    return this.#slots.get(name)!;
  }

  #store({ node, source, fallbacks: [fallback] }: Binding): Step[] {
    const slot = this.#slotOf(node.id.name);
    if (source === slot.source) return []; // An inner `|` has stored it.
    const store: Step = { kind: "assign", variable: slot.variable, source };
    if (!slot.selector) return [store];
    const index = fallback ? slot.fallbacks.push(fallback) - 1 : -1;
    return [store, { kind: "assign", variable: slot.selector, source: { kind: "literal", value: index } }];
  }

  /** One loop picks the side. The loops inside a side follow it, and turn once while another side is picked. */
  #retries(sides: readonly Flattened[], alternatives: readonly Step[][]): Retry[] {
    const counter = this.#settings.fresh("side");
    const picked = (index: number): Step => ({ kind: "counter", counter, operator: "===", index });
    const inner = sides.flatMap(({ retries }, index) =>
      retries.map((retry): Retry => {
        const idle: Step[] = [
          { kind: "counter", counter, operator: "!==", index },
          { kind: "counter", counter: retry.counter, operator: "===", index: 0 },
        ];
        return { ...retry, step: { kind: "either", alternatives: [[picked(index), retry.step], idle] } };
      }),
    );
    const step: Step = { kind: "either", alternatives: alternatives.map((steps, index) => [picked(index), ...steps]) };
    return [{ counter, count: sides.length, step }, ...inner];
  }
}

function arePairwiseDisjoint(sides: readonly Flattened[]): boolean {
  return sides.every((side, index) => sides.slice(0, index).every(({ steps }) => areDisjoint(steps, side.steps)));
}

/** Whether both take each name from the same place. */
function bindsAlike(a: Flattened, b: Flattened): boolean {
  const isPlain = ({ source, fallbacks, selector }: Binding): boolean =>
    source.kind === "access" && fallbacks.length === 0 && !selector;
  const accessOf = ({ source }: Binding): Access | false => source.kind === "access" && source.access;
  return a.bindings.every((left) => {
    const right = b.bindings.find(({ node }) => node.id.name === left.node.id.name)!;
    return isPlain(left) && isPlain(right) && accessOf(left) === accessOf(right);
  });
}

function sharedPrefix(alternatives: readonly (readonly Step[])[]): Step[] {
  const first = alternatives[0]!;
  const end = first.findIndex(
    (step, index) => !alternatives.every((steps) => steps[index] && isSameTest(step, steps[index])),
  );
  return first.slice(0, end < 0 ? first.length : end);
}

/** Takes out the tests that all sides share, so that `Add(l, r) | Sub(l, r)` can be two labels of one `case`. */
function factorPure(alternatives: readonly (readonly Step[])[]): Step[] {
  const prefix = sharedPrefix(alternatives);
  const tails = alternatives.map((steps) => steps.slice(prefix.length));
  if (tails.some((steps) => steps.length === 0) && !tails.flat().some(hasEffect)) return prefix;

  const suffix = sharedPrefix(tails.map((steps) => steps.toReversed())).reverse();
  const middles = tails.map((steps) => steps.slice(0, steps.length - suffix.length));
  return [...prefix, mergeEqualities(middles) ?? { kind: "either", alternatives: middles }, ...suffix];
}

function hasEffect(step: Step): boolean {
  return step.kind === "assign" || (step.kind === "either" && step.alternatives.flat().some(hasEffect));
}

function mergeEqualities(alternatives: readonly (readonly Step[])[]): Step | undefined {
  const tests = alternatives.flatMap(([step, more]) => (step?.kind === "equals" && !more ? [step] : []));
  const first: Test | undefined = tests[0];
  if (!first || tests.length < alternatives.length || tests.some(({ access }) => access !== first.access))
    return undefined;
  const values = new Map(tests.flatMap((test) => test.values).map((value) => [value.key, value]));
  return { ...first, kind: "equals", values: [...values.values()] };
}
