// Turns the stock parser's tree of a stand-in text into a tree of the user's text.
import type { AddedNode, Node, PatternDeclarator } from "@match-syntax/compiler";
import { CHILDREN, createForm, isForm, type Kind } from "../forms.js";
import { endOf, moveNode, startOf, util, type Tree } from "../stock.js";
import { addParentheses } from "./parentheses.js";
import type { Replacement, StandIn } from "./stand-in.js";

const isTree = (value: unknown): value is Tree => typeof (value as Tree | null)?.type === "string";

export function graft(root: Tree, { text, replacements }: StandIn): Tree {
  const source = text.source.text;
  const toStart = (offset: number): number => text.toOriginal(offset);
  const toEnd = (offset: number): number => text.toOriginalEnd(offset);
  // Some parsers use one node for both the key and the value of a shorthand.
  const seen = new Set<Tree>();

  function visit(node: unknown): unknown {
    if (Array.isArray(node)) return node.map(visit);
    if (!isTree(node) || seen.has(node)) return node;
    seen.add(node);
    delete node.tokens;
    moveNode(node, toStart, toEnd);
    for (const key of Object.keys(node)) node[key] = visit(node[key]);
    return addParentheses(restore(node), source);
  }

  /** Only a generated name is empty in the user's text. */
  function replacementOf(node: Tree | null | undefined): Replacement | undefined {
    const isMarker = node?.type === "NewExpression" && startOf(node.callee) === endOf(node.callee);
    return isMarker ? replacements[Number(node.callee.name.slice(1))] : undefined;
  }

  function restore(node: Tree): Tree {
    if (node.type === "ObjectPattern" && isForm(node.properties[0]?.key, "PatternTarget")) return restoreTarget(node);
    if (node.type === "VariableDeclaration") {
      const marker = node.declarations.at(-1).init;
      if (replacementOf(marker)) restoreOtherwise(node, marker);
      return node;
    }
    const replacement = replacementOf(node);
    if (!replacement || replacement.node.type === "VariableDeclarator") return node;
    const holes = new Map(replacement.holes.map((hole, index) => [hole, contentOf(node.arguments[index])]));
    return build(replacement.node, holes, source);
  }

  return visit(root) as Tree;
}

function contentOf({ elements: [content] }: Tree): Tree {
  // The function around a statement starts where its own body does.
  const isWrapper = content.type === "FunctionExpression" && startOf(content) === startOf(content.body);
  return isWrapper ? content.body.body[0] : content;
}

function restoreTarget(standIn: Tree): Tree {
  const { typeAnnotation, decorators, properties } = standIn;
  const { syntax, pattern } = properties[0].key;
  const span = { start: syntax.pattern.start, end: syntax.end };
  const target = createForm("PatternTarget", span, { syntax, pattern, typeAnnotation });
  return decorators?.length > 0 ? createForm("Decorated", span, { decorators, expression: target }) : target;
}

function restoreOtherwise({ declarations }: Tree, marker: Tree): void {
  declarations.pop();
  const declarator = declarations.at(-1);
  const otherwise = contentOf(marker.arguments[0]);
  const end = endOf(otherwise);
  Object.assign(declarator, { otherwise, end, range: [startOf(declarator), end] });
}

function build(
  construct: Exclude<Replacement["node"], PatternDeclarator>,
  holes: Map<Node, Tree>,
  source: string,
): Tree {
  function convert(node: Node): Tree {
    if (holes.has(node)) return holes.get(node)!;
    if (node.type === "ConstantPattern") return convert(node.expression);
    // In `const | [a, b] = pair`, only the bar makes a pattern. Elsewhere a lone one means nothing.
    if (node.type === "OrPattern" && node.alternatives.length === 1 && construct.type !== "PatternTarget") {
      return convert(node.alternatives[0]!);
    }
    if (node.type === "Identifier") return { type: node.type, name: node.name, range: [node.start, node.end] };

    const syntax = node as AddedNode & Tree;
    const children = CHILDREN[syntax.type as Kind].map((key) => [key, convertField(syntax, key)]);
    return addParentheses(createForm(syntax.type as Kind, syntax, { syntax, ...Object.fromEntries(children) }), source);
  }

  function convertField(syntax: Tree, key: string): Tree | Tree[] | undefined {
    const child = syntax[key === "left" ? "subject" : key];
    if (!child || key === "typeAnnotation" || (key === "key" && syntax.shorthand)) return undefined;
    if (key !== "guard") return Array.isArray(child) ? child.map(convert) : convert(child);
    const start = util.getNextNonSpaceNonCommentCharacterIndex(source, syntax.pattern.end) as number;
    return createForm("Guard", { start, end: child.end }, { test: convert(child) });
  }

  return convert(construct);
}
