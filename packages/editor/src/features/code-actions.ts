// Quick fixes, refactorings and TypeScript's other ways of writing to files.
import { mayUseSyntax } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { forDocuments, type Features } from "../context.js";
import type { Document } from "../documents/document.js";
import { toSpan, touches } from "../spans.js";
import { withDiagnostics, type ServiceWithInternals } from "../tsserver.js";
import { diagnose, locate, trusted } from "./diagnostics.js";
import { movedOffset, toUserEdits } from "./edits.js";
import { FIXABLE_CODES, quickFixFor } from "./quick-fixes.js";

const REFUSAL = "This refactoring cannot rewrite or move code that uses match-syntax.";

export const codeActions: Features = (context) => {
  const { documents } = context;
  const inner = context.inner as ServiceWithInternals;

  /** TypeScript's fixes start from its own diagnostic, so this finds those that the user sees in `span`. */
  function fixesOfTypeScript(document: Document, ...request: FixRequest): TS.CodeFixAction[] {
    const { fileName } = document;
    const [start, end, codes, ...settings] = request;
    const shown = trusted(document, [
      ...locate(context, document, inner.getSemanticDiagnostics(fileName), "semantic"),
      ...locate(context, document, inner.getSuggestionDiagnostics(fileName), "suggestion"),
    ]).filter((each) => codes.includes(each.code) && touches(each, { start, end }));
    const same = shown.filter((each) => each.start === start && each.end === end);
    return (same.length > 0 ? same : shown).flatMap(({ code, original }) => {
      const span = toSpan(original as TS.TextSpan);
      return inner.getCodeFixesAtPosition(fileName, span.start, span.end, [code], ...settings);
    });
  }

  /** A refactoring needs a selection that is all the user's own text. */
  function selectionInView(fileName: string, selection: number | TS.TextRange): number | TS.TextRange | undefined {
    const document = documents.get(fileName);
    if (!document) return selection;
    if (document.faults.length > 0) return undefined;
    if (typeof selection === "number") return document.map.toView(selection);
    const [[pos, end] = []] = document.map.toGeneratedRange(selection.pos, selection.end, false);
    return pos === undefined || end === undefined ? undefined : { pos, end };
  }

  return {
    getCodeFixesAtPosition(fileName, ...request) {
      const [start, end, codes, format] = request;
      const document = documents.get(fileName);
      const fixes = document
        ? fixesOfTypeScript(document, ...request)
        : inner.getCodeFixesAtPosition(fileName, ...request);
      const safe = fixes.flatMap((fix) => {
        const changes = toUserEdits(documents, fix.changes, { mayEditPatterns: fix.fixName === "spelling" });
        return changes ? { ...fix, changes } : [];
      });
      if (!document || !codes.some((code) => FIXABLE_CODES.includes(code))) return safe;
      const own = diagnose(context, document).own.filter(
        (each) => codes.includes(each.code) && touches(each, { start, end }),
      );
      return [...own.flatMap((finding) => quickFixFor(document, finding, format) ?? []), ...safe];
    },

    getCombinedCodeFix(scope, ...rest) {
      const document = documents.get(scope.fileName);
      const ask = (): TS.CombinedCodeActions => inner.getCombinedCodeFix(scope, ...rest);
      const shown = (found: readonly TS.Diagnostic[], kind: "semantic" | "suggestion"): TS.Diagnostic[] =>
        trusted(document!, locate(context, document!, found, kind)).map(({ original }) => original);
      const fix = document ? withDiagnostics(inner.getProgram()!, shown, ask) : ask();
      return { ...fix, changes: toUserEdits(documents, fix.changes, { isDivisible: true }) ?? [] };
    },

    getApplicableRefactors(fileName, selection, ...rest) {
      const moved = selectionInView(fileName, selection);
      return moved === undefined ? [] : inner.getApplicableRefactors(fileName, moved, ...rest);
    },

    getEditsForRefactor(fileName, format, selection, ...rest) {
      const moved = selectionInView(fileName, selection);
      const result = moved === undefined ? undefined : inner.getEditsForRefactor(fileName, format, moved, ...rest);
      if (!result) return undefined;
      const edits = toUserEdits(documents, result.edits);
      if (!edits) return { edits: [], notApplicableReason: REFUSAL };

      const { renameFilename, renameLocation } = result;
      if (renameLocation === undefined || !documents.get(renameFilename!)) return { ...result, edits };
      const changesIn = (all: readonly TS.FileTextChanges[]): TS.TextChange[] =>
        all.filter((edit) => edit.fileName === renameFilename).flatMap(({ textChanges }) => textChanges);
      return {
        ...result,
        edits,
        renameLocation: movedOffset(renameLocation, changesIn(result.edits), changesIn(edits)),
      };
    },

    getMoveToRefactoringFileSuggestions(fileName, selection, ...rest) {
      return inner.getMoveToRefactoringFileSuggestions(fileName, selectionInView(fileName, selection) ?? 0, ...rest);
    },

    organizeImports(scope, ...rest) {
      // Blanked code may hold the only use of an import.
      if (documents.get(scope.fileName)?.repaired.blanks.length) return [];
      return toUserEdits(documents, inner.organizeImports(scope, ...rest)) ?? [];
    },

    getEditsForFileRename: (...request) =>
      toUserEdits(documents, inner.getEditsForFileRename(...request), { isDivisible: true }) ?? [],

    // To find the imports for a paste, tsserver writes the text of the program's file, a view, into the open file.
    preparePasteEditsForFile: forDocuments(documents, inner.preparePasteEditsForFile, () => false),
    getPasteEdits(request, format) {
      const { targetFile, pastedText, copiedFrom } = request;
      const isPlain = !documents.get(targetFile) && !pastedText.some((text) => mayUseSyntax(text, targetFile));
      if (!isPlain) return { edits: [], fixId: "providePostPasteEdits" };
      const origin = copiedFrom && documents.get(copiedFrom.file) ? undefined : copiedFrom;
      return inner.getPasteEdits({ ...request, copiedFrom: origin }, format);
    },

    mapCode: forDocuments(documents, inner.mapCode, () => []),
    // A view is not meant to run.
    getEmitOutput: forDocuments(documents, inner.getEmitOutput, () => ({
      outputFiles: [],
      emitSkipped: true,
      diagnostics: [],
    })),
  };
};

type FixRequest =
  Parameters<TS.LanguageService["getCodeFixesAtPosition"]> extends [string, ...infer Rest] ? Rest : never;
