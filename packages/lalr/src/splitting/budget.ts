export class BudgetSpent extends Error {}

/** Bounds IELR's work, which can be exponential in a grammar's conflicts even with few states. */
export class Budget {
  private steps: number;

  constructor(steps: number) {
    this.steps = steps;
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new BudgetSpent();
  }
}
