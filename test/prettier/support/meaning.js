// A file's tree without what formatting may change.
const { parse } = require("../../../dist/internal/compiler.js");

const LAYOUT = new Set(["start", "end", "loc", "range", "extra", "open", "elseStart"]);

function operandsOf(node, operator) {
  return node.operator === operator ? node.operands : [node];
}

function simplify(node) {
  if (Array.isArray(node)) return node.filter((item) => item?.type !== "EmptyStatement").map(simplify);
  if (typeof node === "bigint") return `${node}n`;
  if (typeof node !== "object" || node === null) return node;
  if (node.type === "ParenthesizedExpression") return simplify(node.expression);
  if (node.type === "TSParenthesizedType") return simplify(node.typeAnnotation);
  if (node.type === "OrPattern" && node.alternatives.length === 1) return simplify(node.alternatives[0]);
  if (node.type === "JSXText") return node.value.trim();

  const entries = Object.entries(node).filter(([key]) => !LAYOUT.has(key));
  const { left, right, ...simple } = Object.fromEntries(entries.map(([key, value]) => [key, simplify(value)]));
  if (node.key && !node.computed) simple.key = node.key.name ?? node.key.value;
  if (node.children) simple.children = simple.children.filter(Boolean);
  if (node.type !== "LogicalExpression") return { ...simple, left, right };
  return { ...simple, operands: [left, right].flatMap((side) => operandsOf(side, node.operator)) };
}

function meaningOf(source, filename) {
  const file = parse(source, filename);
  return file && { tree: simplify(file.program), comments: file.comments.map(({ value }) => value).sort() };
}

module.exports = { meaningOf };
