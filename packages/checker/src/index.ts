export type { Diagnostic, Fix } from "./diagnostic.js";
export type { CheckView } from "./view/check-view.js";
export { checkPatterns } from "./coverage/check-patterns.js";
export { suggestPatterns, type Suggestion } from "./coverage/suggest-patterns.js";
export type * from "./coverage/type-system.js";
