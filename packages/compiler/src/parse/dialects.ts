export type ParserPlugin = string | readonly [string, object];

export interface Dialect {
  readonly plugins: readonly ParserPlugin[];
  readonly isScript: boolean;
}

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

/** The dialects to try in turn: the host's own, then those that the file's name suggests. */
export function dialectsOf(filename: string, text: string, hostPlugins?: readonly ParserPlugin[]): Dialect[] {
  const decorators = text.includes("@") ? ["decorators", "decorators-legacy"] : ["decorators"];
  const sets: ParserPlugin[][] = languagesOf(filename).flatMap((language) =>
    decorators.map((kind) => [...language, kind, ...PROPOSALS]),
  );
  // The estree plugin would change the shape of the tree.
  if (hostPlugins) sets.unshift(hostPlugins.filter((plugin) => nameOf(plugin) !== "estree"));
  return sets.map((plugins) => ({ plugins, isScript: false }));
}

/** Such a dialect reads a text without decorators just as the one before it does. */
export function isRetryForDecorators({ plugins }: Dialect): boolean {
  return plugins.includes("decorators-legacy");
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

export function mayBeScript(filename: string): boolean {
  return !/\.m[jt]s$/i.test(filename);
}
