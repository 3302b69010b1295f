// Literals and constants are stock nodes. A pattern keeps the user's brackets and spellings.
import type { BindingPattern, Identifier } from "@match-syntax/compiler";
import { isForm, type Form } from "../forms.js";
import {
  builders,
  util,
  type Doc,
  type Path,
  type Print,
  type PrintNode,
  type PrintOptions,
  type Tree,
} from "../stock.js";
import { printBracketed, printEmpty, printWithCommas, trailingComma } from "./lists.js";

const { align, group, ifBreak, indent, join, line, softline } = builders;

const PLAIN_KEY = /^[A-Za-z_$][\w$]*$/;

function printName({ id, mutable, nonNull }: BindingPattern): Doc {
  return [mutable ? "mut " : "", id.name, nonNull ? "!" : ""];
}

const printOr: PrintNode = (path, _options, print, args) => {
  const { parent } = path;
  const alternatives = join(
    [line, "| "],
    path.map(() => align(2, print()), "alternatives"),
  );
  if (alternatives.length === 1) return ["| ", alternatives];
  if (isForm(parent, "MatchArm")) return group([args ? "| " : ifBreak("| "), alternatives]);
  if (isForm(parent, "MatchesExpression", "FieldPattern")) return group(indent([line, ifBreak("| "), alternatives]));
  if (isForm(parent, "ListPattern", "ParenthesizedPattern")) return group([ifBreak("| "), alternatives]);
  return group([print(["alternatives", 0]), indent(alternatives.slice(1))]);
};

const printList: PrintNode = (path, options, print) => {
  const { elements, syntax } = path.node as Form<"ListPattern">;
  const [open, close] = syntax.brackets === "square" ? (["[", "]"] as const) : (["(", ")"] as const);
  if (elements.length === 0) return printEmpty(path, options, open, close);

  const isPayload = path.key === "contents";
  const [only] = elements.length === 1 ? elements : [];
  if (isPayload && isHuggable(only)) return [open, print(["elements", 0]), close];
  const endsInRest = isForm(elements.at(-1), "RestPattern");
  const isOneTuple = only && open === "(" && !isPayload;
  const comma = endsInRest ? "" : isOneTuple ? "," : trailingComma(options, isPayload ? "all" : "es5");
  return printBracketed(open, [printWithCommas(path, options, print, "elements"), comma], close);
};

/** Whether a sole payload shares its brackets' lines with the variant's, as in `Some({ … })`. */
function isHuggable(pattern: Tree | undefined): boolean {
  return (pattern?.fields ?? pattern?.elements)?.length > 0 && !pattern!.comments;
}

const printFields: PrintNode = (path, options, print) => {
  const { fields } = path.node;
  if (fields.length === 0) return printEmpty(path, options, "{", "}");
  const comma = isForm(fields.at(-1), "RestPattern") ? "" : trailingComma(options);
  const items = printWithCommas(path, options, print, "fields");
  return printBracketed("{", [items, comma], "}", options.bracketSpacing ? line : softline);
};

const printField: PrintNode = (path, options, print) => {
  const { syntax, pattern, fallback } = path.node as Form<"FieldPattern">;
  const mark = syntax.optional ? "?" : "";
  const gap = isForm(pattern, "OrPattern") && pattern.alternatives.length > 1 ? "" : " ";
  return [
    syntax.shorthand ? [print("pattern"), mark] : [printKey(path, options, print), mark, ":", gap, print("pattern")],
    fallback ? [" = ", print("fallback")] : "",
  ];
};

function printKey({ node, parent }: Path, options: PrintOptions, print: Print): Doc {
  const { key, syntax } = node as Form<"FieldPattern">;
  if (syntax.computed) return ["[", print("key"), "]"];
  if (options.quoteProps === "preserve" || key.comments) return print("key");

  const isQuoted = (field: Tree): boolean => !field.syntax.computed && typeof field.key?.value === "string";
  const bareText = (field: Tree): string =>
    options.originalText.slice(field.syntax.key.start + 1, field.syntax.key.end - 1);
  const needsQuotes = (field: Tree): boolean => isQuoted(field) && !PLAIN_KEY.test(bareText(field));
  if (options.quoteProps === "consistent" && parent.fields.some(needsQuotes)) {
    const quote = options.singleQuote ? "'" : '"';
    return key.type === "Identifier" ? [quote, key.name, quote] : print("key");
  }
  return isQuoted(node) && !needsQuotes(node) ? bareText(node) : print("key");
}

const printRest: PrintNode = ({ node }, options) => {
  const { binding, start } = (node as Form<"RestPattern">).syntax;
  if (!binding) return "..";
  return options.originalText.startsWith("...", start) ? ["...", printName(binding)] : [printName(binding), " @ .."];
};

function printContents({ contents }: Tree, print: Print): Doc {
  return contents ? [isForm(contents, "FieldsPattern") ? " " : "", print("contents")] : "";
}

const printVariant: PrintNode = ({ node }, options, print) => {
  const { qualifier, name } = (node as Form<"VariantPattern">).syntax;
  const separatorAfter = ({ end }: Identifier): string =>
    util.getNextNonSpaceNonCommentCharacter(options.originalText, end) === "." ? "." : "::";
  return [qualifier.map((part) => [part.name, separatorAfter(part)]), name.name, printContents(node, print)];
};

export const PATTERN_PRINTERS = {
  WildcardPattern: ({ node }) => (node.syntax.nonNull ? "_!" : "_"),
  BindingPattern: ({ node }, _options, print) => [
    printName(node.syntax),
    node.pattern ? [" @ ", print("pattern")] : "",
  ],
  RangePattern: ({ node }, _options, print) => [print("low"), node.syntax.operator, print("high")],
  OrPattern: printOr,
  ParenthesizedPattern: (_path, _options, print) => printBracketed("(", print("pattern"), ")"),
  ListPattern: printList,
  RestPattern: printRest,
  FieldsPattern: printFields,
  FieldPattern: printField,
  VariantPattern: printVariant,
  TypeofPattern: ({ node }) => ["is ", node.syntax.name],
  InstancePattern: ({ node }, _options, print) => ["is ", print("constructorName"), printContents(node, print)],
} satisfies Record<string, PrintNode>;
