import { buildCheckView, sourceSpanOf } from "@match-syntax/checker";
import {
  bindingsOf,
  contains,
  positionOf,
  type Node,
  type ParsedFile,
  type ResolvedOptions,
} from "@match-syntax/compiler";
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
      .flatMap((construct) =>
        construct.type === "MatchExpression" ? construct.arms.map(({ pattern }) => pattern) : [construct.pattern],
      )
      .flatMap((pattern) => [...bindingsOf(pattern).values()].flat())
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
      if (isCopied(text, span.start)) {
        // The view may store or return the value of an arm, where the user does neither.
        const isValue = (value: Node): boolean => value.end === source.end && contains(value, source);
        return rule === "no-confusing-void-expression" && values.some(isValue) ? undefined : source;
      }
      // These generated statements do what the user's code does: they drop or return the value of an arm.
      const blamed = rule === "no-floating-promises" ? values : rule === "no-unsafe-return" ? returned : [];
      return blamed.find(({ start }) => start === source.start);
    },
    isFaithful: (fixed) => fixed.constructs.length === file.constructs.length,
  };
}
