// The parts of Babel 7 and 8 that the plugin uses.
import type { ParserOptions as StockParserOptions } from "@babel/parser";
import type { Comment, File } from "@babel/types";

export interface Api {
  assertVersion(range: string): void;
  addExternalDependency?(file: string): void;
  cache: { using(key: () => string): unknown };
}

export interface ParserOptions extends StockParserOptions {
  /** Babel's core spells it so; its parser reads `sourceFilename`. */
  sourceFileName?: string;
}

export interface Position {
  readonly line: number;
  readonly column: number;
  readonly index: number;
}

export interface ParseError extends SyntaxError {
  loc: Position;
  reasonCode?: string;
}

export type Tree = File & { errors?: ParseError[] };
export type Parse = (code: string, options: ParserOptions) => Tree;

interface LoadedPlugin {
  readonly key: string;
  readonly parserOverride?: unknown;
}

/** The options of one file, with every preset expanded. */
export interface LoadedConfig {
  readonly filename?: string | null;
  readonly generatorOpts: { readonly retainLines?: boolean };
  readonly auxiliaryCommentBefore?: string;
  readonly plugins: readonly LoadedPlugin[];
  readonly presets?: readonly { readonly plugins: readonly LoadedPlugin[] }[];
}

export interface Plugin {
  readonly name: string;
  manipulateOptions(config: LoadedConfig, parserOptions: ParserOptions): void;
  parserOverride(code: string, parserOptions: ParserOptions, parse: Parse): Tree | undefined;
}

/** Babel's parser, set up for one file. */
export interface Host {
  readonly config: LoadedConfig;
  readonly options: ParserOptions;
  readonly parse: Parse;
}

export function pluginsOf({ plugins, presets = [] }: LoadedConfig): LoadedPlugin[] {
  return plugins.concat(...presets.map((preset) => preset.plugins));
}

/** A node, comment or token. */
export interface Located {
  type: unknown;
  start: number;
  end: number;
  loc?: { start: Position; end: Position; filename?: string; identifierName?: string } | undefined;
  range?: [number, number];
  extra?: { parenStart?: number; trailingComma?: number };
  name?: unknown;
  leadingComments?: Comment[];
  innerComments?: Comment[];
  trailingComments?: Comment[];
}

/** Keys that hold no nodes, or only those that `File.comments` lists too. */
const NOT_CHILDREN = new Set(["extra", "errors", "leadingComments", "trailingComments", "innerComments"]);

/** Every node, comment and token, each before its children. It reads no table of node types, so any dialect will do. */
export function partsOfTree(tree: Tree): Located[] {
  const parts = [tree as unknown as Located];
  const add = (value: Partial<Located> | null): void => {
    if (typeof value?.start === "number") parts.push(value as Located);
  };
  for (const part of parts) {
    for (const key of Object.keys(part)) {
      // Every node has these, and reading a key of so many shapes is the slow step.
      if (key === "type" || key === "start" || key === "end" || key === "loc") continue;
      const value: unknown = part[key as keyof Located];
      if (typeof value !== "object" || NOT_CHILDREN.has(key)) continue;
      if (Array.isArray(value)) value.forEach(add);
      else add(value);
    }
  }
  // The tokens hold the comments again.
  return tree.tokens ? [...new Set(parts)] : parts;
}
