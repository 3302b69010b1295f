// A pattern declares some names and uses others. So does the object pattern that stands for it:
//
//   Shape::Circle { r, fill: Color.Red | Color.Blue }      {[$$(Shape)]: [], r, [$$(Color.Red)]: [], …}
import {
  bindingsOf,
  conjunctsOf,
  partsOf,
  type BindingPattern,
  type Expression,
  type Node,
  type Pattern,
  type PatternPart,
} from "@match-syntax/compiler";
import type { PlainOutput } from "./plain-output.js";

function bindingsIn(pattern: Pattern): BindingPattern[] {
  return [...bindingsOf(pattern).values()].map(([first]) => first!);
}

function usedBy(part: PatternPart): Node | undefined {
  if (part.type === "ConstantPattern") return part.expression;
  if (part.type === "InstancePattern") return part.constructorName;
  return part.type === "FieldPattern" && part.computed ? part.key : undefined;
}

export function writePattern(out: PlainOutput, pattern: Pattern): void {
  const { unknown } = out;
  const declared = new Set(bindingsIn(pattern));
  let objectRest: BindingPattern | undefined;

  function use(write: () => void): void {
    out.write(`[${unknown}(`);
    write();
    out.write(")]: [], ");
  }

  function visit(part: PatternPart, parent?: PatternPart): void {
    const used = usedBy(part);
    if (used) use(() => out.node(used));
    if (part.type === "RangePattern") for (const bound of [part.low, part.high]) if (bound) visit(bound);
    if (part.type === "VariantPattern" && part.qualifier[0]) {
      // A qualifier may name a type or a value.
      const { name } = part.qualifier[0];
      use(() => out.write(/\.[cm]?tsx?$/i.test(out.file.filename) ? `${name} as ${name}` : name));
    }
    if (part.type === "RestPattern" && parent?.type === "FieldsPattern" && !objectRest && declared.has(part.binding!)) {
      objectRest = part.binding!;
      return;
    }
    if (part.type === "BindingPattern") visitBinding(part, parent?.type === "FieldPattern" ? parent : undefined);
    for (const inner of partsOf(part)) visit(inner, part);
  }

  function visitBinding(binding: BindingPattern, field?: { shorthand: boolean; fallback: Expression | null }): void {
    const { id } = binding;
    if (declared.has(binding)) {
      if (!field?.shorthand) out.write(`${unknown}: `);
      out.copy(id);
      out.write(", ");
    }
    const fallback = field?.fallback;
    if (fallback) use(() => out.node(fallback));
  }

  out.write("{");
  visit(pattern);
  if (objectRest) {
    out.write("...");
    out.copy(objectRest.id);
  }
  out.write("}");
  // As in Rust, a leading underscore says that a binding is meant to be unused.
  for (const { id } of declared) if (id.name.startsWith("_")) out.excuse(id, "no-unused-vars");
}

/** `let` if a binding is `mut`. The user cannot choose `const` instead. */
export function keywordFor(out: PlainOutput, patterns: readonly Pattern[]): "const" | "let" {
  const bindings = patterns.flatMap(bindingsIn);
  if (!bindings.some(({ mutable }) => mutable)) return "const";
  for (const { id } of bindings) out.excuse(id, "prefer-const");
  return "let";
}

function writeDeclaration(out: PlainOutput, pattern: Pattern): void {
  out.write(`${keywordFor(out, [pattern])} `);
  writePattern(out, pattern);
  out.write(` = ${out.unknown}; `);
}

/**
 * Writes a condition, from just after the `(` of its `if` or `while`, and then `writeBody` where its bindings reach:
 *
 *   a && let Some(n) = b && c      a && $$(b)) { const {$$: n} = $$; if (c); BODY }
 *
 * `isTest` says that the statement needs one body. A guard's `if` has none.
 */
export function writeCondition(out: PlainOutput, condition: Expression, isTest: boolean, writeBody: () => void): void {
  const conjuncts = conjunctsOf(condition);
  let blocks = 0;
  let runStart = 0;
  for (const [index, conjunct] of conjuncts.entries()) {
    const isLast = index === conjuncts.length - 1;
    if (conjunct.type !== "LetCondition" && !isLast) continue;
    if (runStart > 0) out.write("if (");
    const last = conjunct.type === "LetCondition" ? conjuncts[index - 1] : conjunct;
    if (last && last.start >= conjuncts[runStart]!.start) {
      if (last === condition) out.node(condition);
      else out.part(condition, { start: conjuncts[runStart]!.start, end: last.end });
      if (last !== conjunct) out.write(" && ");
    }
    if (conjunct.type !== "LetCondition") {
      out.write("); ");
      break;
    }
    // The subject comes first, since it sees the outer names.
    out.write(`${out.unknown}(`);
    out.node(conjunct.subject);
    out.write(isTest && blocks === 0 ? ")) { " : ")); { ");
    writeDeclaration(out, conjunct.pattern);
    blocks++;
    runStart = index + 1;
  }
  writeBody();
  out.write(" }".repeat(blocks));
}

/** A pattern's declaration, its guard and its body, for a block of their own. */
export function writeCase(out: PlainOutput, pattern: Pattern, guard: Expression | null, writeBody: () => void): void {
  writeDeclaration(out, pattern);
  if (!guard) return writeBody();
  out.write("if (");
  writeCondition(out, guard, false, writeBody);
}
