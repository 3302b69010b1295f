// TypeScript works out its edits on views. One reaches the user's text only if it means the same there.
import { contains, parse, validate, type Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import type { Document } from "../documents/document.js";
import type { Documents } from "../documents/documents.js";
import { applyChanges, change, overlaps, pointAt, toSpan } from "../spans.js";

export interface EditRules {
  /** Leave out the changes that do not carry over, rather than refuse the whole edit. For independent changes. */
  readonly isDivisible?: boolean;
  /** In a pattern a name's spelling gives its meaning, so few edits of an expression are right there. */
  readonly mayEditPatterns?: boolean;
}

/** Undefined when the edit would damage the syntax, or bring generated code into a file. */
export function toUserEdits(
  documents: Documents,
  edits: readonly TS.FileTextChanges[],
  rules: EditRules = {},
): TS.FileTextChanges[] | undefined {
  // With no new text anywhere, what goes from a view is not being moved elsewhere.
  const onlyDeletes = edits.every(({ textChanges }) => textChanges.every(({ newText }) => newText === ""));
  const involved = edits.flatMap(({ fileName, isNewFile }) => (isNewFile ? [] : (documents.get(fileName) ?? [])));
  if (involved.length === 0) return [...edits];

  const result: TS.FileTextChanges[] = [];
  for (const edit of edits) {
    const document = involved.find(({ fileName }) => fileName === edit.fileName);
    const textChanges = edit.textChanges.flatMap(({ span, newText }) => {
      if (involved.some((each) => each.mentionsGeneratedName(newText))) return [];
      const place = document ? placeOf(document, toSpan(span), onlyDeletes, rules) : toSpan(span);
      return place ? change(place, rearmDirectives(newText)) : [];
    });
    if (textChanges.length < edit.textChanges.length && !rules.isDivisible) return undefined;
    if (document && !stillCompiles(document, textChanges)) return undefined;
    result.push({ ...edit, textChanges });
  }
  return result;
}

function placeOf(document: Document, span: Span, onlyDeletes: boolean, rules: EditRules): Span | undefined {
  const { map, file, repaired, checkedText, text } = document;
  if (!file) return undefined;
  // The view ends with declarations of its own, so what is added at its end goes at the end of the file.
  if (span.start >= checkedText.trimEnd().length) return pointAt(text.length);

  const constructs = file.constructs.map((construct) => repaired.toUserSpan(construct));
  const exact = map.exactly(span);
  if (exact) return rules.mayEditPatterns || !isInPattern(document, exact) ? exact : undefined;

  const [start, end] = [map.exactly(pointAt(span.start))?.start, map.exactly(pointAt(span.end))?.end];
  if (!onlyDeletes || start === undefined || end === undefined || start >= end) return undefined;
  const whole = { start, end };
  const cuts = (construct: Span): boolean => overlaps(construct, whole) && !contains(whole, construct);
  return constructs.some(cuts) ? undefined : whole;
}

function isInPattern({ file, repaired }: Document, span: Span): boolean {
  return file!.constructs
    .flatMap((construct): readonly { pattern: Span }[] =>
      construct.type === "MatchExpression" ? construct.arms : [construct],
    )
    .some(({ pattern }) => contains(repaired.toUserSpan(pattern), span));
}

/** A comment that TypeScript moves comes from the view, which has a space for the `@` of `@ts-ignore`. */
function rearmDirectives(text: string): string {
  return text.replace(/(\/[/*][\s/*]*) (?=ts-(?:ignore|expect-error))/g, "$1@");
}

/** An edit to a file that is broken already, such as an import for a half-typed arm, cannot be judged. */
function stillCompiles({ fileName, text, faults }: Document, changes: readonly TS.TextChange[]): boolean {
  if (faults.length > 0 || changes.length === 0) return true;
  try {
    const file = parse(applyChanges(text, changes), fileName);
    return !file || validate(file).length === 0;
  } catch {
    return false;
  }
}

/** Where an offset of a view after `before` is in the user's text after `after`. It lies in the text of a change. */
export function movedOffset(
  offset: number,
  before: readonly TS.TextChange[],
  after: readonly TS.TextChange[],
): number | undefined {
  const index = before.findIndex((each) => {
    const start = startAfterEdit(each, before);
    return start <= offset && offset <= start + each.newText.length;
  });
  return index < 0 ? undefined : offset - startAfterEdit(before[index]!, before) + startAfterEdit(after[index]!, after);
}

function startAfterEdit(target: TS.TextChange, changes: readonly TS.TextChange[]): number {
  const sorted = changes.toSorted((a, b) => a.span.start - b.span.start);
  const earlier = sorted.slice(0, sorted.indexOf(target));
  return earlier.reduce((start, { span, newText }) => start + newText.length - span.length, target.span.start);
}
