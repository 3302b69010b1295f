import type { ParserPlugin } from "./babel/internals.js";

const PROPOSALS: readonly ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "sourcePhaseImports",
];

function languagesOf(filename: string): (readonly ParserPlugin[])[] {
  if (/\.[cm]?ts$/i.test(filename)) return [["typescript"]];
  if (/\.tsx$/i.test(filename)) return [["typescript", "jsx"]];
  if (/\.([cm]?js|jsx)$/i.test(filename)) return [["jsx"], ["jsx", "flow"]];
  return [["typescript"], ["typescript", "jsx"]];
}

/** The sets of Babel plugins to try in turn: the host's own, then those that the file's name suggests. */
export function dialectsOf(filename: string, text: string, hostPlugins?: readonly ParserPlugin[]): ParserPlugin[][] {
  const decorators = text.includes("@") ? ["decorators", "decorators-legacy"] : ["decorators"];
  const dialects = languagesOf(filename).flatMap((language) =>
    decorators.map((kind) => [...language, kind, ...PROPOSALS]),
  );
  // The estree plugin would change the shape of the tree.
  return hostPlugins ? [hostPlugins.filter((plugin) => nameOf(plugin) !== "estree"), ...dialects] : dialects;
}

/** What a `<` before an operand can start in the file's dialects. */
export function angleReadingsOf(filename: string, hostPlugins: readonly ParserPlugin[] = []): ("jsx" | "type")[] {
  const readings = [...languagesOf(filename), hostPlugins.map(nameOf)].flatMap((names) =>
    names.includes("jsx") ? (["jsx"] as const) : names.includes("typescript") ? (["type"] as const) : [],
  );
  return [...new Set(readings)];
}

function nameOf(plugin: ParserPlugin): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}

/** Whether a file may be a sloppy-mode script, or the body of a CommonJS module. */
export function mayBeScript(filename: string, statements: readonly { type: string }[]): boolean {
  return !/\.m[jt]s$/i.test(filename) && !statements.some(({ type }) => /^(Import|Export)/.test(type));
}
