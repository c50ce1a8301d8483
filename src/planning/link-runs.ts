import type { LinkList } from "../links/rules.js";

/** A link held without a break from `firstState` to `lastState`, both included. */
export interface LinkRun {
  a: number;
  b: number;
  firstState: number;
  lastState: number;
}

/** Turns the links of state after state into runs, holding nothing but the runs. */
export class RunCollector {
  /** For each satellite a: b, first state, last state, b, … in the order that the runs began. */
  private readonly runsFrom: number[][];
  /** For each link of the latest state, where its run's last state is kept in `runsFrom[a]`. */
  private open = new Map<number, number>();
  private state = 0;

  constructor(satellites: number) {
    this.runsFrom = Array.from({ length: satellites }, () => []);
  }

  add(links: LinkList): void {
    const open = new Map<number, number>();
    for (let at = 0; at < links.length; at += 2) {
      const runs = this.runsFrom[links[at]];
      const key = links[at] * this.runsFrom.length + links[at + 1];
      const lastAt = this.open.get(key) ?? runs.push(links[at + 1], this.state, this.state) - 1;
      runs[lastAt] = this.state;
      open.set(key, lastAt);
    }
    this.open = open;
    this.state++;
  }

  /** Sorted by a, b and first state. */
  *runs(): Generator<LinkRun> {
    for (const [a, flat] of this.runsFrom.entries()) {
      yield* Array.from({ length: flat.length / 3 }, (_, run) => ({
        a,
        b: flat[3 * run],
        firstState: flat[3 * run + 1],
        lastState: flat[3 * run + 2],
      })).sort(compareRuns);
    }
  }
}

export function compareRuns(x: LinkRun, y: LinkRun): number {
  return x.a - y.a || x.b - y.b || x.firstState - y.firstState;
}

/** The runs that are up in each state in turn, sorted. Every run must lie within the states. */
export function* runsByState<Run extends LinkRun>(runs: readonly Run[], states: number): Generator<Run[]> {
  const waiting = runs.toSorted((x, y) => y.firstState - x.firstState);
  let up: Run[] = [];
  for (let state = 0; state < states; state++) {
    up = up.filter((run) => run.lastState >= state);
    const begun = waiting.splice(waiting.findLastIndex((run) => run.firstState > state) + 1);
    up = up.concat(begun).sort(compareRuns);
    yield up;
  }
}
