// Volar's side: each document is a virtual code whose mappings are those of its check view.
import { createLanguage, type LanguagePlugin, type SourceScript, type VirtualCode } from "@volar/language-core";
import { createProxyLanguageService } from "@volar/typescript";
import type * as TS from "typescript";
import type { TypeScript } from "./context.js";
import type { Document } from "./documents/document.js";
import type { Documents } from "./documents/documents.js";
import type { ViewMap } from "./documents/view-map.js";

/**
 * Volar's ready-made plugin decides once and for all whether a file has a virtual code. Here that changes as the user
 * types, and a file without the syntax has to stay unknown to Volar, so this puts the same parts together anew.
 */
export function withVolar(ts: TypeScript, inner: TS.LanguageService, documents: Documents): TS.LanguageService {
  const registered = new Map<string, Document>();
  const maps = new WeakMap<object, ViewMap>();

  const plugin: LanguagePlugin<string> = {
    getLanguageId: () => "typescript",
    createVirtualCode(fileName, languageId): VirtualCode {
      const { map, checkedText } = registered.get(fileName)!;
      maps.set(map.mappings, map);
      return { id: "view", languageId, snapshot: ts.ScriptSnapshot.fromString(checkedText), mappings: map.mappings };
    },
    typescript: {
      extraFileExtensions: [],
      getServiceScript: (code) => ({
        code,
        extension: ".ts",
        scriptKind: ts.ScriptKind.TS,
        preventLeadingOffset: true,
      }),
    },
  };

  const language = createLanguage([plugin], new Map<string, SourceScript<string>>(), (fileName) => {
    const document = documents.get(fileName);
    if (document === registered.get(fileName)) return;
    language.scripts.delete(fileName);
    registered.delete(fileName);
    if (!document) return;
    registered.set(fileName, document);
    language.scripts.set(fileName, ts.ScriptSnapshot.fromString(document.text));
  });
  language.mapperFactory = (mappings) => maps.get(mappings)!;

  const { proxy, initialize } = createProxyLanguageService(inner);
  initialize(language);
  return proxy;
}
