// The top-level statements of a view, paired with those of the version before.
import type { CheckView } from "@match-syntax/checker";
import type { Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { jsxFactoriesOf, outlineOf, textOf, type Outline } from "./outline.js";

export interface Statement {
  readonly node: TS.Statement;
  /** The very object from the version before, if the statement is as it was. */
  readonly outline: Outline;
  /** The user's statement, with its comments, unless the view has rewritten it as others. */
  readonly source: (Span & { readonly text: string }) | undefined;
}

export function statementsOf(
  ts: typeof TS,
  file: TS.SourceFile,
  view: CheckView,
  options: TS.CompilerOptions,
  before: readonly Outline[],
): Statement[] {
  const factories = jsxFactoriesOf(file, options);
  // The block of helpers ends the view, and means the same whichever of them it holds.
  const nodes = file.statements.filter((node) => !(ts.isBlock(node) && node.getStart(file) + 2 === view.marks.canary));
  const kept = keptOutlines(
    nodes.map((node) => textOf(node, file)),
    before,
  );
  const { program, text } = view.file;
  const indexes = new Map(program.body.map(({ start }, index) => [start, index]));
  return nodes.map((node, index) => {
    const outline = kept[index] ?? outlineOf(ts, node, factories);
    const first = node.getStart(file);
    const at = view.text.segmentAt(first).kind === "copied" ? indexes.get(view.text.toOriginal(first)) : undefined;
    if (at === undefined) return { node, outline, source: undefined };
    const [start, end] = [program.body[at - 1]?.end ?? 0, program.body[at]!.end];
    return { node, outline, source: { start, end, text: text.slice(program.body[at]!.start, end) } };
  });
}

/** Those before and after the edit. When their number is the same, also those between two edits. */
function keptOutlines(texts: readonly string[], before: readonly Outline[]): (Outline | undefined)[] {
  const shift = before.length - texts.length;
  const firstEdited = texts.findIndex((text, index) => text !== before[index]?.text);
  return texts.map((text, index) => {
    const isBefore = firstEdited < 0 || index < firstEdited;
    const old = isBefore ? before[index] : index + shift >= firstEdited ? before[index + shift] : undefined;
    return old?.text === text ? old : undefined;
  });
}
