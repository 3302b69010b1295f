import { desugar, type Expression, type Pattern, type Span } from "@match-syntax/compiler";
import type { Emitter } from "../emitter.js";
import { conjunction, isExact, mayPass, surelyPasses, type Scope } from "../narrowing/conditions.js";
import { exclusions } from "../narrowing/exclusions.js";
import { PatternTests } from "../narrowing/pattern-tests.js";
import { referenceTo, rootPlace, type Place, type Roots } from "../narrowing/places.js";
import { Rows, rowsOf } from "../narrowing/rows.js";
import { all, leavesOf, mergeValues, sayingNonNull, type Capture, type Test } from "../narrowing/tests.js";
import { capturesOf, valueOf, type ValueContext } from "../narrowing/values.js";
import { assumption, call, code, joined, sizeOf, type Code } from "../text/code.js";
import { inlineText } from "../text/inline.js";
import { allPartsOf } from "./references.js";
import type { Subject } from "./subjects.js";

/**
 * Subtracting each earlier arm from each later one is quadratic. It goes on while the rows looked at and the pieces of
 * code written stay within this much, plus so much for each test of the match.
 */
const BASE_BUDGET = 12_000;
const BUDGET_PER_TEST = 40;

const TUPLE = rootPlace("tuple");

export interface TagTest {
  /** A statement after which the subject has the tag's property. */
  readonly presence: Code;
  readonly reference: Code;
  readonly name: string;
}

/** Writes the conditions for one construct's patterns, taken in order. */
export class Matcher {
  readonly namesInSubjects: readonly string[];

  readonly #emitter: Emitter;
  readonly #subjects: readonly Subject[];
  readonly #places: readonly Place[];
  readonly #roots: Roots;
  readonly #tests = new Map<Pattern, Test>();
  readonly #testsAfterTag = new Map<Pattern, Test>();
  readonly #indexesFromEnd = new Map<number, string>();
  readonly #taken = new Rows();
  readonly #last: Pattern | undefined;
  #budget = BASE_BUDGET;

  /** In an "expression" there is no room for the `prelude`. */
  constructor(
    emitter: Emitter,
    subjects: readonly Subject[],
    patterns: readonly Pattern[],
    form: "statements" | "expression" = "statements",
  ) {
    this.#emitter = emitter;
    this.#subjects = subjects;
    this.#places = subjects.map((_, index) => rootPlace(String(index)));
    const references = subjects.map(({ reference }) => reference);
    this.namesInSubjects = references.join().split(/[^\p{ID_Continue}$]+/u);
    this.#roots = new Map([
      [TUPLE.id, call("tuple", joined(references, ", "))],
      ...this.#places.map(({ id }, index) => [id, references[index]!] as const),
    ]);
    this.#last = patterns.at(-1);
    const tests = new PatternTests({
      textOf: (expression) => this.#textOf(expression),
      indexFromEnd: (after) => (form === "statements" ? this.#indexFromEnd(after) : `${after} + 0`),
    });
    const chains = this.#places.filter((_, index) => (subjects[index]!.alias ?? references[index]!).includes("?."));
    for (const pattern of patterns) {
      const core = desugar(pattern, emitter.options);
      const written = subjects.length === 1 ? tests.of(core, this.#places[0]!) : tests.of(core, TUPLE, this.#places);
      // From `a?.b != null` TypeScript learns that there is an `a`, and from `"c" in a?.b` it does not.
      const test = chains.reduce(sayingNonNull, written);
      this.#tests.set(pattern, test);
      this.#budget += BUDGET_PER_TEST * leavesOf(test).length;
    }
  }

  /** Statements that come before any of the conditions. Without them, the end of a list narrows nothing. */
  prelude(): Code {
    const indexes = [...this.#indexesFromEnd.values()].map((name) => `const ${name} = 0 + 0; `);
    return [this.#subjects.map(({ statements }) => statements), indexes];
  }

  testOf(pattern: Pattern): Test {
    return this.#tests.get(pattern)!;
  }

  /** For a variant pattern, hands its first test to the caller. `assume` then takes that test to have passed. */
  takeTagTest(pattern: Pattern): TagTest | undefined {
    const [has, equals, ...rest] = all([this.testOf(pattern)]).parts;
    if (pattern.type !== "VariantPattern" || this.#subjects.length > 1) return undefined;
    if (has?.kind !== "has" || equals?.kind !== "equals") return undefined;
    this.#testsAfterTag.set(pattern, all(rest));
    const presence = assumption(surelyPasses(has, this.#roots));
    return { presence, reference: referenceTo(equals.place, this.#roots), name: equals.values[0]!.text };
  }

  /** From now on, values that match `pattern` are taken. */
  take(pattern: Pattern): void {
    this.#taken.add(this.testOf(pattern));
  }

  /** Narrows to the values that match and are not taken, as far as the bindings and the code in `seenFrom` can tell. */
  assume(pattern: Pattern, seenFrom: readonly Span[]): Code | undefined {
    if (!this.isNarrowingSeen(pattern, seenFrom)) return undefined;
    const test = this.testOf(pattern);
    const untested = this.#testsAfterTag.get(pattern) ?? test;
    const scopes = this.#scopes(seenFrom, this.#placesOf(capturesIn(test)));
    // The later scopes are aliases, of which nothing has been tested.
    return conjunction(scopes.map((scope, index) => this.#assume(pattern, index === 0 ? untested : test, test, scope)));
  }

  isNarrowingSeen(pattern: Pattern, seenFrom: readonly Span[]): boolean {
    const isObserved = (subject: Subject): boolean => seenFrom.some(subject.isObserved);
    return capturesIn(this.testOf(pattern)).length > 0 || this.#subjects.some(isObserved) || hasFieldNames(pattern);
  }

  /** The same, for a variable that holds the value at `place`. */
  assumeOf(pattern: Pattern, place: Place, variable: string): Code | undefined {
    const test = this.testOf(pattern);
    return this.#assume(pattern, test, test, { roots: new Map([[place.id, variable]]), observed: [place] });
  }

  /** Narrows to the values that do not match. */
  assumeMissing(pattern: Pattern, seenFrom: readonly Span[]): Code | undefined {
    const rows = mergeValues(rowsOf(this.testOf(pattern)).filter((row) => row.length > 0));
    return conjunction(this.#scopes(seenFrom, []).flatMap((scope) => exclusions(rows, scope)));
  }

  /** Statements that go on only with the values that no arm took, as far as TypeScript can tell. */
  leftOver(seenFrom: readonly Span[]): Code | undefined {
    const [{ roots, observed }] = this.#scopes(seenFrom, []) as [Scope];
    if (observed.length === 0 || this.#taken.isAll) return undefined;
    const { rows } = this.#taken.remainders(all([]));
    const ends = observed.map(({ id }) => code`${call("dead", roots.get(id)!)}; `);
    return [assumption(conjunction(exclusions(rows, { roots, observed }))), ends];
  }

  /** One condition that narrows the subject, written as `reference`, in both of its branches, if there is one. */
  exactCondition(pattern: Pattern, reference: Code): Code | undefined {
    const test = this.testOf(pattern);
    const scope = { roots: new Map([[this.#places[0]!.id, reference]]), observed: this.#places };
    return isExact(test, scope) ? mayPass(test, scope) : undefined;
  }

  /** The value of a binding, for use where `assume` holds. */
  valueOf(pattern: Pattern, name: string): Code {
    const context = this.#valueContext((alternative, known, scope) => this.#assume(pattern, alternative, known, scope));
    return valueOf(name, this.testOf(pattern), context);
  }

  /** The value that a binding would have if nothing were taken, for use before `assume`. Undefined when nothing is. */
  widestValueOf(pattern: Pattern, name: string): Code | undefined {
    if (this.#taken.isEmpty) return undefined;
    const test = this.testOf(pattern);
    const context = this.#valueContext((alternative, _, scope) => mayPass(alternative, scope));
    const box = code`{ v: ${valueOf(name, test, context)} }`;
    const condition = context.assume(test, test, capturesOf(name, test));
    return code`(${condition ? code`${condition} ? ${box} : ${context.never}` : box})["v"]`;
  }

  #valueContext(assume: (alternative: Test, known: Test, scope: Scope) => Code | undefined): ValueContext {
    const roots = this.#roots;
    const { never, dialect } = this.#emitter;
    return {
      roots,
      never,
      asConst: (literal) => dialect.cast(literal, "const"),
      assume: (alternative, known, captures) =>
        assume(alternative, known, { roots, observed: this.#placesOf(captures) }),
    };
  }

  #assume(pattern: Pattern, test: Test, known: Test, scope: Scope): Code | undefined {
    const passes = mayPass(test, scope);
    // The last arm is the usual catch-all, so it gets its share in any case.
    const isFree = pattern === this.#last && known === this.testOf(pattern);
    if (scope.observed.length === 0 || (this.#budget <= 0 && !isFree)) return passes;
    const { rows, cost } = this.#taken.remainders(known);
    const conditions = exclusions(rows, scope);
    this.#budget -= cost + sizeOf(conditions);
    return conjunction([passes, ...conditions]);
  }

  #scopes(seenFrom: readonly Span[], captured: readonly Place[]): Scope[] {
    const observed = [...captured];
    const aliases: Scope[] = [];
    this.#subjects.forEach((subject, index) => {
      const place = this.#places[index]!;
      if (!seenFrom.some(subject.isObserved)) return;
      if (subject.alias) aliases.push({ roots: new Map([[place.id, subject.alias]]), observed: [place] });
      else observed.push(place);
    });
    return [{ roots: this.#roots, observed }, ...aliases];
  }

  #placesOf(captures: readonly Capture[]): Place[] {
    const places = captures.map(({ place }) => place);
    return places.includes(TUPLE) ? [...places.filter((place) => place !== TUPLE), ...this.#places] : places;
  }

  /** A key that holds more than a plain expression is not repeated, and narrows nothing. */
  #textOf(expression: Expression): string {
    const { file, usage } = this.#emitter;
    const types = ["MatchExpression", "MatchesExpression", "BlockStatement", "SequenceExpression"] as const;
    return types.some((type) => usage.has(type, expression)) ? '"" + ""' : inlineText(expression, file);
  }

  #indexFromEnd(after: number): string {
    const name = this.#indexesFromEnd.get(after) ?? this.#emitter.names.fresh();
    this.#indexesFromEnd.set(after, name);
    return name;
  }
}

function capturesIn(test: Test): Capture[] {
  return leavesOf(test).filter((leaf) => leaf.kind === "capture");
}

/** Such a pattern is always written out, so that an editor can follow the names. */
export function hasFieldNames(pattern: Pattern): boolean {
  return allPartsOf(pattern).some((part) => part.type === "FieldPattern" && !part.computed);
}
