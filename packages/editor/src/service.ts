// TypeScript's language service works on check views. This one takes and gives places in the user's text.
import type * as TS from "typescript";
import type { Context, Features, TypeScript } from "./context.js";
import { Documents } from "./documents/documents.js";
import { serveViews } from "./documents/host.js";
import { codeActions } from "./features/code-actions.js";
import { completions } from "./features/completions.js";
import { diagnostics } from "./features/diagnostics.js";
import { hints } from "./features/hints.js";
import { navigation } from "./features/navigation.js";
import { FIXABLE_CODES } from "./features/quick-fixes.js";
import { rename } from "./features/rename.js";
import { layout } from "./layout/features.js";
import { Rechecker } from "./recheck/rechecker.js";
import { announceFixes, cancellationOf, claimProject } from "./tsserver.js";
import { withVolar } from "./volar.js";

export function createService(ts: TypeScript, info: TS.server.PluginCreateInfo): TS.LanguageService {
  const { project, languageService: inner } = info;
  if (!claimProject(project)) return inner;

  announceFixes(ts, FIXABLE_CODES);
  const documents = new Documents(info);
  serveViews(info.languageServiceHost, documents);
  const rechecker = new Rechecker(ts, inner, cancellationOf(ts, info.languageServiceHost));
  const context: Context = { ts, inner, documents, rechecker, volar: withVolar(ts, inner, documents) };
  const features: Features[] = [diagnostics, navigation, rename, hints, completions, codeActions, layout];
  const overrides: Partial<TS.LanguageService> = Object.assign({}, ...features.map((feature) => feature(context)));

  const dispose = (): void => {
    documents.dispose();
    inner.dispose();
  };
  return { ...inner, ...overrides, dispose };
}
