// The usefulness search, set up for the arms of one construct.
import { bindingsOf, type Span } from "@match-syntax/compiler";
import type { Budget } from "./budget.js";
import { isEmpty } from "./model/inhabited.js";
import { allPatternsIn, alternativesOf, subPatternsOf, type Pattern } from "./model/pattern.js";
import type { Missing } from "./report/missing-cases.js";
import { MissingPrinter } from "./report/print-missing.js";
import type { Unreachable } from "./report/unreachable.js";
import type { Arm, Site } from "./site.js";
import { Matrix, type FallsTo, type Row } from "./usefulness/matrix.js";
import { listMissing } from "./usefulness/missing.js";
import { Place } from "./usefulness/place.js";
import { Reachability, type Outcome } from "./usefulness/reachability.js";

/** Missing cases can be too many to list. The listing stops once their text is this long. */
const MAX_LISTED_LENGTH = 100_000;

export class Analysis {
  readonly isExhaustive: boolean;
  private readonly outcomes: readonly Outcome[];
  private readonly subject: Place;
  private readonly rows: readonly Row[];
  private readonly matrix: Matrix;
  private readonly reachability: Reachability;

  constructor(
    private readonly site: Site,
    budget: Budget,
  ) {
    this.subject = new Place(site.subject);
    this.matrix = new Matrix(budget);
    this.reachability = new Reachability(this.matrix);
    this.rows = site.arms.map((arm, index) => ({
      arm: index,
      pending: this.matrix.prepend(this.subject, arm.pattern, undefined),
      fallsTo: fallsTo(arm),
    }));
    const { outcomes, isExhaustive } = isEmpty(site.subject)
      ? { outcomes: this.rows.map(() => []), isExhaustive: true }
      : this.reachability.analyze(this.rows);
    this.outcomes = outcomes;
    this.isExhaustive = isExhaustive;
  }

  /** Whether there are values, and none gets past the arms: not even one that needs no arm. */
  takesEveryValue(): boolean {
    if (!this.isExhaustive || isEmpty(this.site.subject)) return false;
    const catchAll: Row = { arm: this.rows.length, pending: undefined, fallsTo: "none" };
    return this.reachability.analyze([...this.rows, catchAll]).outcomes.at(-1) !== "reached";
  }

  /** The arms that no value reaches, and such alternatives of the other arms. Nothing inside those is listed. */
  unreachable(): Unreachable[] {
    const found: Unreachable[] = [];
    for (const [index, arm] of this.site.arms.entries()) {
      const visit = (pattern: Pattern, outcome: Outcome, span: Span): void => {
        if (outcome !== "reached") {
          found.push({ span, arm, blockers: outcome.map((blocker) => this.site.arms[blocker]!) });
          return;
        }
        const isChoice = alternativesOf(pattern).length > 0;
        subPatternsOf(pattern).forEach((inner, position) => {
          if (isChoice) visit(inner, this.reachability.outcomeOf(inner), spanOfAlternative(pattern, position));
          else visit(inner, "reached", span);
        });
      };
      visit(arm.pattern, this.outcomes[index]!, arm.syntax);
    }
    return found;
  }

  missing(): Missing {
    const { construct, scope } = this.site;
    const hasOperands = construct.type === "MatchExpression" && construct.subjects.length > 1;
    const printer = new MissingPrinter(scope, hasOperands ? this.subject : undefined);
    const patterns = new Set<string>();
    let length = 0;
    const isComplete = listMissing(this.matrix, this.reachability, this.rows, this.subject, {
      describe: (choice) => printer.describe(choice),
      discriminantOf: (choice) => printer.discriminantOf(choice),
      found(last) {
        const pattern = printer.print(last);
        patterns.add(pattern);
        return (length += pattern.length) < MAX_LISTED_LENGTH ? "go-on" : "stop";
      },
    });
    if (patterns.size === 0 || patterns.has("_")) return { patterns: ["_"], isComplete: true };
    return { patterns: [...patterns], isComplete };
  }
}

/** A guard runs again only for an alternative that binds names. */
function fallsTo({ pattern, hasGuard }: Arm): FallsTo {
  if (!hasGuard) return "none";
  const choices = [...allPatternsIn(pattern)].filter((inner) => alternativesOf(inner).length > 0);
  return choices.length === 0 || choices.some(({ node }) => bindingsOf(node!).size > 0) ? "all" : "other-arms";
}

/** With the binding and the parentheses that the alternative's own node leaves out. */
function spanOfAlternative({ node }: Pattern, position: number): Span {
  return (node as Extract<typeof node, { type: "OrPattern" }>).alternatives[position]!;
}
