import type * as TS from "typescript";
import type { TypeScript } from "../context.js";

/** Gives a language service that knows only the syntax of one text. It is good until the next call. */
export function syntaxServices(ts: TypeScript): (fileName: string, text: string) => TS.LanguageService {
  let current = { fileName: "", text: "", version: 0 };
  let service: TS.LanguageService | undefined;
  const host: TS.LanguageServiceHost = {
    getCompilationSettings: () => ({ allowJs: true }),
    getScriptFileNames: () => [current.fileName],
    getScriptVersion: () => String(current.version),
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(current.text),
    getCurrentDirectory: () => "",
    getDefaultLibFileName: () => "lib.d.ts",
    fileExists: () => false,
    readFile: () => undefined,
  };
  return (fileName, text) => {
    if (text !== current.text || fileName !== current.fileName)
      current = { fileName, text, version: current.version + 1 };
    return (service ??= ts.createLanguageService(host, undefined, ts.LanguageServiceMode.Syntactic));
  };
}
