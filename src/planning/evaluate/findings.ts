/** One thing that is wrong with given links, and every state in which it is. */
export interface Finding {
  /** Of the link list; null where no single line is to blame. */
  line: number | null;
  /** Where one link is to blame. */
  link: [a: number, b: number] | null;
  /** Rising runs of states, both ends included. */
  states: [first: number, last: number][];
  /** As it is in the first of the states. */
  message: string;
}

/** Gathers faults state by state. A fixed topology repeats each of its faults in many states. */
export class Findings {
  private readonly byKey = new Map<string, Finding>();

  /** `describe` is asked only the first time that the key is met, as explaining a fault is slow. */
  note(key: string, state: number, describe: () => Omit<Finding, "states">): void {
    let finding = this.byKey.get(key);
    if (!finding) {
      finding = { ...describe(), states: [] };
      this.byKey.set(key, finding);
    }
    const latest = finding.states.at(-1);
    if (latest && state <= latest[1] + 1) latest[1] = state;
    else finding.states.push([state, state]);
  }

  /** In the order in which they first arise. */
  list(): Finding[] {
    return [...this.byKey.values()];
  }
}
