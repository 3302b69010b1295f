import { mapDiagnostics, reportDiagnostics, sourceSpanOf, type Diagnostic as Finding } from "@match-syntax/checker";
import type { Span } from "@match-syntax/compiler";
import { asDiagnostic, asReported, withRelatedAt } from "@match-syntax/typescript";
import type * as TS from "typescript";
import { forDocuments, type Context, type Features } from "../context.js";
import type { Document, Fault } from "../documents/document.js";
import { toTextSpan } from "../spans.js";
import { withText, type ServiceWithInternals } from "../tsserver.js";
import { echoesFault } from "./echoes.js";

export const diagnostics: Features = (context) => {
  const { ts, documents, rechecker } = context;
  const inner = context.inner as ServiceWithInternals;
  const sourceFileOf = (fileName: string): TS.SourceFile => inner.getProgram()!.getSourceFile(fileName)!;
  const userFiles = new WeakMap<Document, TS.SourceFile>();

  function placed(document: Document, span: Span): TS.TextSpan & { file: TS.SourceFile } {
    if (!userFiles.has(document)) userFiles.set(document, withText(sourceFileOf(document.fileName), document.text));
    return { file: userFiles.get(document)!, ...toTextSpan(span) };
  }

  function placedFromRepaired(document: Document, span: Span): ReturnType<typeof placed> {
    return placed(document, document.repaired.toUserSpan(span));
  }

  function withRelatedMoved<Found extends TS.Diagnostic>(diagnostic: Found): Found {
    return withRelatedAt(diagnostic, (related, inView) => {
      const document = related.file && documents.get(related.file.fileName);
      if (!document?.view) return related;
      const span = sourceSpanOf(document.view, inView);
      return span && placedFromRepaired(document, span);
    });
  }

  function fromTypeScript(document: Document, found: readonly Located[]): TS.DiagnosticWithLocation[] {
    return trusted(document, found).map((each) =>
      withRelatedMoved({ ...each.original, ...placed(document, each), messageText: messageOf(document, each) }),
    );
  }

  function fromOwn(document: Document, own: Fault & Partial<Finding>): TS.DiagnosticWithLocation {
    return asDiagnostic(ts, own, placed(document, own), (span) => placedFromRepaired(document, span));
  }

  return {
    getSyntacticDiagnostics: forDocuments(documents, inner.getSyntacticDiagnostics, (document) => {
      if (!document.isCheckable || document.faults.length > 0)
        return document.faults.map((fault) => fromOwn(document, fault));
      const found = inner.getSyntacticDiagnostics(document.fileName);
      return fromTypeScript(document, locate(context, document, found, "suggestion"));
    }),

    getSemanticDiagnostics: forDocuments(
      documents,
      (fileName) => inner.getSemanticDiagnostics(fileName).map(withRelatedMoved),
      (document) => {
        const { typescript, own } = diagnose(context, document);
        const all = [...fromTypeScript(document, typescript), ...own.map((each) => fromOwn(document, each))];
        return all.sort((a, b) => a.start - b.start);
      },
    ),

    getSuggestionDiagnostics: forDocuments(
      documents,
      (fileName) => inner.getSuggestionDiagnostics(fileName).map(withRelatedMoved),
      (document) => (document.isCheckable ? fromTypeScript(document, rechecker.check(document.view!).suggestions) : []),
    ),

    // A view's diagnostics make sense only as a whole, and the editor asks for those next.
    getRegionSemanticDiagnostics: forDocuments(
      documents,
      (fileName, ranges: TS.TextRange[]) => {
        const region = inner.getRegionSemanticDiagnostics(fileName, ranges);
        return region && { ...region, diagnostics: region.diagnostics.map(withRelatedMoved) };
      },
      () => undefined,
    ),
  };
};

/** One of TypeScript's diagnostics, with its span in the repaired text. */
type Located = ReturnType<typeof asReported>;

/** What the checkers find in a document. The spans of `own` are in the user's text, but for those inside them. */
export function diagnose(
  { rechecker }: Context,
  document: Document,
): { typescript: readonly Located[]; own: Finding[] } {
  if (!document.isCheckable) return { typescript: [], own: [] };
  const { typescript, own } = rechecker.check(document.view!);
  return { typescript, own: trusted(document, own) };
}

/** Those of TypeScript's diagnostics on the view that are about the user's code. */
export function locate(
  { ts }: Context,
  { view }: Document,
  found: readonly TS.Diagnostic[],
  kind: "semantic" | "suggestion",
): readonly Located[] {
  if (!view) return [];
  const reported = found.map((diagnostic) => asReported(ts, diagnostic));
  return kind === "semantic" ? reportDiagnostics(view, reported, []).typescript : mapDiagnostics(view, reported);
}

/** Moves diagnostics from the repaired text to the user's, and leaves out those that a syntax error may have caused. */
export function trusted<Found extends Fault>(document: Document, found: readonly Found[]): Found[] {
  return found
    .map((each) => ({ ...each, ...document.repaired.toUserSpan(each) }))
    .filter((each) => !echoesFault(document, each));
}

/** "Parameter 'arg0' implicitly has an 'any' type" is about a pattern, and should name that. */
function messageOf(
  document: Document,
  { original: { messageText }, start, end }: Located,
): TS.Diagnostic["messageText"] {
  if (typeof messageText !== "string") return messageText;
  return messageText.replace(/^Parameter '(\w+)'/, (phrase, name: string) =>
    document.isGeneratedName(name) ? `Parameter '${document.text.slice(start, end)}'` : phrase,
  );
}
