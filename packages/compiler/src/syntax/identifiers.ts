import type { Identifier, Node, NodeOf } from "./nodes.js";
import { nodesOf, type ParsedFile } from "./parsed-file.js";
import { isFunction, isWrapper } from "./queries.js";
import { walk } from "./walk.js";

export type Name = Identifier | NodeOf<"JSXIdentifier">;

/** "label" is any name that is no variable: a property, a statement's label, a variant. */
export type Role = "label" | "declared" | "assigned" | "read";

function isName(node: Node): node is Name {
  return node.type === "Identifier" || node.type === "JSXIdentifier";
}

export function namesIn(root: Node): Name[] {
  const names: Name[] = [];
  walk(root, (node) => void (isName(node) && names.push(node)));
  return names;
}

const occurrencesByFile = new WeakMap<Node, Map<string, Name[]>>();

/** A file's names by their spelling, each list in source order. */
export function occurrencesIn(file: ParsedFile): ReadonlyMap<string, readonly Name[]> {
  let occurrences = occurrencesByFile.get(file.program);
  if (occurrences) return occurrences;
  occurrencesByFile.set(file.program, (occurrences = new Map()));
  for (const node of nodesOf(file, "Identifier", "JSXIdentifier")) {
    const known = occurrences.get(node.name);
    if (known) known.push(node);
    else occurrences.set(node.name, [node]);
  }
  return occurrences;
}

export function roleOf(name: Name, file: ParsedFile): Role {
  const parent = file.parents.get(name)!;
  if (name.type === "JSXIdentifier") return isJsxVariable(name, parent) ? "read" : "label";
  if (isLabel(name, parent)) return "label";

  const { target, owner } = enclosingTarget(name, file);
  if (isFunction(owner) && (owner.params as readonly Node[]).includes(target)) return "declared";
  if ("id" in owner && owner.id === target) return "declared";
  if (owner.type === "CatchClause" || owner.type.endsWith("Specifier"))
    return owner.type === "ExportSpecifier" ? "read" : "declared";
  const isAssignment =
    owner.type === "AssignmentExpression" || owner.type === "ForInStatement" || owner.type === "ForOfStatement";
  return (isAssignment && owner.left === target) || owner.type === "UpdateExpression" ? "assigned" : "read";
}

function isJsxVariable(name: Name, parent: Node): boolean {
  if (parent.type === "JSXMemberExpression") return parent.object === name;
  return (parent.type === "JSXOpeningElement" || parent.type === "JSXClosingElement") && !/^[a-z]|-/.test(name.name);
}

function isLabel(name: Identifier, parent: Node): boolean {
  switch (parent.type) {
    case "MemberExpression":
    case "OptionalMemberExpression":
      return parent.property === name && !parent.computed;
    case "TSQualifiedName":
      return parent.right === name;
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "MetaProperty":
    case "PrivateName":
    case "VariantPattern":
      return true;
    case "ImportSpecifier":
      return parent.local !== name;
    default:
      return "key" in parent && parent.key === name && !("computed" in parent && parent.computed);
  }
}

/** The whole destructuring pattern that `name` is a target of (or `name` itself), and the node that holds it. */
export function enclosingTarget(name: Name, file: ParsedFile): { target: Node; owner: Node } {
  for (let target: Node = name; ;) {
    const owner: Node = file.parents.get(target)!;
    const isPart =
      isWrapper(owner) ||
      (owner.type === "AssignmentPattern" && owner.left === target) ||
      (owner.type === "ObjectProperty" &&
        owner.value === target &&
        file.parents.get(owner)!.type === "ObjectPattern") ||
      ["ObjectPattern", "ArrayPattern", "RestElement", "TSParameterProperty"].includes(owner.type);
    if (!isPart) return { target, owner };
    target = owner;
  }
}

/** The names that a JavaScript binding or a pattern target declares. */
export function declaredBy(binding: Node, file: ParsedFile): string[] {
  const names = new Set<string>();
  walk(binding, (node) => {
    if (node.type === "Identifier" && roleOf(node, file) === "declared") names.add(node.name);
    const isOtherScope =
      isFunction(node) || node.type === "ClassExpression" || /^Match|TypeAnnotation$/.test(node.type);
    return isOtherScope ? "skip" : undefined;
  });
  return [...names];
}
