// TypeScript narrows `const light: Light = "red"` to its initialiser. A match on such a variable is judged by the
// declared type all the same, as in Rust: that is the type that its author wrote the arms for.
import {
  contains,
  countBefore,
  isFunction,
  isStatement,
  occurrencesIn,
  roleOf,
  type Node,
  type NodeOf,
  type ParsedFile,
} from "@match-syntax/compiler";

const FIXED_VALUE = /(Literal|^(Object|Array|New|Unary)Expression)$/;
const TESTS =
  /^(If|While|DoWhile|For|Switch)Statement$|^(Conditional|Logical|Binary|Matches)Expression$|^LetCondition$/;

/** Whether `subject` is a variable that was set to a fixed value, and neither tested nor assigned since. */
export function isPreset(subject: Node, file: ParsedFile): boolean {
  if (subject.type !== "Identifier") return false;
  const mentions = occurrencesIn(file).get(subject.name)!;
  for (let index = countBefore(mentions, subject.start) - 1; index >= 0; index--) {
    const mention = mentions[index]!;
    const role = roleOf(mention, file);
    const parent = file.parents.get(mention)!;
    if (role === "declared") return parent.type === "VariableDeclarator" && hasFixedValue(parent);
    if (role !== "label" && mayNarrow(mention, role === "assigned", subject, file)) return false;
  }
  return false;
}

/** Without an annotation, only a boolean or an enum member is narrower than the variable's declared type. */
function hasFixedValue({ id, init }: NodeOf<"VariableDeclarator">): boolean {
  if (id.type !== "Identifier" || !init || !isFixedValue(init)) return false;
  return !!id.typeAnnotation || init.type === "BooleanLiteral" || init.type === "MemberExpression";
}

/** A literal, or what is spelled like a constant: `None`, `Color.Red`. */
function isFixedValue(node: Node): boolean {
  if (node.type === "MemberExpression") return isFixedValue(node.object);
  return node.type === "Identifier" ? /^\p{Lu}|^undefined$/u.test(node.name) : FIXED_VALUE.test(node.type);
}

function mayNarrow(mention: Node, isAssigned: boolean, subject: Node, { parents }: ParsedFile): boolean {
  let narrows = isAssigned;
  let isInStatement = true;
  for (let node = parents.get(mention)!; ; node = parents.get(node)!) {
    narrows ||= isInStatement && TESTS.test(node.type);
    if (contains(node, subject)) return narrows;
    if (isFunction(node)) return false;
    isInStatement &&= !isStatement(node);
  }
}
