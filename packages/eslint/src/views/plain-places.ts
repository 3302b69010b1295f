// Decides, for each construct, which node the plain view rewrites.
import {
  asPatternDeclarator,
  isLoop,
  positionOf,
  withWrappers,
  type Construct,
  type LetCondition,
  type MatchExpression,
  type Node,
  type NodeOf,
  type PatternTarget,
} from "@match-syntax/compiler";
import {
  openSubjects,
  rewriteMatchStatement,
  writeArms,
  writeAssertedTypes,
  writeMatchStatements,
  writeNested,
} from "./plain-matches.js";
import type { PlainOutput } from "./plain-output.js";
import { keywordFor, writeCondition, writePattern } from "./plain-patterns.js";
import { matchIn } from "./values.js";

export function rewriteConstruct(out: PlainOutput, construct: Construct): void {
  switch (construct.type) {
    case "MatchExpression":
      return rewriteMatch(out, construct);
    case "MatchesExpression":
      return out.rewrite(construct, () => writeNested(out, construct));
    case "LetCondition":
      return rewriteLetOwner(out, construct);
    case "PatternTarget":
      return rewriteTarget(out, construct);
  }
}

function rewriteMatch(out: PlainOutput, match: MatchExpression): void {
  const { file } = out;
  const position = positionOf(match, file);
  // Used only where no owner takes the match apart.
  out.rewrite(match, () => writeNested(out, match));
  switch (position.kind) {
    case "statement":
      return rewriteMatchStatement(out, position.owner, match, false);
    case "initializer":
      return rewriteDeclaration(out, position.owner);
    case "assignment":
      return rewriteAssignment(out, position.owner, match);
    case "return":
    case "throw":
    case "arrow-body":
      return out.rewrite(position.kind === "arrow-body" ? position.owner.body : position.owner, () => {
        out.write("{ ");
        writeMatchStatements(out, match, true);
        out.write(` ${position.kind === "throw" ? "throw" : "return"} ${out.unknown}; }`);
      });
  }
}

function rewriteAssignment(out: PlainOutput, assignment: NodeOf<"AssignmentExpression">, match: MatchExpression): void {
  const { left } = assignment;
  out.rewrite(out.file.parents.get(withWrappers(assignment, out.file))!, () => {
    out.write("{ (");
    out.node(left);
    out.write(" = ");
    openSubjects(out, match.subjects);
    // The arms come after the assignment here, but it is the old value that they read, or keep by jumping.
    out.write(`${left.type === "Identifier" ? left.name : ""})); `);
    writeArms(out, match, true);
    writeAssertedTypes(out, match);
    out.write(" }");
  });
}

function rewriteTarget(out: PlainOutput, target: PatternTarget): void {
  const { pattern } = target;
  out.rewrite(target, () => {
    out.part(target, { start: target.start, end: pattern.start });
    writePattern(out, pattern);
    out.part(target, { start: pattern.end, end: target.end });
  });
  const parent = out.file.parents.get(target)!;
  if (parent.type === "VariableDeclarator") rewriteDeclaration(out, parent);
}

/** The arms of an initialiser, and an `else` block, follow their declarator as statements. */
function rewriteDeclaration(out: PlainOutput, declarator: Node): void {
  const declaration = out.file.parents.get(declarator) as NodeOf<"VariableDeclaration">;
  const owner = out.file.parents.get(declaration)!;
  const { declarations, kind, start } = declaration;
  const isLoopHead = isLoop(owner) && owner.body !== declaration;
  // Only `var` can be the whole body of an `if`, a loop or a label.
  const needsBraces = !isLoopHead && owner.type.endsWith("Statement") && owner.type !== "BlockStatement";

  out.rewrite(declaration, () => {
    const patterns = declarations.flatMap((each) => asPatternDeclarator(each)?.id.pattern ?? []);
    const keyword = kind === "const" ? keywordFor(out, patterns) : kind;
    const writeKeyword = (): void =>
      keyword === kind ? out.copy({ start, end: start + kind.length }) : out.write(keyword);
    if (needsBraces) out.write("{ ");
    let isOpen = false;
    for (const [index, each] of declarations.entries()) {
      if (isOpen) out.write(",");
      else if (index > 0 && owner.type === "ExportNamedDeclaration") out.write(" export ");
      if (!isOpen) writeKeyword();
      out.write(" ");
      isOpen = writeDeclarator(out, each, isLoopHead);
    }
    if (isOpen && !isLoopHead) out.write(";");
    if (needsBraces) out.write(" }");
  });
}

/** Returns whether the declaration can go on. */
function writeDeclarator(out: PlainOutput, declarator: NodeOf<"VariableDeclarator">, isLoopHead: boolean): boolean {
  const match = isLoopHead ? undefined : matchIn(declarator.init);
  const otherwise = asPatternDeclarator(declarator)?.otherwise;
  if (!match && !otherwise) {
    out.node(declarator);
    return true;
  }
  out.node(declarator.id);
  out.write(" = ");
  openSubjects(out, match ? match.subjects : [declarator.init!]);
  out.write("); ");
  if (match) {
    writeArms(out, match, true);
    writeAssertedTypes(out, match);
  }
  if (otherwise) {
    out.write(` if (${out.unknown}) `);
    out.node(otherwise);
  }
  return false;
}

function rewriteLetOwner(out: PlainOutput, condition: LetCondition): void {
  let owner = out.file.parents.get(condition)!;
  while (owner.type === "LogicalExpression") owner = out.file.parents.get(owner)!;
  if (owner.type !== "IfStatement" && owner.type !== "WhileStatement") return;

  const statement = owner;
  const body = statement.type === "IfStatement" ? statement.consequent : statement.body;
  out.excuse(body, "no-lone-blocks");
  out.rewrite(statement, () => {
    out.copy({ start: statement.start, end: statement.test.start });
    writeCondition(out, statement.test, true, () => out.node(body));
    out.part(statement, { start: body.end, end: statement.end });
  });
}
