// The user's Prettier, and all that the plugin knows of its internals.
import { createRequire } from "node:module";
import path from "node:path";
import type * as Prettier from "prettier";

/** A node of a stock parser. Which fields it has depends on the parser, and no parser publishes its types. */
export interface Tree {
  type: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [field: string]: any;
}

export type Doc = Prettier.Doc;
export interface Path {
  readonly node: Tree;
  readonly parent: Tree;
  readonly key: string | null;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  map<Result>(callback: (path: Path) => Result, key: string): Result[];
  findAncestor(test: (node: Tree) => boolean): Tree | undefined;
}

export type PrintOptions = Prettier.ParserOptions<Tree> & { printer: StockPrinter };
export type Print = (selector?: string | (string | number)[] | Path, args?: unknown) => Doc;
export type PrintNode = (path: Path, options: PrintOptions, print: Print, args?: unknown) => Doc;

export interface CommentContext {
  readonly comment: Tree;
  readonly enclosingNode?: Tree;
  readonly precedingNode?: Tree;
  readonly followingNode?: Tree;
  readonly ast: Tree;
  readonly options: PrintOptions;
  readonly text: string;
}

export type Placement = "ownLine" | "endOfLine" | "remaining";
type VisitorKeys = (node: Tree) => string[];

export interface StockPrinter {
  readonly print: PrintNode;
  /** Older versions print the text of an ignored node themselves. */
  readonly printPrettierIgnored?: PrintNode;
  readonly massageAstNode: ((node: Tree, copy: Tree, parent: Tree) => unknown) & { ignoredProperties: Set<string> };
  readonly printComment: (path: Path, options: PrintOptions) => Doc;
  readonly getVisitorKeys: VisitorKeys;
  readonly canAttachComment: (node: Tree, ancestors: Tree[]) => boolean;
  readonly handleComments: Record<Placement, (context: CommentContext) => boolean>;
  readonly embed: ((path: Path, options: PrintOptions) => unknown) & { getVisitorKeys?: VisitorKeys };
}

/** A linked copy of this package cannot see the project's packages from its own folder. */
function findPrettier(): NodeJS.Require {
  for (const from of [__filename, path.resolve("package.json"), process.argv[1] ?? __filename]) {
    try {
      return createRequire(createRequire(from).resolve("prettier"));
    } catch {
      continue;
    }
  }
  throw new Error('match-syntax/prettier needs the package "prettier", version 3. Install it in this project.');
}

const load = findPrettier();

export const { builders, printer: docPrinter } = load("prettier/doc") as typeof Prettier.doc;
export const { util } = load("prettier/standalone") as typeof Prettier;
export const stockPrinter: StockPrinter = load("prettier/plugins/estree").printers.estree;

export function stockParser(plugin: string, name: string): Prettier.Parser<Tree> {
  return load(`prettier/plugins/${plugin}`).parsers[name];
}

export const startOf = (node: Tree): number => node.range?.[0] ?? node.start;
export const endOf = (node: Tree): number => node.range?.[1] ?? node.end;

/** Rewrites each offset that a node holds. */
export function moveNode(node: Tree, toStart: (offset: number) => number, toEnd: (offset: number) => number): void {
  const start = toStart(startOf(node));
  const end = Math.max(start, toEnd(endOf(node)));
  Object.assign(node, { start, end, range: [start, end] });
  // Where a statement ends without its semicolon.
  if (node.__contentEnd) node.__contentEnd = toEnd(node.__contentEnd);
}

export const isLineComment = (comment: Tree): boolean => comment.type.endsWith("Line");
