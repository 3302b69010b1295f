import type { Comment, Span } from "../../syntax/nodes.js";
import type { ParsedFile } from "../../syntax/parsed-file.js";
import type { MappedText } from "../../text/mapped-text.js";
import { startingWithin } from "../../text/search.js";
import { Writer } from "../../text/writer.js";
import { isList, type Code } from "./code.js";
import { Margins } from "./margins.js";

const INDENT = "  ";

const WORD_CHARACTER = /[\w$\x80-\uffff]/;

/** Copied lines that start with `from` start with `to` instead. */
interface Shift {
  readonly from: string;
  readonly to: string;
}

export function print(root: Code, file: ParsedFile): MappedText {
  const writer = new Writer(file);
  const margins = new Margins(file);
  const placed = placeComments(root, file.comments);
  let currentMargin = "";
  let lastCharacter = "";
  let lastWasCopied = false;

  /** In `for(const[a]of b)`, a name in place of the brackets must not run into the words beside it. */
  function separate(first: string, last: string, isCopied: boolean, origin: number): void {
    if (isCopied !== lastWasCopied && WORD_CHARACTER.test(lastCharacter) && WORD_CHARACTER.test(first)) {
      writer.write(" ", origin);
    }
    [lastCharacter, lastWasCopied] = [last, isCopied];
  }

  function write(text: string, origin: number): void {
    if (text === "") return;
    separate(text[0]!, text.at(-1)!, false, origin);
    writer.write(text, origin);
  }

  function newline(origin: number, margin: string): void {
    write(`\n${margin}`, origin);
    currentMargin = margin;
  }

  function copy({ start, end }: Span, origin: number, { from, to }: Shift): void {
    if (start >= end) return;
    separate(file.text[start]!, file.text[end - 1]!, true, origin);
    for (const line of margins.movableLines({ start, end })) {
      currentMargin = margins.around(line);
      if (from === to || !currentMargin.startsWith(from) || line + from.length > end) continue;
      writer.copy({ start, end: line });
      if (!"\r\n".includes(file.text[line]!)) writer.write(to, origin);
      start = line + from.length;
      currentMargin = to + currentMargin.slice(from.length);
    }
    writer.copy({ start, end });
  }

  /** `margin` is the indentation of generated lines. */
  function visit(code: Code, origin: number, margin: string, shift: Shift): void {
    if (typeof code === "string") return write(code, origin);
    if (isList(code)) {
      for (const part of code) visit(part, origin, margin, shift);
      return;
    }
    switch (code.kind) {
      case "copy":
        return copy(code, origin, shift);
      case "at":
        return visit(code.code, code.origin, margin, shift);
      case "moved":
        return visit(code.code, code.from, currentMargin, { from: margins.around(code.from), to: currentMargin });
      case "indented":
        return visit(code.code, origin, margin + INDENT, shift);
      case "group":
        return visit(["(", code.code, ")"], origin, margin, shift);
      case "newline":
        return newline(origin, margin);
      case "comments":
        for (const comment of placed.get(code) ?? []) {
          copy(comment, origin, shift);
          newline(origin, margin);
        }
    }
  }

  visit(root, 0, "", { from: "", to: "" });
  return writer.finish();
}

/** Gives each comment that is not copied along with its code to the narrowest `comments` around it. */
function placeComments(root: Code, all: readonly Comment[]): Map<Span, Comment[]> {
  const placed = new Map<Span, Comment[]>();
  if (all.length === 0) return placed;

  const taken = new Set<Comment>();
  function take(span: Span): Comment[] {
    const free = startingWithin(all, span).filter((comment) => !taken.has(comment));
    for (const comment of free) taken.add(comment);
    return free;
  }

  const places: Span[] = [];
  function visit(code: Code): void {
    if (typeof code === "string") return;
    if (isList(code)) for (const part of code) visit(part);
    else if (code.kind === "copy") take(code);
    else if (code.kind === "comments") places.push(code);
    else if (code.kind !== "newline") visit(code.code);
  }
  visit(root);
  for (const place of places.sort((a, b) => a.end - a.start - (b.end - b.start))) placed.set(place, take(place));
  return placed;
}
