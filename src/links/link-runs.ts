import type { LinkList } from "../model/rules.js";
import { covers } from "./outages.js";
import type { TerminalAssignment } from "./terminals/assignment.js";

/** A link held without a break from `firstState` to `lastState`, both included. */
export interface LinkRun {
  a: number;
  b: number;
  firstState: number;
  lastState: number;
  /** The terminals of `a` and of `b`, where the plan names them. */
  terminals?: [number, number];
}

export const runsIn = <Run extends LinkRun>(runs: readonly Run[], state: number): Run[] =>
  runs.filter((run) => covers(run, state));

/** Those of the runs that name their terminals. */
export function assignmentIn(runs: readonly LinkRun[]): TerminalAssignment {
  return {
    links: Int32Array.from(runs.flatMap(({ a, b, terminals }) => (terminals ? [a, b] : []))),
    terminals: Uint8Array.from(runs.flatMap(({ terminals }) => terminals ?? [])),
  };
}

const STRIDE = 5;

/** Turns the links of state after state into runs, holding nothing but the runs. */
export class RunCollector {
  /** For each satellite a: b, its terminal and b's (−1 for none), first state, last state, b, … in the order that the runs began. */
  private readonly runsFrom: number[][];
  /** For each link of the latest state, where its run's last state is kept in `runsFrom[a]`. */
  private open = new Map<number, number>();
  private state = 0;

  constructor(satellites: number) {
    this.runsFrom = Array.from({ length: satellites }, () => []);
  }

  add(links: LinkList, terminals?: Uint8Array): void {
    const open = new Map<number, number>();
    for (let at = 0; at < links.length; at += 2) {
      const runs = this.runsFrom[links[at]];
      const key = links[at] * this.runsFrom.length + links[at + 1];
      const lastAt =
        this.open.get(key) ??
        runs.push(links[at + 1], terminals?.[at] ?? -1, terminals?.[at + 1] ?? -1, this.state, this.state) - 1;
      runs[lastAt] = this.state;
      open.set(key, lastAt);
    }
    this.open = open;
    this.state++;
  }

  /** Sorted by a, b and first state. */
  *runs(): Generator<LinkRun> {
    for (const [a, flat] of this.runsFrom.entries()) {
      yield* Array.from({ length: flat.length / STRIDE }, (_, run): LinkRun => {
        const [b, atA, atB, firstState, lastState] = flat.slice(STRIDE * run, STRIDE * (run + 1));
        return { a, b, firstState, lastState, ...(atA >= 0 && { terminals: [atA, atB] }) };
      }).sort(compareRuns);
    }
  }
}

export function compareRuns(x: LinkRun, y: LinkRun): number {
  return x.a - y.a || x.b - y.b || x.firstState - y.firstState;
}

/** Joins a run that continues another to it, in place: the link was never released. */
export function joinedRuns(sorted: LinkRun[]): LinkRun[] {
  const runs: LinkRun[] = [];
  for (const run of sorted) {
    const before = runs.at(-1);
    if (before?.a === run.a && before.b === run.b && before.lastState + 1 === run.firstState) {
      before.lastState = run.lastState;
    } else runs.push(run);
  }
  return runs;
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
