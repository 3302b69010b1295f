import type * as TS from "typescript";
import type { Features } from "../context.js";
import type { Document } from "../documents/document.js";
import { pointAt, toSpan, toTextSpan, touches } from "../spans.js";
import { toUserEdits } from "./edits.js";
import { completePattern } from "./pattern-completions.js";

export const completions: Features = (context) => {
  const { inner, documents } = context;

  return {
    getCompletionsAtPosition(fileName, position, options, formatting) {
      const ask = (offset: number | undefined): TS.CompletionInfo | undefined =>
        offset === undefined ? undefined : inner.getCompletionsAtPosition(fileName, offset, options, formatting);
      const document = documents.get(fileName);
      const info = document
        ? completePattern(context, document, position, options, (at) =>
            withSpansMoved(document, position, ask(document.map.toViewOrNext(at))),
          )
        : ask(position);
      // In JavaScript, TypeScript offers every word of the file, so the names in scaffolding need to go too.
      const words = document && new Set(document.text.match(/[\p{ID_Continue}$]+/gu));
      const isUsers = ({ name, kind }: TS.CompletionEntry): boolean =>
        kind === "warning" && words ? words.has(name) : !documents.isGeneratedName(name);
      return info && { ...info, entries: info.entries.filter(isUsers) };
    },

    getCompletionEntryDetails(fileName, position, ...rest) {
      const document = documents.get(fileName);
      const offset = document ? document.map.toViewOrNext(position) : position;
      const details = offset === undefined ? undefined : inner.getCompletionEntryDetails(fileName, offset, ...rest);
      if (!details) return undefined;
      const displayParts = details.displayParts.map((part) =>
        documents.isGeneratedName(part.text) ? { ...part, text: "_" } : part,
      );
      const codeActions = details.codeActions?.flatMap((action) => {
        const changes = toUserEdits(documents, action.changes);
        return changes ? { ...action, changes } : [];
      });
      return { ...details, displayParts, codeActions };
    },
  };
};

function withSpansMoved(
  { map }: Document,
  cursor: number,
  info: TS.CompletionInfo | undefined,
): TS.CompletionInfo | undefined {
  if (!info) return undefined;
  const moved = (textSpan: TS.TextSpan | undefined): TS.TextSpan | undefined => {
    const span = textSpan && map.roughly(toSpan(textSpan));
    return span && touches(span, pointAt(cursor)) ? toTextSpan(span) : undefined;
  };
  const entries = info.entries.map((entry) =>
    entry.replacementSpan ? { ...entry, replacementSpan: moved(entry.replacementSpan) } : entry,
  );
  return { ...info, entries, optionalReplacementSpan: moved(info.optionalReplacementSpan) };
}
