/** How long a search may go on: an amount of work, which is repeatable, or a time, which is not. */
export type Allowance = { work: number } | { seconds: number };

export class WorkBudget {
  /** The work done so far, which is counted under a deadline too. */
  spent = 0;
  private readonly startedMs = performance.now();

  constructor(private readonly allowance: Allowance) {}

  spend(work: number): void {
    this.spent += work;
  }

  /** Whether a deadline has passed. An amount of work is never cut short in mid-step. */
  get overdue(): boolean {
    return "seconds" in this.allowance && this.used >= 1;
  }

  /** The share used so far; 1 or more when it is time to stop. */
  get used(): number {
    const { allowance } = this;
    const spent = "work" in allowance ? this.spent : (performance.now() - this.startedMs) / 1000;
    const allowed = "work" in allowance ? allowance.work : allowance.seconds;
    return allowed > 0 ? spent / allowed : 1;
  }
}
