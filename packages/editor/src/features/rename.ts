// Volar would follow both copies of a shorthand field, and so rename the property along with the binding.
import { walk, type FieldPattern, type Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { forDocuments, type Features } from "../context.js";
import type { Document } from "../documents/document.js";
import { toSpan, toTextSpan } from "../spans.js";

const NOT_A_NAME: TS.RenameInfoFailure = { canRename: false, localizedErrorMessage: "You cannot rename this element." };

export const rename: Features = ({ inner, documents }) => {
  function moved(location: TS.RenameLocation): TS.RenameLocation | [] {
    const document = documents.get(location.fileName);
    if (!document) return location;
    const { map } = document;
    const span = map.exactly(toSpan(location.textSpan));
    if (!span) return [];
    const context = location.contextSpan && map.roughly(toSpan(location.contextSpan));
    const place = { ...location, textSpan: toTextSpan(span), contextSpan: context && toTextSpan(context) };
    const field = shorthandsOf(document).get(span.start);
    return field ? { ...place, ...spelledOut(document, field, span, map.isKeyAt(location.textSpan.start)) } : place;
  }

  return {
    getRenameInfo: forDocuments(documents, inner.getRenameInfo, ({ fileName, map }, position, preferences) => {
      const offset = map.toView(position);
      const info = offset === undefined ? NOT_A_NAME : inner.getRenameInfo(fileName, offset, preferences);
      if (!info.canRename) return info;
      const span = map.exactly(toSpan(info.triggerSpan));
      return span ? { ...info, triggerSpan: toTextSpan(span) } : NOT_A_NAME;
    }),

    findRenameLocations(fileName, position, inStrings, inComments, preferences) {
      const document = documents.get(fileName);
      const offset = document ? document.map.toView(position) : position;
      if (offset === undefined) return undefined;
      const found = inner.findRenameLocations(
        fileName,
        offset,
        inStrings,
        inComments,
        preferences as TS.UserPreferences,
      );
      // A qualifier is in the view twice.
      const byPlace = found?.flatMap(moved).map((each) => [`${each.textSpan.start} ${each.fileName}`, each] as const);
      return byPlace && [...new Map(byPlace).values()];
    },
  };
};

const shorthands = new WeakMap<Document, Map<number, FieldPattern>>();

/** By the offset of their name in the user's text. */
function shorthandsOf(document: Document): Map<number, FieldPattern> {
  const known = shorthands.get(document);
  if (known) return known;
  const fields = new Map<number, FieldPattern>();
  if (document.file) {
    walk(document.file.program, (node) => {
      if (node.type === "FieldPattern" && node.shorthand) fields.set(document.repaired.toUser(node.key.start), node);
      return undefined;
    });
  }
  shorthands.set(document, fields);
  return fields;
}

/** Makes `{ mut name? }` into `{ name?: mut name }`, with the new name in one of the two places. */
function spelledOut(document: Document, field: FieldPattern, name: Span, isKey: boolean): Partial<TS.RenameLocation> {
  const { text, repaired } = document;
  const start = repaired.toUser(field.start);
  const end = field.optional ? text.indexOf("?", name.end) + 1 : name.end;
  const between = `${field.optional ? "?" : ""}: ${text.slice(start, name.start)}`;
  const oldName = text.slice(name.start, name.end);
  const textSpan = toTextSpan({ start, end });
  return isKey ? { textSpan, suffixText: between + oldName } : { textSpan, prefixText: oldName + between };
}
