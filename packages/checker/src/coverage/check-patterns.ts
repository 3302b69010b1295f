import { asPatternDeclarator, contains, LineIndex, validate } from "@match-syntax/compiler";
import type { Construct, ParsedFile } from "@match-syntax/compiler";
import type { Diagnostic } from "../diagnostic.js";
import type { CheckView } from "../view/check-view.js";
import { Analysis } from "./analysis.js";
import { Budget, OverBudget, STEP_LIMIT } from "./budget.js";
import { checkFit } from "./fit/misfits.js";
import { Narrowing } from "./fit/narrowing.js";
import { cannotFail } from "./report/cannot-fail.js";
import { neverMatches } from "./report/misfit.js";
import { notExhaustive, refutable, tooComplex } from "./report/missing-cases.js";
import { unreachable } from "./report/unreachable.js";
import { siteReader, type Site } from "./site.js";
import type { Type, TypeSystem } from "./type-system.js";

interface Verdict {
  readonly diagnostics: readonly Diagnostic[];
  /** Set for a `let` condition, or a declaration with `else`, that takes every value. */
  readonly cannotFail?: boolean;
}

/** 62004 and 62010 to 62014, in source order. `stepLimit` bounds the work on each construct. */
export function checkPatterns(view: CheckView, types: TypeSystem, stepLimit: number = STEP_LIMIT): Diagnostic[] {
  const { file, options } = view;
  const readSite = siteReader(view, types);
  const lines = new LineIndex(file.text);
  const malformed = validate(file).filter(({ code }) => code === 62002);
  const diagnostics: (readonly Diagnostic[])[] = [];
  const infallible = new Map<Construct, Type>();

  for (const construct of file.constructs) {
    const site = readSite(construct);
    if (site.hasTypeError || site.arms.some(({ syntax }) => malformed.some((error) => contains(syntax, error))))
      continue;
    try {
      const verdict = checkSite(site, file, lines, new Budget(stepLimit));
      diagnostics.push(verdict.diagnostics);
      if (verdict.cannotFail) infallible.set(construct, site.subject);
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      diagnostics.push([tooComplex(construct, stepLimit)]);
    }
  }
  return [...diagnostics.flat(), ...cannotFail(infallible, file)]
    .map((diagnostic): Diagnostic =>
      options.unreachable === "error" ? { ...diagnostic, severity: "error" } : diagnostic,
    )
    .sort((a, b) => a.start - b.start);
}

function checkSite(site: Site, file: ParsedFile, lines: LineIndex, budget: Budget): Verdict {
  const { construct, subject, scope } = site;
  const patterns = site.arms.map(({ pattern }) => pattern);
  const fit = checkFit(patterns, subject, new Narrowing(budget));
  if (fit.misfits.length > 0 || fit.testsErrorType) {
    const declared = site.narrowedFrom();
    const fitsDeclared = declared && checkFit(patterns, declared, new Narrowing(budget)).misfits.length === 0;
    return {
      diagnostics: fit.misfits.map((misfit) => neverMatches(misfit, scope, fitsDeclared ? declared : undefined)),
    };
  }

  const analysis = new Analysis(site, budget);
  const diagnostics = analysis
    .unreachable()
    .filter(({ span, arm }) => construct.type === "MatchExpression" || span !== arm.syntax)
    .map((dead) => unreachable(dead, { ...scope, subject, types: fit.types, lines }));
  const declarator = construct.type === "PatternTarget" ? asPatternDeclarator(file.parents.get(construct)!) : undefined;
  if (construct.type === "LetCondition" || declarator?.otherwise) {
    return { diagnostics, cannotFail: analysis.takesEveryValue() };
  }
  if (construct.type === "MatchExpression" && !analysis.isExhaustive) {
    diagnostics.push(notExhaustive(construct, patterns, analysis.missing()));
  } else if (construct.type === "PatternTarget" && !analysis.isExhaustive) {
    diagnostics.push(refutable(construct, patterns[0]!, analysis.missing(), Boolean(declarator?.init)));
  }
  return { diagnostics };
}
