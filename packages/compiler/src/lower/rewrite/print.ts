import type { Comment, Span } from "../../syntax/nodes.js";
import type { ParsedFile } from "../../syntax/parsed-file.js";
import type { MappedText } from "../../text/mapped-text.js";
import { lastIndexAtOrBefore } from "../../text/search.js";
import { Writer } from "../../text/writer.js";
import type { Code } from "./code.js";
import { Margins } from "./margins.js";

const INDENT = "  ";

interface Place {
  readonly origin: number;
  /** The indentation of generated lines. */
  readonly margin: string;
  /** Copied lines that start with `from` start with `to` instead. */
  readonly shift: { readonly from: string; readonly to: string };
}

export function print(root: Code, file: ParsedFile): MappedText {
  const writer = new Writer(file);
  const margins = new Margins(file);
  const placed = placeComments(root, file.comments);
  let currentMargin = "";

  function newline({ origin, margin }: Place): void {
    writer.write(`\n${margin}`, origin);
    currentMargin = margin;
  }

  function copy({ start, end }: Span, { origin, shift: { from, to } }: Place): void {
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

  function visit(code: Code, place: Place): void {
    if (typeof code === "string") return writer.write(code, place.origin);
    if (!("kind" in code)) return code.forEach((part) => visit(part, place));
    switch (code.kind) {
      case "copy":
        return copy(code, place);
      case "at":
        return visit(code.code, { ...place, origin: code.origin });
      case "moved": {
        const shift = { from: margins.around(code.from), to: currentMargin };
        return visit(code.code, { origin: code.from, margin: currentMargin, shift });
      }
      case "indented":
        return visit(code.code, { ...place, margin: place.margin + INDENT });
      case "group":
        return visit(["(", code.code, ")"], place);
      case "newline":
        return newline(place);
      case "comments":
        for (const comment of placed.get(code) ?? []) {
          writer.copy(comment);
          newline(place);
        }
    }
  }

  visit(root, { origin: 0, margin: "", shift: { from: "", to: "" } });
  return writer.finish();
}

/** Gives each comment that is not copied along with its code to the narrowest `comments` around it. */
function placeComments(root: Code, all: readonly Comment[]): Map<Span, Comment[]> {
  const placed = new Map<Span, Comment[]>();
  if (all.length === 0) return placed;

  const taken = new Set<Comment>();
  function take({ start, end }: Span): Comment[] {
    const indexAt = (offset: number): number => lastIndexAtOrBefore(all, offset - 1, (comment) => comment.start) + 1;
    const free = all.slice(indexAt(start), indexAt(end)).filter((comment) => !taken.has(comment));
    for (const comment of free) taken.add(comment);
    return free;
  }

  const places: Span[] = [];
  function visit(code: Code): void {
    if (typeof code === "string") return;
    if (!("kind" in code)) code.forEach(visit);
    else if (code.kind === "copy") take(code);
    else if (code.kind === "comments") places.push(code);
    else if (code.kind !== "newline") visit(code.code);
  }
  visit(root);
  for (const place of places.sort((a, b) => a.end - a.start - (b.end - b.start))) placed.set(place, take(place));
  return placed;
}
