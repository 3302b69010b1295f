// Ordinary code with the length and the nesting of the user's, for the features that read only syntax:
//
//   const size = match (x) { Some(n) if n > 5 => f(n), None => return };
//   const size = match (x) ( ________________ => f(n), ____ => ______ );
//
// The check view will not do for those, since its scaffolding adds blocks, functions and variables.
import {
  asPatternDeclarator,
  bindingsOf,
  isJump,
  type Construct,
  type MatchExpression,
  type Pattern,
  type Span,
} from "@match-syntax/compiler";
import type { Document } from "../documents/document.js";

export interface Skeleton {
  readonly text: string;
  /** The parts that stand for the syntax, in order. None lies inside another. */
  readonly masks: readonly Span[];
}

interface Mask {
  readonly span: Span;
  /** Makes text of the given length. */
  readonly fill: (length: number) => string;
}

const mask = (start: number, end: number, fill: Mask["fill"]): Mask => ({ span: { start, end }, fill });
const name = (length: number): string => "_".repeat(length);
const padded = (text: string) => (length: number) => text.padEnd(length);

export function skeletonOf({ text, file, repaired }: Document): Skeleton {
  const all = (file?.constructs ?? []).flatMap((construct) => masksOf(construct, file!));
  const masks: Span[] = [];
  let skeleton = "";
  for (const { span, fill } of all.sort((a, b) => a.span.start - b.span.start)) {
    const { start, end } = repaired.toUserSpan(span);
    if (start < skeleton.length || start === end) continue;
    skeleton += text.slice(skeleton.length, start) + fill(end - start).slice(0, end - start);
    masks.push({ start, end });
  }
  return { text: skeleton + text.slice(skeleton.length), masks };
}

function masksOf(construct: Construct, file: NonNullable<Document["file"]>): Mask[] {
  switch (construct.type) {
    case "MatchExpression":
      return masksOfMatch(construct, file.text);
    case "MatchesExpression":
      return [mask(construct.subject.end, construct.end, (length) => `|${name(length - 1)}`)];
    case "LetCondition":
      return [mask(construct.start, construct.subject.start, (length) => `${name(length - 1)}|`)];
    case "PatternTarget": {
      const { pattern } = construct;
      const declarator = asPatternDeclarator(file.parents.get(construct)!);
      const target = mask(pattern.start, pattern.end, padded(asBindings(pattern)));
      if (declarator?.id !== construct || !declarator.otherwise) return [target];
      return [target, mask(declarator.init!.end, declarator.otherwise.start, padded(";"))];
    }
  }
}

function masksOfMatch({ start: keyword, open, arms, end }: MatchExpression, text: string): Mask[] {
  const masks = [
    // As a mask, the keyword keeps the space after it.
    mask(keyword, keyword + "match".length, () => "match"),
    mask(open, open + 1, () => "("),
    mask(end - 1, end, () => ")"),
  ];
  arms.forEach(({ start, pattern, guard, body }, index) => {
    const previous = arms[index - 1];
    const comma = previous && !/^\s*,/.test(text.slice(previous.end, start)) ? "," : "";
    // A pattern of one letter needs the space after it, to make room for the comma.
    const headEnd = (guard ?? pattern).end;
    masks.push(mask(start, headEnd + Number(text[headEnd] === " "), (length) => comma + name(length)));
    if (!isJump(body)) return;
    const argument = "argument" in body && body.argument;
    masks.push(argument ? mask(body.start, argument.start, padded("void")) : mask(body.start, body.end, name));
  });
  return masks;
}

/** An array pattern with each name in its place, so that the outline lists them. */
function asBindings(pattern: Pattern): string {
  const ids = Array.from(bindingsOf(pattern).values(), ([first]) => first!.id).sort((a, b) => a.start - b.start);
  const atEdge = ids.find(({ start, end }) => start === pattern.start || end === pattern.end);
  if (atEdge) return " ".repeat(atEdge.start - pattern.start) + atEdge.name;
  const last = pattern.end - pattern.start - 1;
  if (last === 0) return "_";
  const names = ids.reduce((text, id) => `${text.padEnd(id.start - pattern.start)}${id.name},`, "[");
  return `${names.padEnd(last).slice(0, last)}]`;
}
