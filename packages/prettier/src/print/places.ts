// The forms, other than `match`, that hold a pattern or an expression.
import { isForm } from "../forms.js";
import { builders, type PrintNode } from "../stock.js";
import { printBracketed } from "./lists.js";

const { group } = builders;

export const PLACE_PRINTERS = {
  // No line may break before `matches` or before its `if`.
  MatchesExpression: ({ node }, _options, print) => {
    const gap = isForm(node.pattern, "OrPattern") ? "" : " ";
    return group([print("left"), " matches", gap, print("pattern"), node.guard ? [" ", print("guard")] : ""]);
  },
  Guard: (_path, _options, print) => ["if ", print("test")],
  LetCondition: (_path, _options, print) => group(["let ", print("pattern"), " = ", print("subject")]),
  PatternTarget: ({ node }, _options, print) => [print("pattern"), node.typeAnnotation ? print("typeAnnotation") : ""],
  Parentheses: ({ node }, _options, print) =>
    isForm(node.expression, "MatchExpression") || node.expression.type === "ArrowFunctionExpression"
      ? ["(", print("expression"), ")"]
      : printBracketed("(", print("expression"), ")"),
} satisfies Record<string, PrintNode>;
