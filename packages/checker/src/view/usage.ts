import { isClassField, isFunction, type Node, type NodeOf, type ParsedFile, type Span } from "@match-syntax/compiler";
import { anyStartsWithin, countBefore, startingWithin } from "./text/spans.js";

type Assignment = NodeOf<"AssignmentExpression">;

function add<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function isPropertyName(node: Node, parent: Node): boolean {
  if (!("computed" in parent) || parent.computed) return false;
  return ("property" in parent && parent.property === node) || ("key" in parent && parent.key === node);
}

/** Where the file's names are used and declared. It goes by spelling, so "yes" means "perhaps". */
export class Usage {
  readonly #file: ParsedFile;
  readonly #mentions = new Map<string, Span[]>();
  readonly #declarations = new Map<string, Node[]>();
  readonly #nodes = new Map<Node["type"], Node[]>();

  constructor(file: ParsedFile) {
    this.#file = file;
    // The nodes come in source order.
    file.parents.forEach((parent, node) => {
      if (node.type === "ThisExpression") add(this.#mentions, "this", node);
      if (node.type !== "Identifier" && node.type !== "JSXIdentifier") add(this.#nodes, node.type, node);
      else if (this.#isDeclaration(node, parent)) add(this.#declarations, node.name, node);
      else if (!isPropertyName(node, parent)) add(this.#mentions, node.name, node);
    });
  }

  mentions(name: string, span: Span): boolean {
    return anyStartsWithin(this.#mentions.get(name) ?? [], span);
  }

  declares(name: string, span: Span): boolean {
    return anyStartsWithin(this.#declarations.get(name) ?? [], span);
  }

  /** The node that holds the last declaration of `name` before `offset`. */
  declarationBefore(name: string, offset: number): Node | undefined {
    const declarations = this.#declarations.get(name) ?? [];
    const id = declarations[countBefore(declarations, offset) - 1];
    return id && this.#file.parents.get(id);
  }

  all<Type extends Node["type"]>(type: Type, span: Span): NodeOf<Type>[] {
    return startingWithin(this.#nodes.get(type) ?? [], span) as NodeOf<Type>[];
  }

  has(type: Node["type"], span: Span): boolean {
    return anyStartsWithin(this.#nodes.get(type) ?? [], span);
  }

  /** Those in `node` that no function or class member inside it encloses. */
  direct<Type extends Node["type"]>(type: Type, node: Node): NodeOf<Type>[] {
    const owner = this.ownerOf(node);
    return this.all(type, node).filter((found) => this.ownerOf(found) === owner);
  }

  assignments(span: Span): Assignment[] {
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

  #isDeclaration(node: Node, parent: Node): boolean {
    switch (parent.type) {
      case "BindingPattern":
      case "VariableDeclarator":
      case "ClassDeclaration":
        return parent.id === node;
      case "CatchClause":
        return parent.param === node;
      case "AssignmentPattern":
        return parent.left === node && this.#isDeclaration(parent, this.#file.parents.get(parent)!);
      case "ObjectProperty":
        return parent.value === node && this.#isDeclaration(parent, this.#file.parents.get(parent)!);
      case "ObjectPattern":
      case "ArrayPattern":
      case "RestElement":
        return this.#isDeclaration(parent, this.#file.parents.get(parent)!);
      case "FunctionDeclaration":
        return parent.body !== node;
      default:
        return isFunction(parent) && (parent.params as readonly Node[]).includes(node);
    }
  }
}
