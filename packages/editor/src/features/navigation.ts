// Definitions, references and calls. Volar maps their places; what is left is to keep scaffolding out.
import { LineIndex } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { forDocuments, type Features } from "../context.js";
import type { Document } from "../documents/document.js";

export const navigation: Features = ({ inner, volar, documents }) => {
  const isUsers = ({ name = "" }: { name?: string }): boolean => !documents.isGeneratedName(name);
  const lines = new WeakMap<Document, LineIndex>();

  /** Volar reverses these lists, and an editor jumps to the first. */
  const inOrder =
    <Request extends unknown[], Item extends TS.DocumentSpan & { name?: string }>(
      ask: (...request: Request) => readonly Item[] | undefined,
    ) =>
    (...request: Request): Item[] =>
      (ask(...request) ?? []).filter(isUsers).reverse();

  return {
    getDefinitionAtPosition: inOrder(volar.getDefinitionAtPosition),
    getDefinitionAndBoundSpan: (fileName, position) => {
      const found = volar.getDefinitionAndBoundSpan(fileName, position);
      return found && { ...found, definitions: inOrder(() => found.definitions)() };
    },
    getTypeDefinitionAtPosition: inOrder(volar.getTypeDefinitionAtPosition),
    getImplementationAtPosition: inOrder(volar.getImplementationAtPosition),
    getReferencesAtPosition: inOrder(volar.getReferencesAtPosition),
    getFileReferences: inOrder(volar.getFileReferences),
    getNavigateToItems: inOrder(volar.getNavigateToItems),
    findReferences: volar.findReferences,
    getDocumentHighlights: volar.getDocumentHighlights,
    prepareCallHierarchy: volar.prepareCallHierarchy,
    provideCallHierarchyIncomingCalls: volar.provideCallHierarchyIncomingCalls,
    provideCallHierarchyOutgoingCalls: (fileName, position) =>
      volar
        .provideCallHierarchyOutgoingCalls(fileName, position)
        .filter(({ to, fromSpans }) => isUsers(to) && fromSpans.length > 0),

    // tsserver turns the offsets of definitions into lines with this.
    toLineColumnOffset: forDocuments(documents, inner.toLineColumnOffset!, (document, position) => {
      if (!lines.has(document)) lines.set(document, new LineIndex(document.text));
      const { line, column } = lines.get(document)!.locate(position);
      return { line, character: column };
    }),
  };
};
