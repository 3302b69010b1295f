export type { Diagnostic, Fix } from "./diagnostic.js";
export type { CheckView } from "./view/check-view.js";
export { checkPatterns } from "./coverage/check-patterns.js";
export { suggestPatterns, type Suggestion } from "./coverage/suggest-patterns.js";
export type * from "./coverage/type-system.js";
export { mapDiagnostics, sourceSpanOf, type TypeScriptDiagnostic } from "./report/map-diagnostics.js";
export { reportDiagnostics, wasChecked, type Report } from "./report/report-diagnostics.js";
export { buildCheckView } from "./view/build-check-view.js";
