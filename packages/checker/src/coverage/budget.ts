/** The work that one construct may take. Coverage is NP-complete, so some limit is needed. */
export const STEP_LIMIT = 5_000_000;

export class OverBudget extends Error {}

/** Counts steps. A step is one look at one pattern or row. */
export class Budget {
  constructor(private steps: number) {}

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new OverBudget();
  }
}
