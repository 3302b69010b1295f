// After an edit, TypeScript checks a whole file again, and a view takes longer than plain code. So a statement or
// a member is passed over when it had no diagnostics and the edit cannot have given it any.
import { mapDiagnostics, type CheckView } from "@match-syntax/checker";
import { isStackOverflow, lastIndexAtOrBefore, type Span } from "@match-syntax/compiler";
import { asReported, diagnoseFile, type Diagnosis } from "@match-syntax/typescript";
import type * as TS from "typescript";
import { touches } from "../spans.js";
import { checkNodes, checksJavaScript, finishCheck, walkingOnly } from "../tsserver.js";
import { comesFromElsewhere, independent, mayNeedUse, withoutMembersOfChecked } from "./entangled.js";
import { impactOf } from "./impact.js";
import type { Outline } from "./outline.js";
import { isJavaScript } from "./sealed.js";
import { isSame, seesItself, surroundingsOf, type Surroundings } from "./surroundings.js";
import { unitsOf, type Unit } from "./units.js";
import { UseFinder, usesIn, type Uses } from "./unused.js";

export interface Checked extends Diagnosis<TS.Diagnostic> {
  readonly suggestions: Diagnosis<TS.Diagnostic>["typescript"];
}

/** What the last check of a file found. */
interface Memory {
  readonly surroundings: Surroundings;
  readonly outlines: readonly Outline[];
  /** The units without diagnostics, with the user's text, since a view leaves out much of a pattern. */
  readonly clean: ReadonlyMap<Outline, string>;
  readonly uses: Uses;
}

export class Rechecker {
  readonly #memories = new Map<string, Memory>();
  readonly #results = new WeakMap<TS.Program, WeakMap<CheckView, Checked>>();

  constructor(
    private readonly ts: typeof TS,
    private readonly service: TS.LanguageService,
    private readonly token: TS.CancellationToken,
  ) {}

  /** The same as a check of the whole view gives. */
  check(view: CheckView): Checked {
    const program = this.service.getProgram()!;
    const results = this.#results.get(program) ?? new WeakMap<CheckView, Checked>();
    this.#results.set(program, results);
    if (!results.has(view)) results.set(view, this.#check(program, program.getSourceFile(view.file.filename)!, view));
    return results.get(view)!;
  }

  #check(program: TS.Program, file: TS.SourceFile, view: CheckView): Checked {
    const { ts } = this;
    const surroundings = surroundingsOf(ts, program, file, view.options);
    const last = this.#memories.get(file.fileName);
    const memory = last && isSame(last.surroundings, surroundings) ? last : undefined;
    const units = unitsOf(ts, file, view, program.getCompilerOptions(), memory?.outlines ?? []);
    const candidates = independent(ts, units);
    const passed = memory ? this.#checkAffected(program, file, memory, units, candidates) : [];
    const checked = this.#collect(program, file, view, units, passed);

    const found = [...checked.typescript, ...checked.own, ...checked.silenced, ...checked.suggestions];
    // A syntax error anywhere in a file keeps TypeScript quiet about some other errors.
    const judged = program.getSyntacticDiagnostics(file).length > 0 ? passed : candidates;
    const clean = judged.filter(({ source }) => !found.some((span) => source!.spans.some((own) => touches(span, own))));
    const needsWholeCheck =
      program.getSemanticDiagnostics(file).some(comesFromElsewhere) ||
      (isJavaScript(ts, file) && found.some((each) => mayNeedUse(each, view.file)));
    this.#memories.set(file.fileName, {
      surroundings,
      outlines: units.map(({ outline }) => outline),
      clean: new Map(needsWholeCheck ? [] : clean.map(({ outline, source }) => [outline, source!.text])),
      uses: usesIn(file),
    });
    return checked;
  }

  #collect(
    program: TS.Program,
    file: TS.SourceFile,
    view: CheckView,
    units: readonly Unit[],
    passed: readonly Unit[],
  ): Checked {
    const { ts, service } = this;
    const semantic = service.getSemanticDiagnostics(file.fileName);
    const suggestions = walkingOnly(file, besides(file, units, passed), () => this.#suggestionsFor(file));
    return {
      ...diagnoseFile(ts, program, file, without(view, passed), semantic),
      suggestions: mapDiagnostics(
        view,
        suggestions.map((each) => asReported(ts, each)),
      ),
    };
  }

  /** TypeScript's search for them overflows on a very long expression, which must not cost the file its errors. */
  #suggestionsFor(file: TS.SourceFile): readonly TS.Diagnostic[] {
    try {
      return this.service.getSuggestionDiagnostics(file.fileName);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return [];
    }
  }

  /** Leaves TypeScript with the file checked. Returns the units that it had no need to look at. */
  #checkAffected(
    program: TS.Program,
    file: TS.SourceFile,
    memory: Memory,
    units: readonly Unit[],
    candidates: readonly Unit[],
  ): Unit[] {
    const { ts, token } = this;
    const impact = impactOf(
      memory.outlines,
      units.map(({ outline }) => outline),
    );
    // In unchecked JavaScript, an unknown name has no diagnostic until one like it is declared.
    const hidesErrors = isJavaScript(ts, file) && !checksJavaScript(program, file);
    if (!impact || (impact.changesTypes && (hidesErrors || seesItself(ts, program, file)))) return [];
    const isUnchanged = ({ outline, source }: Unit): boolean =>
      !impact.affected.has(outline) && memory.clean.get(outline) === source!.text;
    const passed = withoutMembersOfChecked(ts, candidates.filter(isUnchanged));
    if (passed.length === 0) return [];
    checkNodes(program, file, besides(file, units, passed), token);

    const finder = new UseFinder(ts, units, passed, impact, ({ node }) => checkNodes(program, file, [node], token));
    if (!finder.restoreLocals(file, memory.uses) || finder.leavesDoubt()) return [];
    finishCheck(program, file, token);
    return passed;
  }
}

/** The nodes that hold all but the passed units, in order. */
function besides(file: TS.SourceFile, units: readonly Unit[], passed: readonly Unit[]): TS.Node[] {
  const nodes = new Set<TS.Node>(passed.map(({ node }) => node));
  const members = units.map(({ node }) => node).filter(({ parent }) => nodes.has(parent));
  return [...file.statements, ...members].filter((node) => !nodes.has(node)).sort((a, b) => a.pos - b.pos);
}

/** The view, less the constructs of some units. */
function without(view: CheckView, units: readonly Unit[]): CheckView {
  const spans = units.flatMap(({ source }) => source!.spans).sort((a, b) => a.start - b.start);
  const isKept = ({ start }: Span): boolean => {
    const span = spans[lastIndexAtOrBefore(spans, start, (each) => each.start)];
    return !span || span.end <= start;
  };
  const probes = new Map([...view.probes].filter(([node]) => isKept(node)));
  return { ...view, probes, file: { ...view.file, constructs: view.file.constructs.filter(isKept) } };
}
