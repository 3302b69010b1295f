import { buildCheckView, sourceSpanOf } from "@match-syntax/checker";
import { bindingsOf, contains, positionOf, type ParsedFile, type ResolvedOptions } from "@match-syntax/compiler";
import { matchIn, valuesOf } from "./values.js";
import { isCopied, nameOf, type View } from "./view.js";

export function typedView(file: ParsedFile, options: ResolvedOptions): View {
  const view = buildCheckView(file, options);
  const { text } = view;
  const matches = file.constructs.flatMap((construct) => matchIn(construct) ?? []);
  const values = matches.flatMap(valuesOf);
  const returned = matches
    .filter((match) => /^(return|arrow-body)$/.test(positionOf(match, file).kind))
    .flatMap(valuesOf);
  const bindingStarts = new Set(
    file.constructs
      .flatMap((construct) => (construct.type === "MatchExpression" ? construct.arms : [construct]))
      .flatMap(({ pattern }) => [...bindingsOf(pattern).values()].flat())
      .map(({ id }) => id.start),
  );

  return {
    file,
    text,
    sourceOf(span, message) {
      const source = sourceSpanOf(view, span);
      // How a binding gets its value is scaffolding.
      if (!source || bindingStarts.has(source.start)) return undefined;
      const rule = nameOf(message);
      // The view returns or stores the value of each arm. Only where the user returns the match is that their doing.
      if (rule === "no-unsafe-return" && !isCopied(text, span.start)) {
        return returned.find(({ start }) => start === source.start);
      }
      const isValue = (): boolean => values.some((value) => value.end === source.end && contains(value, source));
      if (rule === "no-confusing-void-expression" && isValue()) return undefined;
      return isCopied(text, span.start) ? source : undefined;
    },
    isFaithful: (fixed) => fixed.constructs.length === file.constructs.length,
  };
}
