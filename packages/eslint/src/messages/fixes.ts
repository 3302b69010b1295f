// Carries a fix from a view to the user's text, or drops it.
import { MatchSyntaxError, parse, validate, type MappedText, type Segment } from "@match-syntax/compiler";
import type { Rule } from "eslint";
import type { View } from "../views/view.js";

const apply = (text: string, fix: Rule.Fix): string =>
  text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

export function mapFix(view: View, fix: Rule.Fix): Rule.Fix | undefined {
  // ESLint writes -1 for the byte-order mark.
  if (fix.range[0] < 0) return fix;
  for (const candidate of [fix, narrowed(view.text.text, fix)]) {
    const mapped = translate(view.text, candidate);
    if (mapped && isSafe(view, mapped, fix)) return mapped;
  }
  return undefined;
}

/** Without the text that it keeps at either end. */
function narrowed(view: string, { range, text }: Rule.Fix): Rule.Fix {
  let [start, end] = range;
  let [from, to] = [0, text.length];
  while (start < end && from < to && view[start] === text[from]) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && view[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1];
  return { range: [start, end], text: text.slice(from, to) };
}

/** Both ends must be in the user's text. What is generated between them must come through unchanged. */
function translate(view: MappedText, { range: [start, end], text }: Rule.Fix): Rule.Fix | undefined {
  const copiedAt = (...offsets: number[]): Segment | undefined =>
    offsets.map((offset) => view.segmentAt(offset)).find(({ kind }) => kind === "copied");
  const first = copiedAt(start, start - 1);
  const last = start === end ? first : copiedAt(end - 1, end);
  if (!first || !last) return undefined;

  const range: [number, number] = [first.original + start - first.generated, last.original + end - last.generated];
  if (first === last) return { range, text };
  const [before, after, ...repeats] = text.split(view.text.slice(first.generated + first.length, last.generated));
  if (after === undefined || repeats.length > 0 || range[0] > range[1]) return undefined;
  return { range, text: before + view.source.text.slice(first.original + first.length, last.original) + after };
}

/** Text that differs only in the spelling of its words and strings parses alike. */
const shapeOf = (text: string): string => text.replace(/(["'])(?:\\.|(?!\1)[^\\\n])*\1|[\w$]+/g, "w");

function isSafe(view: View, mapped: Rule.Fix, original: Rule.Fix): boolean {
  const [start, end] = mapped.range;
  const { file } = view;
  if (!file.constructs.some((construct) => construct.start <= end + 1 && start - 1 <= construct.end)) return true;
  if (shapeOf(mapped.text) === shapeOf(file.text.slice(start, end))) return true;
  try {
    const fixed = parse(apply(file.text, mapped), file.filename);
    return !!fixed && validate(fixed).length === 0 && view.isFaithful(fixed, apply(view.text.text, original));
  } catch (error) {
    if (error instanceof MatchSyntaxError) return false;
    throw error;
  }
}
