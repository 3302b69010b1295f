import type { Span } from "@match-syntax/compiler";
import { blank, lineAt, overwrite } from "../lines.js";
import { pointAt, touches } from "../spans.js";

/** A name that stands for missing code. It is declared nowhere, so its type is `any` and causes no further error. */
export const HOLE = "$match_hole";

interface Insertion {
  /** In the user's text. */
  readonly at: number;
  readonly text: string;
}

/** The user's text with some parts blanked and some text inserted. */
export class RepairedText {
  readonly text: string;

  constructor(
    readonly userText: string,
    /** In order. */
    readonly insertions: readonly Insertion[] = [],
    /** In the user's text. */
    readonly blanks: readonly Span[] = [],
  ) {
    let text = userText;
    for (const { start, end } of blanks) text = overwrite(text, start, blank(text.slice(start, end)));
    for (const { at, text: added } of insertions.toReversed()) text = text.slice(0, at) + added + text.slice(at);
    this.text = text;
  }

  /** `offset` is in the repaired text. The new text goes after any that was inserted there before. */
  inserting(offset: number, text: string): RepairedText {
    const insertions = [...this.insertions, { at: this.toUser(offset), text }].sort((a, b) => a.at - b.at);
    return new RepairedText(this.userText, insertions, this.blanks);
  }

  /** `span` is in the repaired text. */
  blanking(span: Span): RepairedText {
    return new RepairedText(this.userText, this.insertions, [...this.blanks, this.toUserSpan(span)]);
  }

  /** Adds the repairs of a part of the user's text, which starts at `offset` and lies after all repairs so far. */
  including(part: RepairedText, offset: number): RepairedText {
    const insertions = part.insertions.map(({ at, text }) => ({ at: at + offset, text }));
    const blanks = part.blanks.map(({ start, end }) => ({ start: start + offset, end: end + offset }));
    return new RepairedText(this.userText, [...this.insertions, ...insertions], [...this.blanks, ...blanks]);
  }

  toUser(offset: number): number {
    for (const { at, text } of this.insertions) if (offset > at) offset = Math.max(at, offset - text.length);
    return offset;
  }

  toUserSpan({ start, end }: Span): Span {
    return { start: this.toUser(start), end: this.toUser(end) };
  }

  /** A cursor stays before the text that was inserted at it. */
  toRepaired(offset: number): number {
    return this.insertions.reduce((moved, { at, text }) => moved + (at < offset ? text.length : 0), offset);
  }

  /** The offset in the repaired text of a hole that only spaces part from the user's cursor. */
  holeAt(cursor: number): number | undefined {
    const offset = this.toRepaired(cursor);
    const next = offset + this.text.slice(offset).search(/[^ \t]|$/);
    const isTypingName = /[\w$]/.test(this.userText[cursor - 1] ?? "");
    return !isTypingName && this.text.startsWith(HOLE, next) ? next : undefined;
  }

  toRepairedSpan({ start, end }: Span): Span {
    return { start: this.toRepaired(start + 1) - 1, end: this.toRepaired(end) };
  }

  /** The parts of a span of the repaired text that were not inserted, each with its offset in the user's text. */
  userPartsOf({ start, end }: Span): (Span & { user: number })[] {
    const parts: (Span & { user: number })[] = [];
    let shift = 0;
    for (const { at, text } of [...this.insertions, { at: Infinity, text: "" }]) {
      const stop = Math.min(end, at + shift);
      if (start < stop) parts.push({ start, end: stop, user: start - shift });
      shift += text.length;
      start = Math.max(start, at + shift);
    }
    return parts;
  }

  /** The places of the repairs in the user's text. */
  get places(): Span[] {
    return [...this.insertions.map(({ at }) => pointAt(at)), ...this.blanks];
  }

  /** Whether a span of the user's text shares a line with a repair. */
  isNearRepair({ start, end }: Span): boolean {
    const lines = { start: lineAt(this.userText, start).start, end: lineAt(this.userText, end).end };
    return this.places.some((place) => touches(place, lines));
  }

  isHole(name: string): boolean {
    return name === HOLE && this.insertions.length > 0;
  }
}
