import {
  anyStartsWithin,
  countBefore,
  isClassField,
  isFunction,
  nodesOf,
  occurrencesIn,
  roleOf,
  startingWithin,
  type Node,
  type NodeOf,
  type ParsedFile,
  type Span,
} from "@match-syntax/compiler";

interface Uses {
  readonly mentions: readonly Node[];
  readonly declarations: readonly Node[];
}

/** Where the file's names are used and declared. It goes by spelling, so "yes" means "perhaps". */
export class Usage {
  readonly #file: ParsedFile;
  readonly #uses = new Map<string, Uses>();

  constructor(file: ParsedFile) {
    this.#file = file;
    this.#uses.set("this", { mentions: nodesOf(file, "ThisExpression"), declarations: [] });
  }

  mentions(name: string, span: Span): boolean {
    return anyStartsWithin(this.#usesOf(name).mentions, span);
  }

  declares(name: string, span: Span): boolean {
    return anyStartsWithin(this.#usesOf(name).declarations, span);
  }

  /** The node that holds the last declaration of `name` before `offset`. */
  declarationBefore(name: string, offset: number): Node | undefined {
    const { declarations } = this.#usesOf(name);
    const id = declarations[countBefore(declarations, offset) - 1];
    return id && this.#file.parents.get(id);
  }

  all<Type extends Node["type"]>(type: Type, span: Span): NodeOf<Type>[] {
    return startingWithin(this.#file.nodesByType.get(type) ?? [], span) as NodeOf<Type>[];
  }

  has(type: Node["type"], span: Span): boolean {
    return anyStartsWithin(this.#file.nodesByType.get(type) ?? [], span);
  }

  /** Those in `node` that no function or class member inside it encloses. */
  direct<Type extends Node["type"]>(type: Type, node: Node): NodeOf<Type>[] {
    const owner = this.ownerOf(node);
    return this.all(type, node).filter((found) => this.ownerOf(found) === owner);
  }

  assignments(span: Span): NodeOf<"AssignmentExpression">[] {
    return this.all("AssignmentExpression", span);
  }

  /** The function, class member, namespace or program whose code `node` is. */
  ownerOf(node: Node): Node {
    for (let parent = this.#file.parents.get(node); parent; parent = this.#file.parents.get(parent)) {
      const isOwner = isClassField(parent) || parent.type === "StaticBlock" || parent.type === "TSModuleBlock";
      if (isOwner || isFunction(parent)) return parent;
    }
    return this.#file.program;
  }

  #usesOf(name: string): Uses {
    const known = this.#uses.get(name);
    if (known) return known;
    const uses = { mentions: [] as Node[], declarations: [] as Node[] };
    for (const node of occurrencesIn(this.#file).get(name) ?? []) {
      const role = roleOf(node, this.#file);
      if (role !== "label") (role === "declared" ? uses.declarations : uses.mentions).push(node);
    }
    this.#uses.set(name, uses);
    return uses;
  }
}
