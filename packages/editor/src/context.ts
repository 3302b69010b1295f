import type * as TS from "typescript";
import type { Document } from "./documents/document.js";
import type { Documents } from "./documents/documents.js";
import type { Rechecker } from "./recheck/rechecker.js";

export type TypeScript = typeof TS;

/** What the features of one project share. */
export interface Context {
  readonly ts: TypeScript;
  /** The service that sees check views, and counts in their offsets. */
  readonly inner: TS.LanguageService;
  /** The same behind Volar, which maps the offsets of requests and answers. */
  readonly volar: TS.LanguageService;
  readonly documents: Documents;
  readonly rechecker: Rechecker;
}

/** Some methods of the service. */
export type Features = (context: Context) => Partial<TS.LanguageService>;

/** Answers with `answer` for a file with the syntax, and with `plain` for any other. */
export function forDocuments<Rest extends unknown[], Result>(
  documents: Documents,
  plain: (fileName: string, ...rest: Rest) => Result,
  answer: NoInfer<(document: Document, ...rest: Rest) => Result>,
): (fileName: string, ...rest: Rest) => Result {
  return (fileName, ...rest) => {
    const document = documents.get(fileName);
    return document ? answer(document, ...rest) : plain(fileName, ...rest);
  };
}
