import { sourceSpanOf, type CheckView } from "@match-syntax/checker";
import { lastIndexAtOrBefore, type Segment, type Span } from "@match-syntax/compiler";
import { SourceMap, type CodeInformation, type Mapping } from "@volar/language-core";
import type { RepairedText } from "../repair/repaired-text.js";

/** A run of the user's text in the view. */
interface Piece {
  readonly user: number;
  readonly view: number;
  length: number;
  /** Whether it is a field's name between quotes. A shorthand has another piece, for its binding. */
  readonly isKey: boolean;
}

const NAVIGATION: CodeInformation = { navigation: true };

/** Between the user's text and what TypeScript reads, through the repairs and the check view. */
export class ViewMap extends SourceMap<CodeInformation> {
  readonly #view: CheckView | undefined;
  readonly #repaired: RepairedText;
  /** In the order of the view. */
  readonly #pieces: readonly Piece[];

  constructor(checkedText: string, view: CheckView | undefined, repaired: RepairedText) {
    const pieces = view ? piecesOf(view, repaired) : [{ user: 0, view: 0, length: checkedText.length, isKey: false }];
    super(
      pieces.map(({ user, view, length }) => ({
        sourceOffsets: [user],
        generatedOffsets: [view],
        lengths: [length],
        data: NAVIGATION,
      })),
    );
    this.#view = view;
    this.#repaired = repaired;
    this.#pieces = pieces;
  }

  /** Each place in the view of a cursor in the user's text. On a shorthand field, the binding comes first. */
  allInView(offset: number): number[] {
    return this.#pieces
      .filter(({ user, length }) => length > 0 && user <= offset && offset <= user + length)
      .sort((a, b) => Number(a.isKey) - Number(b.isKey))
      .map(({ user, view }) => view + offset - user);
  }

  toView(offset: number): number | undefined {
    return this.allInView(offset)[0];
  }

  /** The same for a cursor that may be in space that the view leaves out, as after `=>`: it goes to the next code. */
  toViewOrNext(offset: number): number | undefined {
    const exact = this.toView(offset);
    if (exact !== undefined || !this.#view) return exact;
    const { file, text } = this.#view;
    const repaired = this.#repaired.toRepaired(offset);
    const next = repaired + /^\s*/.exec(file.text.slice(repaired))![0].length;
    const holds = ({ kind, original, length }: Segment): boolean =>
      kind === "copied" && original <= next && next < original + length;
    const segment = text.segments.find(holds);
    return segment && segment.generated + next - segment.original;
  }

  /** The user's text that a span of the view is a plain copy of. */
  exactly({ start, end }: Span): Span | undefined {
    const piece = this.#pieces[this.#indexAt(start)];
    if (!piece || end > piece.view + piece.length) return undefined;
    return { start: piece.user + start - piece.view, end: piece.user + end - piece.view };
  }

  /** The user's text that a span of the view covers or stands for. Undefined when it is all scaffolding. */
  roughly(span: Span): Span | undefined {
    const exact = this.exactly(span);
    if (exact || !this.#view) return exact;
    const parts: Span[] = [];
    for (let index = this.#indexAt(span.start); index < this.#pieces.length; index++) {
      const { user, view, length } = this.#pieces[index]!;
      if (view >= span.end) break;
      const [from, to] = [Math.max(span.start - view, 0), Math.min(span.end - view, length)];
      if (from < to) parts.push({ start: user + from, end: user + to });
    }
    if (parts.length === 0) return undefined;
    const whole = sourceSpanOf(this.#view, span);
    if (whole) parts.push(this.#repaired.toUserSpan(whole));
    return parts.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
  }

  isKeyAt(viewOffset: number): boolean {
    return !!this.#pieces[this.#indexAt(viewOffset)]?.isKey;
  }

  /** Whether scaffolding comes right before this offset of the view. */
  followsScaffolding(viewOffset: number): boolean {
    return viewOffset > 0 && !this.exactly({ start: viewOffset - 1, end: viewOffset });
  }

  /** Volar's fallback needs both ends of a span in the user's text, which fails for one that ends with a match. */
  override *toSourceRange(
    start: number,
    end: number,
    fallbackToAnyMatch: boolean,
  ): Generator<[number, number, Mapping<CodeInformation>, Mapping<CodeInformation>]> {
    const span = fallbackToAnyMatch ? this.roughly({ start, end }) : this.exactly({ start, end });
    const mapping = this.mappings[this.#indexAt(start)]!;
    if (span) yield [span.start, span.end, mapping, mapping];
  }

  #indexAt(viewOffset: number): number {
    return lastIndexAtOrBefore(this.#pieces, viewOffset, ({ view }) => view);
  }
}

function piecesOf({ file, text, marks }: CheckView, repaired: RepairedText): Piece[] {
  // An import can be added at the start, even of a file that starts with scaffolding.
  const pieces: Piece[] = [{ user: 0, view: 0, length: 0, isKey: false }];
  for (const { kind, generated, original, length } of text.segments) {
    // The view has a space for the `@` of `@ts-ignore`, which is still the user's text to an edit.
    const isDisarmed = text.text[generated] === " " && length === 1 && file.text.startsWith("@ts-", original);
    if (kind !== "copied" && !isDisarmed) continue;
    const isKey = marks.links.has(generated) && /["']/.test(text.text.slice(generated - 1, generated + 1));
    for (const { start, end, user } of repaired.userPartsOf({ start: original, end: original + length })) {
      const view = generated + start - original;
      const last = pieces.at(-1);
      if (last && last.user + last.length === user && last.view + last.length === view) last.length += end - start;
      else pieces.push({ user, view, length: end - start, isKey });
    }
  }
  return pieces;
}
