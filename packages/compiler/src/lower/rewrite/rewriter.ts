import type { Node, Span } from "../../syntax/nodes.js";
import type { ParsedFile } from "../../syntax/parsed-file.js";
import { hasImportOrExport, isClassField, isFunction, isStatement } from "../../syntax/queries.js";
import { childrenOf } from "../../syntax/walk.js";
import { block, comments, copy, join, js, moved, NEWLINE, type Code, type Statements } from "./code.js";

/** The place before a statement, where the code inside that statement can put what it needs. */
export interface Host {
  readonly temporaries: string[];
  readonly prelude: Code[];
  /** At the top of a script, where a `let` or `const` would clash with another script's. */
  readonly isGlobal: boolean;
  /** The prelude declares names of the user's that must end with the statement. */
  needsBlock: boolean;
}

const STATEMENT_LISTS = new Set(["Program", "BlockStatement", "SwitchCase", "StaticBlock", "TSModuleBlock"]);
const ENDS_IN_EXPRESSION = /^(Expression|Return|Throw)Statement$|^VariableDeclaration$|^TSExportAssignment$/;

/** Copies the user's text, except for the nodes that have been given a rewrite. Rewrites run from the outside in. */
export class Rewriter {
  /** Missing in parameters and class fields. */
  host: Host | undefined;

  readonly #file: ParsedFile;
  readonly #isScript: boolean;
  readonly #rewrites = new Map<Node, () => Code>();
  readonly #labels = new Map<Node, string>();
  /** The rewritten nodes and all their ancestors. */
  readonly #touched = new Set<Node>();

  constructor(file: ParsedFile) {
    this.#file = file;
    this.#isScript = !hasImportOrExport(file.program);
  }

  /** `rewrite` must be set before the node's surroundings are rendered. */
  set(node: Node, rewrite: () => Code): void {
    this.#rewrites.set(node, rewrite);
    for (let each: Node | undefined = node; each && !this.#touched.has(each); each = this.#file.parents.get(each)) {
      this.#touched.add(each);
    }
  }

  replace(node: Node, code: Code): void {
    this.set(node, () => code);
    const { parents, text } = this.#file;
    const parent = parents.get(node)!;
    const property = parent.type === "AssignmentPattern" && parent.left === node ? parents.get(parent)! : parent;
    if (property.type !== "ObjectProperty" || !property.shorthand) return;
    // `{ __proto__ }` makes a property, and `{ __proto__: x }` would not.
    const key = text.slice(node.start, node.end) === "__proto__" ? '["__proto__"]' : copy(node);
    this.set(property, () => js`${key}: ${this.render(property.value)}`);
  }

  isTouched(node: Node): boolean {
    return this.#touched.has(node);
  }

  /** The label of a loop or `switch`, which gets one from `makeLabel` if it has none yet. */
  labelOf(statement: Node, makeLabel: () => string): string {
    if (!this.#labels.has(statement)) this.#labels.set(statement, makeLabel());
    return this.#labels.get(statement)!;
  }

  render(node: Node): Code {
    return moved(node.start, this.#render(node));
  }

  #render(node: Node): Code {
    if (!this.#touched.has(node)) return copy(node);
    if (!isFunction(node) && !isClassField(node)) {
      return this.#isHost(node) ? this.#renderHost(node) : this.#renderOwn(node);
    }

    // A member's key and decorators are evaluated outside it.
    const { key, decorators } = node as { key?: Node; decorators?: readonly Node[] };
    for (const outer of [...(decorators ?? []), ...(key ? [key] : [])]) {
      if (this.#touched.has(outer)) this.replace(outer, this.render(outer));
    }
    return this.#within(undefined, () => this.#renderOwn(node));
  }

  /** The text of `node` (or of a span in it) with the rewrites below it, but not its own. */
  renderInside(node: Node, span: Span = node): Code {
    const parts: Code[] = [];
    let offset = span.start;
    for (const inner of this.#outermostStops(node)) {
      if (inner.start < span.start || inner.end > span.end) continue;
      parts.push(copy({ start: offset, end: inner.start }), this.render(inner));
      offset = inner.end;
    }
    return [parts, copy({ start: offset, end: span.end })];
  }

  /** Builds statements under a host of their own, and puts its declarations first. */
  withHost(build: () => Statements): Statements {
    const host = newHost();
    const statements = this.#within(host, build);
    return [...leadOf(host), ...statements];
  }

  /** Builds expressions, and returns the temporaries that they need. */
  temporariesOf(build: () => void): string[] {
    const host = newHost();
    this.#within(host, build);
    return host.temporaries;
  }

  #within<Result>(host: Host | undefined, build: () => Result): Result {
    const outer = this.host;
    this.host = host;
    const result = build();
    this.host = outer;
    return result;
  }

  #renderOwn(node: Node): Code {
    const rewrite = this.#rewrites.get(node);
    const label = this.#labels.get(node);
    const code = rewrite ? rewrite() : this.renderInside(node);
    // A pattern ends a line where the expression that replaces it would not.
    const needsSemicolon = !rewrite && this.#endsInExpression(node) && this.#file.text[node.end - 1] !== ";";
    return [label ? `${label}: ` : "", code, needsSemicolon ? ";" : ""];
  }

  #endsInExpression(node: Node): boolean {
    if (node.type === "ExportDefaultDeclaration") return !node.declaration.type.endsWith("Declaration");
    return isClassField(node) || (ENDS_IN_EXPRESSION.test(node.type) && !this.#isLoopHead(node));
  }

  #renderHost(statement: Node): Code {
    const parent = this.#file.parents.get(statement)!;
    const isGlobal = this.#isScript && parent.type === "Program";
    const host: Host = { ...newHost(), isGlobal, needsBlock: !STATEMENT_LISTS.has(parent.type) };
    const code = this.#within(host, () => this.#renderOwn(statement));
    const lead = leadOf(host);
    const mayJoinLineAbove = lead.length === 0 && STATEMENT_LISTS.has(parent.type) && this.#startsRewritten(statement);
    const all = [...lead, mayJoinLineAbove ? [";", code] : code];
    const body = host.needsBlock && all.length > 1 ? block(all) : join(all, NEWLINE);
    return [comments(statement), body];
  }

  /** Whether a statement starts with a generated expression, and so maybe with `(`. */
  #startsRewritten(statement: Node): boolean {
    if (statement.type !== "ExpressionStatement" || this.#rewrites.has(statement)) return false;
    return this.#outermostStops(statement)[0]?.start === statement.start;
  }

  #isLoopHead(node: Node): boolean {
    const parent = this.#file.parents.get(node)!;
    return /^For(In|Of)?Statement$/.test(parent.type) && (parent as { body: Node }).body !== node;
  }

  /** A statement, with any labels and `export` before it. */
  #isHost(node: Node): boolean {
    if (!isStatement(node) || node.type === "BlockStatement") return false;
    const { type } = this.#file.parents.get(node)!;
    return type !== "LabeledStatement" && !type.startsWith("Export") && !this.#isLoopHead(node);
  }

  /** The outermost nodes below `root` that cannot simply be copied around their children. */
  #outermostStops(root: Node): Node[] {
    const stops: Node[] = [];
    const pending = childrenOf(root);
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!this.#touched.has(node)) continue;
      const isStop = this.#rewrites.has(node) || isFunction(node) || isClassField(node) || isStatement(node);
      if (isStop) stops.push(node);
      else for (const child of childrenOf(node)) pending.push(child);
    }
    return stops.sort((a, b) => a.start - b.start);
  }
}

function newHost(): Host {
  return { temporaries: [], prelude: [], isGlobal: false, needsBlock: false };
}

function leadOf({ temporaries, prelude, isGlobal }: Host): Code[] {
  const declaration = `${isGlobal ? "var" : "let"} ${temporaries.join(", ")};`;
  return temporaries.length > 0 ? [declaration, ...prelude] : prelude;
}
