import { partsOf, type PatternPart } from "../patterns/bindings.js";
import type { BindingPattern, OrPattern, Pattern, RangePattern, Span } from "../syntax/nodes.js";
import type { Problem } from "./problem.js";

type Names = Map<string, BindingPattern>;
type Report = (span: Span, reason: string) => void;

export function patternProblems(pattern: Pattern, text: string): Problem[] {
  const problems: Problem[] = [];
  check(pattern, text, (span, reason) => problems.push({ span, code: 62002, reason }));
  return problems;
}

/** Returns the names that `part` binds. */
function check(part: PatternPart, text: string, report: Report): Names {
  if (part.type === "OrPattern") return checkAlternatives(part, text, report);
  if (part.type === "RangePattern") checkRange(part, text.slice(part.start, part.end), report);

  const parts = partsOf(part);
  const secondRest = parts.filter(({ type }) => type === "RestPattern")[1];
  if (secondRest) report(secondRest, "A pattern can hold only one rest (`..` or `...name`) between its brackets.");

  const names: Names = new Map(part.type === "BindingPattern" ? [[part.id.name, part]] : []);
  for (const inner of parts) {
    for (const [name, binding] of check(inner, text, report)) {
      if (names.has(name))
        report(binding.id, `\`${name}\` is bound twice. Use two names, and compare them in a guard.`);
      else names.set(name, binding);
    }
  }
  return names;
}

function checkAlternatives({ alternatives }: OrPattern, text: string, report: Report): Names {
  const each = alternatives.map((alternative) => check(alternative, text, report));
  const all: Names = new Map(each.toReversed().flatMap((names) => [...names]));
  for (const [name, first] of all) {
    const odd = each.findIndex((names) => names.get(name)?.mutable !== first.mutable);
    if (odd < 0) continue;
    const unlike = each[odd]!.get(name);
    if (unlike) report(unlike, `\`${name}\` must be \`mut\` in all alternatives or in none.`);
    else
      report(
        alternatives[odd]!,
        `This alternative does not bind \`${name}\`. Each side of \`|\` must bind the same names.`,
      );
  }
  return all;
}

function checkRange(range: RangePattern, spelling: string, report: Report): void {
  const bounds = [range.low, range.high].filter((bound) => bound !== null);
  const values = bounds.flatMap((bound) => (bound.type === "LiteralPattern" ? [bound.value] : []));
  const complain = (fault: string): void => report(range, `The range \`${spelling}\` ${fault}.`);

  if (!values.every(isBound)) return complain("needs bounds that are numbers, bigints or single characters");
  if (typeof values[0] === "string" && values.length < bounds.length)
    return complain("mixes a character and a constant");
  if (values.length === 2 && typeof values[0] !== typeof values[1]) {
    return complain(`mixes a ${kindOf(values[0])} and a ${kindOf(values[1])}`);
  }

  const sizes = values.map((value) => (typeof value === "string" ? value.codePointAt(0)! : value));
  const least = typeof values[0] === "string" ? 0 : -Infinity;
  const [low, high] = range.low ? sizes : [least, sizes[0]];
  if (low === undefined || high === undefined) return;
  if (low > high) complain("is empty: its start is above its end");
  else if (low === high && range.operator === "..")
    complain("is empty: `..` leaves out its end, and `..=` includes it");
}

function isBound(value: unknown): value is number | bigint | string {
  if (typeof value === "string") return [...value].length === 1;
  return typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
}

function kindOf(value: unknown): string {
  return typeof value === "string" ? "character" : typeof value;
}
