import { isFunction, LineIndex, type ParsedFile, type Span } from "@match-syntax/compiler";
import type { Linter } from "eslint";
import { PlainOutput } from "./plain-output.js";
import { rewriteConstruct } from "./plain-places.js";
import { isCopied, nameOf, toSource, type View } from "./view.js";

/** These judge how lines are filled or punctuated, which the view changes. So does a rule that only moves white space. */
const LAYOUT_RULES = new Set(["max-len", "max-statements-per-line", "no-extra-parens", "semi", "wrap-regex"]);
/** It would compare the view with Prettier's print of the view. */
const PRETTIER_RULE = "prettier/prettier";

const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

function write(file: ParsedFile): PlainOutput {
  const out = new PlainOutput(file);
  for (const construct of file.constructs) rewriteConstruct(out, construct);
  out.part(file.program, { start: 0, end: file.text.length });
  return out;
}

export function plainView(file: ParsedFile): View {
  const out = write(file);
  const text = out.finish();
  const lines = new LineIndex(file.text);
  const lineOf = (offset: number): number => lines.locate(offset).line;
  const changedLines = new Set<number>();
  for (const { kind, original } of text.segments) if (kind === "generated") changedLines.add(lineOf(original));

  function isLayoutOfRewrite({ start }: Span, message: Linter.LintMessage): boolean {
    if (LAYOUT_RULES.has(nameOf(message))) return changedLines.has(lineOf(start));
    const { fix } = message;
    if (!fix || withoutSpace(fix.text) !== withoutSpace(text.text.slice(...fix.range))) return false;
    return out.rewritten.some((node) => lineOf(node.start) <= lineOf(start) && lineOf(start) <= lineOf(node.end));
  }

  /** An arm takes up to three statements in the view. */
  function countsGeneratedStatements({ start }: Span, message: Linter.LintMessage): boolean {
    if (message.ruleId !== "max-statements") return false;
    return file.constructs.some((construct) => {
      let owner = file.parents.get(construct);
      while (owner && !isFunction(owner)) owner = file.parents.get(owner);
      return !!owner && owner.start <= start && start < owner.body.start;
    });
  }

  return {
    file,
    text,
    sourceOf(span, message) {
      const source = toSource(text, span);
      // The user's expression may begin with a construct, as `x matches None ? a : b` does.
      const isUsers =
        isCopied(text, span.start) ||
        (isCopied(text, span.end - 1) &&
          file.constructs.some(({ start, end }) => start === source.start && end < source.end));
      const isOfView =
        message.ruleId === PRETTIER_RULE ||
        out.isExcused(source.start, nameOf(message)) ||
        isLayoutOfRewrite(source, message) ||
        countsGeneratedStatements(source, message);
      return isUsers && !isOfView ? source : undefined;
    },
    isFaithful: (fixed, fixedView) => withoutSpace(write(fixed).finish().text) === withoutSpace(fixedView),
  };
}
