import { asPatternDeclarator, conjunctsOf, LineIndex } from "@match-syntax/compiler";
import type { Construct, Expression, LetCondition, Node, ParsedFile } from "@match-syntax/compiler";
import type { Diagnostic } from "../diagnostic.js";
import type { CheckView } from "../view/check-view.js";
import { Analysis } from "./analysis.js";
import { Budget, OverBudget, STEP_LIMIT } from "./budget.js";
import { checkFit } from "./fit/misfits.js";
import { Narrowing } from "./fit/narrowing.js";
import { neverMatches } from "./report/misfit.js";
import { notExhaustive, refutable } from "./report/missing-cases.js";
import { cannotFail, unreachable, type Refutation, type Surroundings } from "./report/unreachable.js";
import { siteReader, type Site } from "./site.js";
import type { TypeSystem } from "./type-system.js";

/** 62004 and 62010 to 62014, in source order. `stepLimit` bounds the work on each construct. */
export function checkPatterns(view: CheckView, types: TypeSystem, stepLimit: number = STEP_LIMIT): Diagnostic[] {
  const { file } = view;
  const readSite = siteReader(view, types);
  const lines = new LineIndex(file.text);
  const diagnostics: Diagnostic[][] = [];
  const cannotFailAt = new Map<Node, Surroundings>();

  const check = (site: Site): Diagnostic[] => {
    const { construct, subject, scope } = site;
    const budget = new Budget(stepLimit);
    const patterns = site.arms.map(({ pattern }) => pattern);
    const fit = checkFit(patterns, subject, new Narrowing(budget));
    if (fit.misfits.length > 0) return fit.misfits.map((misfit) => neverMatches(misfit, scope));
    if ([...fit.types.values()].some((type) => type.isError)) return [];

    const analysis = new Analysis(site, budget);
    const around: Surroundings = {
      ...scope,
      subject,
      types: fit.types,
      lineOf: ({ start }) => lines.locate(start).line + 1,
    };
    const dead = analysis
      .unreachable()
      .filter(({ span, arm }) => construct.type === "MatchExpression" || span !== arm.syntax);
    const found = view.options.unreachable === "off" ? [] : dead.map((each) => unreachable(each, around));
    const declarator = asPatternDeclarator(file.parents.get(construct)!);
    if (construct.type === "LetCondition" || (construct.type === "PatternTarget" && declarator?.otherwise)) {
      if (analysis.takesEveryValue()) cannotFailAt.set(construct, around);
    } else if (construct.type === "MatchExpression" && !analysis.isExhaustive) {
      found.push(notExhaustive(construct, patterns, analysis.missing()));
    } else if (construct.type === "PatternTarget" && !analysis.isExhaustive) {
      found.push(refutable(construct, patterns[0]!, analysis.missing(), Boolean(declarator?.init)));
    }
    return found;
  };

  for (const construct of file.constructs) {
    const site = readSite(construct);
    if (site.hasTypeError) continue;
    try {
      diagnostics.push(check(site));
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      diagnostics.push([tooComplex(construct, stepLimit)]);
    }
  }
  for (const [construct, around] of view.options.unreachable === "off" ? [] : cannotFailAt) {
    const { pattern } = construct as LetCondition;
    const use = construct.type === "LetCondition" ? needlessUse(construct, file, cannotFailAt) : "else";
    if (use) diagnostics.push([cannotFail(pattern, use, around)]);
  }
  return diagnostics.flat().sort((a, b) => a.start - b.start);
}

/**
 * In a chain, a `let` that cannot fail is a way to name a value for the conditions after it. It is needless only where
 * a declaration could do that: at the end of the chain, or at the start of an `if` that follows no `else`.
 */
function needlessUse(
  condition: LetCondition,
  file: ParsedFile,
  cannotFailAt: ReadonlyMap<Node, unknown>,
): Refutation | undefined {
  let chain: Node = condition;
  while (file.parents.get(chain)!.type === "LogicalExpression") chain = file.parents.get(chain)!;
  const statement = file.parents.get(chain)!;
  if (statement.type !== "IfStatement" && statement.type !== "WhileStatement") return undefined;

  const conjuncts = conjunctsOf(chain as Expression);
  if (conjuncts.length === 1) return statement.type === "IfStatement" ? "if" : "while";
  const index = conjuncts.indexOf(condition);
  const allCannotFail = (some: readonly Expression[]): boolean => some.every((conjunct) => cannotFailAt.has(conjunct));
  const outer = file.parents.get(statement)!;
  const canHoist = statement.type === "IfStatement" && !(outer.type === "IfStatement" && outer.alternate === statement);
  return allCannotFail(conjuncts.slice(index)) || (canHoist && allCannotFail(conjuncts.slice(0, index)))
    ? "chain"
    : undefined;
}

function tooComplex(construct: Construct, stepLimit: number): Diagnostic {
  const isMatch = construct.type === "MatchExpression";
  const { start, end } = isMatch
    ? { start: construct.start, end: construct.start + "match".length }
    : construct.pattern;
  const limit = `more than ${stepLimit.toLocaleString("en-US")} steps`;
  const message = `This ${isMatch ? "match" : "pattern"} is too complex to check: it takes ${limit}. Split it into smaller matches.`;
  return { code: 62004, severity: "error", start, end, message };
}
