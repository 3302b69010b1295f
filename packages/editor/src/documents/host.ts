import { differenceOf } from "@match-syntax/compiler";
import type * as TS from "typescript";
import type { Documents } from "./documents.js";

/** Makes the host give TypeScript the check view of each file with the syntax. */
export function serveViews(host: TS.LanguageServiceHost, documents: Documents): void {
  const getScriptVersion = host.getScriptVersion.bind(host);
  const getScriptSnapshot = host.getScriptSnapshot.bind(host);

  // Projects share a parsed file when its version is the same, and another may have other options, or no plugin.
  host.getScriptVersion = (fileName) => {
    const document = documents.get(fileName);
    return document ? `${getScriptVersion(fileName)} ${document.optionsKey}` : getScriptVersion(fileName);
  };

  host.getScriptSnapshot = (fileName) => {
    // This call also adds the file to the project.
    const snapshot = getScriptSnapshot(fileName);
    const document = snapshot && documents.get(fileName);
    return document ? new ViewSnapshot(document.checkedText, getScriptVersion(fileName)) : snapshot;
  };
}

class ViewSnapshot implements TS.IScriptSnapshot {
  constructor(
    readonly text: string,
    readonly sourceVersion: string,
  ) {}

  getText(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  getLength(): number {
    return this.text.length;
  }

  /** Lets TypeScript parse only what changed. That uses up the old tree, which is safe once the file was edited. */
  getChangeRange(old: TS.IScriptSnapshot): TS.TextChangeRange | undefined {
    if (!(old instanceof ViewSnapshot) || old.sourceVersion === this.sourceVersion) return undefined;
    // For an empty range TypeScript keeps the old tree as it is bound, which may be under other options.
    if (old.text === this.text) return undefined;
    const { start, oldEnd, newEnd } = differenceOf(old.text, this.text);
    return { span: { start, length: oldEnd - start }, newLength: newEnd - start };
  }
}
