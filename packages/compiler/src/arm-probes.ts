// Rewrites `pattern => body` as `pattern => { if (true) {} body }`. The `if` stands for the whole arm,
// and Istanbul counts it as one statement and one branch, whatever shape the match is lowered to.
import type { MatchArm, MatchExpression, Span } from "./syntax/nodes.js";
import type { ParsedFile } from "./syntax/parsed-file.js";
import type { MappedText } from "./text/mapped-text.js";
import { Writer } from "./text/writer.js";

export interface ProbedText {
  readonly mapped: MappedText;
  /** Where each probe starts in the new text. */
  readonly probes: ReadonlySet<number>;
  /** The arms after an `istanbul ignore next` comment, in the user's text. */
  readonly ignored: readonly Span[];
}

/** `write` takes the place of the user's text in the span. */
interface Edit extends Span {
  readonly write?: () => void;
}

export function addProbes(file: ParsedFile): ProbedText {
  const writer = new Writer(file);
  const probes = new Set<number>();
  const ignored: Span[] = [];
  const hints = file.comments.filter(({ value }) => /^\s*istanbul\s+ignore\s+next\b/.test(value));
  const insert = (at: number, write: () => void): Edit => ({ start: at, end: at, write });

  function probe(arm: MatchArm): Edit[] {
    const { body } = arm;
    const [open, close] = /^Match(?!es)|Statement$/.test(body.type) ? ["", ""] : ["(", ")"];
    const before = insert(body.start, () => {
      writer.write("{ /* istanbul ignore else -- @preserve */ ", body.start);
      probes.add(writer.offset);
      writer.write("if (true) {", arm.start);
      writer.write("}", arm.end);
      writer.write(` ${open}`, body.start);
    });
    return [before, insert(body.end, () => writer.write(`${close} }`, body.end))];
  }

  function editsOf({ arms, open }: MatchExpression): Edit[] {
    return arms.flatMap((arm, index) => {
      const gapStart = arms[index - 1]?.end ?? open;
      const hint = hints.find(({ start }) => gapStart <= start && start < arm.start);
      if (!hint) return probe(arm);
      ignored.push(arm);
      // Left in, the comment would hide whichever generated statement came next, perhaps with other arms in it.
      return [{ start: hint.start, end: hint.end }];
    });
  }

  const matches = file.constructs.filter((construct) => construct.type === "MatchExpression");
  let copied = 0;
  for (const { start, end, write } of matches.flatMap(editsOf).sort((a, b) => a.start - b.start)) {
    writer.copy({ start: copied, end: start });
    write?.();
    copied = end;
  }
  writer.copy({ start: copied, end: file.text.length });
  return { mapped: writer.finish(), probes, ignored };
}
