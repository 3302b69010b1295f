// Definitions, references and calls. Volar maps their places; what is left is to keep scaffolding out.
import { LineIndex } from "@match-syntax/compiler";
import { forDocuments, type Features } from "../context.js";
import type { Document } from "../documents/document.js";

export const navigation: Features = ({ inner, volar, documents }) => {
  const isUsers = ({ name }: { name: string }): boolean => !documents.isGeneratedName(name);
  const lines = new WeakMap<Document, LineIndex>();

  return {
    getDefinitionAtPosition: (...request) => volar.getDefinitionAtPosition(...request)?.filter(isUsers),
    getDefinitionAndBoundSpan: (fileName, position) => {
      const found = volar.getDefinitionAndBoundSpan(fileName, position);
      return found && { ...found, definitions: found.definitions?.filter(isUsers) };
    },
    getTypeDefinitionAtPosition: volar.getTypeDefinitionAtPosition,
    getImplementationAtPosition: volar.getImplementationAtPosition,
    getReferencesAtPosition: volar.getReferencesAtPosition,
    findReferences: volar.findReferences,
    getFileReferences: volar.getFileReferences,
    getDocumentHighlights: volar.getDocumentHighlights,
    getNavigateToItems: (...request) => volar.getNavigateToItems(...request).filter(isUsers),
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
