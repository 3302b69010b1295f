import type { Node } from "../../syntax/nodes.js";
import { isWrapper } from "../../syntax/queries.js";
import { js, type Code } from "../rewrite/code.js";

export interface Operand {
  readonly node: Node;
  /** What the expression does with the value at once, such as iterating it. */
  readonly snapshot?: (value: Code) => Code;
  /** Makes any expression fit the operand's place. */
  readonly wrap?: (value: Code) => Code;
}

const plain = (node: Node): Operand => ({ node });
const spreadItems = (node: Node): Operand => ({ node, snapshot: (value) => js`[...${value}]` });
const spreadFields = (node: Node): Operand => ({ node, snapshot: (value) => js`{ ...${value} }` });
const stringified = (node: Node): Operand => ({ node, snapshot: (value) => ["`${", value, "}`"] });

function items(nodes: readonly (Node | null)[]): Operand[] {
  return nodes.flatMap((node) =>
    !node ? [] : node.type === "SpreadElement" ? spreadItems(node.argument) : plain(node),
  );
}

function computedKey(member: Node): Operand[] {
  return "computed" in member && member.computed && "key" in member ? [plain(member.key)] : [];
}

/** The operands that an expression always evaluates, in order. A call's are its arguments alone. */
export function operandsOf(node: Node): Operand[] {
  if (isWrapper(node)) return [plain(node.expression)];
  switch (node.type) {
    case "ArrayExpression":
      return items(node.elements);
    case "CallExpression":
    case "OptionalCallExpression":
      return items(node.arguments);
    case "NewExpression":
      return items([node.callee, ...node.arguments]);
    case "ImportExpression":
      return items([node.source, node.options ?? null]);
    case "SequenceExpression":
      return items(node.expressions);
    case "TemplateLiteral":
      return node.expressions.map(stringified);
    case "BinaryExpression":
      return items([node.left.type === "PrivateName" ? null : node.left, node.right]);
    case "MemberExpression":
      return items([node.object, node.computed ? node.property : null]);
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
    case "YieldExpression":
      return items([node.argument ?? null]);
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return [plain(node.expression)];
    case "ObjectExpression":
      return node.properties.flatMap((property) => {
        if (property.type === "SpreadElement") return spreadFields(property.argument);
        return [...computedKey(property), ...(property.type === "ObjectProperty" ? [plain(property.value)] : [])];
      });
    case "ClassExpression":
    case "ClassDeclaration":
      return [...items([node.superClass ?? null]), ...node.body.body.flatMap(computedKey)];
    case "JSXElement":
      return [...node.openingElement.attributes, ...node.children].flatMap(jsxOperands);
    case "JSXFragment":
      return node.children.flatMap(jsxOperands);
    default:
      return [];
  }
}

function jsxOperands(part: Node): Operand[] {
  switch (part.type) {
    case "JSXAttribute":
      return part.value ? jsxOperands(part.value) : [];
    case "JSXSpreadAttribute":
      return [spreadFields(part.argument)];
    case "JSXSpreadChild":
      return [spreadItems(part.expression)];
    case "JSXExpressionContainer":
      return part.expression.type === "JSXEmptyExpression" ? [] : [plain(part.expression)];
    case "JSXElement":
    case "JSXFragment":
      return [{ node: part, wrap: (value) => js`{${value}}` }];
    default:
      return [];
  }
}
