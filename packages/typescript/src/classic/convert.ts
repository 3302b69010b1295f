// Diagnostics in TypeScript's shape, for tsc and for an editor alike. Each has its own way to the user's text.
import type { Diagnostic as Finding } from "@match-syntax/checker";
import type { Span } from "@match-syntax/compiler";
import type * as TS from "typescript";
import type { TypeScript } from "./internals.js";

type Related = TS.DiagnosticRelatedInformation;
type Place = Pick<Related, "file" | "start" | "length">;

/** Without a severity, it is an error. */
export function asDiagnostic<At extends Place>(
  ts: TypeScript,
  { code, severity, message, related }: Pick<Finding, "code" | "message"> & Partial<Finding>,
  place: At,
  placeOfRelated: (span: Span) => Place,
): TS.Diagnostic & At {
  const { Error, Warning, Message } = ts.DiagnosticCategory;
  return {
    ...place,
    code,
    category: severity === "warning" ? Warning : Error,
    messageText: message,
    relatedInformation: related?.map((part) => ({
      ...placeOfRelated(part),
      code,
      category: Message,
      messageText: part.message,
    })),
  };
}

/** Related information may point into any file, from any file. `move` gives no place for what is about scaffolding. */
export function withRelatedAt<Found extends TS.Diagnostic>(
  diagnostic: Found,
  move: (related: Related, span: Span) => Place | undefined,
): Found {
  if (!diagnostic.relatedInformation) return diagnostic;
  const moved = diagnostic.relatedInformation.flatMap((related) => {
    const { start = 0, length = 0 } = related;
    const place = move(related, { start, end: start + length });
    return place ? { ...related, ...place } : [];
  });
  return { ...diagnostic, relatedInformation: moved.length > 0 ? moved : undefined };
}
