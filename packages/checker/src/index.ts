export type { Diagnostic, Fix } from "./diagnostic.js";
export type { CheckView } from "./view/check-view.js";
