import type { Comment, Span } from "../../syntax/nodes.js";
import type { ParsedFile } from "../../syntax/parsed-file.js";
import type { MappedText } from "../../text/mapped-text.js";
import { lastIndexAtOrBefore } from "../../text/search.js";
import { Writer } from "../../text/writer.js";
import type { Code } from "./code.js";

const INDENT = "  ";

export function print(root: Code, file: ParsedFile): MappedText {
  const writer = new Writer(file);
  const placed = placeComments(root, file.comments);

  function visit(code: Code, origin: number, margin: string): void {
    if (typeof code === "string") return writer.write(code, origin);
    if (!("kind" in code)) return code.forEach((part) => visit(part, origin, margin));
    switch (code.kind) {
      case "copy":
        return writer.copy(code);
      case "at":
        return visit(code.code, code.origin, margin);
      case "indented":
        return visit(code.code, origin, code.margin ?? margin + INDENT);
      case "newline":
        return writer.write(`\n${margin}`, origin);
      case "comments":
        for (const comment of placed.get(code) ?? []) {
          writer.copy(comment);
          writer.write(`\n${margin}`, origin);
        }
    }
  }

  visit(root, 0, "");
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
