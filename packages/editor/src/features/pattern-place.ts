// Finds the pattern that a cursor is in, or that could start there.
import type { CheckView } from "@match-syntax/checker";
import {
  partsOf,
  type Construct,
  type MatchArm,
  type Pattern,
  type PatternPart,
  type Span,
} from "@match-syntax/compiler";
import { pointAt, touches } from "../spans.js";

export interface PatternPlace {
  readonly construct: Construct;
  /** The innermost part at the cursor. */
  readonly part: PatternPart;
  /** The same view, as if the file had that construct alone. Its types are those that TypeScript has already. */
  readonly view: CheckView;
}

/** `offset` is in the repaired text. */
export function patternPlaceAt(view: CheckView, offset: number): PatternPlace | undefined {
  const written = view.file.constructs.findLast((each) => isAt(each, offset));
  const construct = written && !isInComment(view, offset) && withPatternAt(written, view, offset);
  if (!construct) return undefined;
  const { pattern } = construct.type === "MatchExpression" ? construct.arms[0]! : construct;
  const probes = new Map(Array.from(view.probes, ([node, probe]) => [node === written ? construct : node, probe]));
  return {
    construct,
    part: innermostPart(pattern, offset),
    view: { ...view, probes, file: { ...view.file, constructs: [construct] } },
  };
}

export function isAt(span: Span | null, offset: number): boolean {
  return !!span && touches(span, pointAt(offset));
}

function isInComment({ file }: CheckView, offset: number): boolean {
  return file.comments.some(({ type, start, end }) => start < offset && offset < end + Number(type === "CommentLine"));
}

/** The construct with only its pattern at `offset`. Where a pattern could start, the result has a `_` for it. */
function withPatternAt(construct: Construct, { file }: CheckView, offset: number): Construct | undefined {
  const gap: Pattern = { type: "WildcardPattern", nonNull: false, ...pointAt(offset) };
  const filled = <Holder extends { pattern: Pattern; start: number }>(holder: Holder): Holder | undefined => {
    const isJustBefore = offset < holder.pattern.start && file.text.slice(offset, holder.pattern.start).trim() === "";
    if (isJustBefore) return { ...holder, pattern: gap };
    return isAt(holder.pattern, offset) ? { ...holder, pattern: withGap(holder.pattern, gap) } : undefined;
  };
  if (construct.type !== "MatchExpression") return filled(construct);

  if (offset <= construct.open || offset >= construct.end) return undefined;
  const before = construct.arms.findLast(({ start }) => start <= offset);
  const isPastArm =
    !before ||
    (offset > before.end &&
      (before.body.type === "BlockStatement" || file.text.slice(before.end, offset).includes(",")));
  const arm = isPastArm
    ? ({ ...gap, type: "MatchArm", pattern: gap, guard: null } as unknown as MatchArm)
    : filled(before);
  return arm && { ...construct, arms: [arm] };
}

/** Adds `gap` to the list whose brackets it is in, as for `Some(|)` and `[a, |]`. */
function withGap<Part extends PatternPart>(part: Part, gap: Pattern): Part {
  const inside = partsOf(part).find((each) => isAt(each, gap.start));
  if (inside) {
    const replace = (value: unknown): unknown =>
      value === inside ? withGap(inside, gap) : Array.isArray(value) ? value.map(replace) : value;
    return { ...part, ...Object.fromEntries(Object.entries(part).map(([key, value]) => [key, replace(value)])) };
  }
  if (part.type !== "ListPattern" || gap.start <= part.start || gap.start >= part.end) return part;
  return { ...part, elements: [...part.elements, gap].sort((a, b) => a.start - b.start) };
}

function innermostPart(part: PatternPart, offset: number): PatternPart {
  const inside = partsOf(part).find((each) => isAt(each, offset));
  return inside ? innermostPart(inside, offset) : part;
}
