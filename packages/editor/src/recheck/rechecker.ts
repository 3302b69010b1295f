// After an edit, TypeScript checks a whole file again, and a view takes longer than plain code. So a top-level
// statement is passed over when it had no diagnostics and the edit cannot have given it any.
import { mapDiagnostics, type CheckView } from "@match-syntax/checker";
import { lastIndexAtOrBefore, type Span } from "@match-syntax/compiler";
import { asReported, diagnoseFile, type Diagnosis } from "@match-syntax/typescript";
import type * as TS from "typescript";
import { touches } from "../spans.js";
import { checkStatements, finishCheck, localsOf, walkingOnly } from "../tsserver.js";
import { comesFromElsewhere, hasUnusedPrivateMember, independent } from "./entangled.js";
import { impactOf } from "./impact.js";
import type { Outline } from "./outline.js";
import { statementsOf, type Statement } from "./statements.js";
import { isSame, seesItself, surroundingsOf, type Surroundings } from "./surroundings.js";

export interface Checked extends Diagnosis<TS.Diagnostic> {
  readonly suggestions: Diagnosis<TS.Diagnostic>["typescript"];
}

/** What the last check of a file found. */
interface Memory {
  readonly surroundings: Surroundings;
  readonly outlines: readonly Outline[];
  /** The statements without diagnostics, with the user's text, since a view leaves out much of a pattern. */
  readonly clean: ReadonlyMap<Outline, string>;
  /** The top-level names that were used, with TypeScript's note of how. */
  readonly uses: ReadonlyMap<string, number>;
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
    // In JavaScript, comments and assignments anywhere can declare types.
    if (file.flags & ts.NodeFlags.JavaScriptFile) return this.#collect(program, file, view, []);

    const surroundings = surroundingsOf(ts, program, file, view.options);
    const last = this.#memories.get(file.fileName);
    const memory = last && isSame(last.surroundings, surroundings) ? last : undefined;
    const statements = statementsOf(ts, file, view, program.getCompilerOptions(), memory?.outlines ?? []);
    const candidates = independent(ts, statements);
    const passed = memory ? this.#checkAffected(program, file, memory, statements, candidates) : [];
    const checked = this.#collect(program, file, view, passed);

    const found: Span[] = [...checked.typescript, ...checked.own, ...checked.silenced, ...checked.suggestions];
    // A syntax error anywhere in a file keeps TypeScript quiet about some other errors.
    const judged = program.getSyntacticDiagnostics(file).length > 0 ? passed : candidates;
    const clean = judged.filter(({ source }) => !found.some((span) => touches(span, source!)));
    const needsWholeCheck = program.getSemanticDiagnostics(file).some(comesFromElsewhere);
    this.#memories.set(file.fileName, {
      surroundings,
      outlines: statements.map(({ outline }) => outline),
      clean: new Map(needsWholeCheck ? [] : clean.map(({ outline, source }) => [outline, source!.text])),
      uses: new Map(Array.from(localsOf(file).values(), ({ name, isReferenced = 0 }) => [name, isReferenced])),
    });
    return checked;
  }

  #collect(program: TS.Program, file: TS.SourceFile, view: CheckView, passed: readonly Statement[]): Checked {
    const { ts, service } = this;
    const semantic = service.getSemanticDiagnostics(file.fileName);
    const suggestions = walkingOnly(file, besides(file, passed), () => service.getSuggestionDiagnostics(file.fileName));
    return {
      ...diagnoseFile(ts, program, file, without(view, passed), semantic),
      suggestions: mapDiagnostics(
        view,
        suggestions.map((each) => asReported(ts, each)),
      ),
    };
  }

  /** Leaves TypeScript with the file checked. Returns the statements that it never looked at. */
  #checkAffected(
    program: TS.Program,
    file: TS.SourceFile,
    memory: Memory,
    statements: readonly Statement[],
    candidates: readonly Statement[],
  ): Statement[] {
    const outlines = statements.map(({ outline }) => outline);
    const impact = impactOf(memory.outlines, outlines);
    if (!impact || (impact.changesTypes && seesItself(this.ts, program, file))) return [];
    const passed = candidates.filter(
      ({ outline, source }) => !impact.affected.has(outline) && memory.clean.get(outline) === source!.text,
    );
    if (passed.length === 0) return [];
    checkStatements(program, file, besides(file, passed), this.token);
    if (hasUnusedPrivateMember(this.ts, statements)) return [];

    // A hover on an assignment passes for a use too, so that of a variable is never taken on trust.
    const variables = new Set(outlines.flatMap((outline) => outline.variables));
    // A name keeps its use, unless the edit may have removed that. Then TypeScript looks for another.
    for (const local of localsOf(file).values()) {
      const use = memory.uses.get(local.name);
      if (!use || local.isReferenced) continue;
      const isInDoubt = variables.has(local.name) || impact.gone.some(({ mentions }) => mentions.has(local.name));
      if (!isInDoubt) local.isReferenced = use;
      for (const { node, outline } of passed) {
        if (!local.isReferenced && outline.mentions.has(local.name)) checkStatements(program, file, [node], this.token);
      }
    }
    finishCheck(program, file, this.token);
    return passed;
  }
}

function besides(file: TS.SourceFile, statements: readonly Statement[]): TS.Statement[] {
  const nodes = new Set(statements.map(({ node }) => node));
  return file.statements.filter((node) => !nodes.has(node));
}

/** The view, less the constructs of some statements. */
function without(view: CheckView, statements: readonly Statement[]): CheckView {
  const isKept = ({ start }: Span): boolean => {
    const source = statements[lastIndexAtOrBefore(statements, start, ({ source }) => source!.start)]?.source;
    return !source || source.end <= start;
  };
  const probes = new Map([...view.probes].filter(([node]) => isKept(node)));
  return { ...view, probes, file: { ...view.file, constructs: view.file.constructs.filter(isKept) } };
}
