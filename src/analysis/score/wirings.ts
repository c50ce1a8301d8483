import { Instance } from "../../links/instance.js";
import { runsByState } from "../../links/link-runs.js";
import type { LinkList } from "../../model/rules.js";
import type { Plan } from "../../planning/plan.js";
import { usableRuns } from "../../planning/rules/row-faults.js";
import { plusGrid } from "../../search/methods/plus-grid.js";

export const WIRINGS = ["plan", "grid"] as const;

/** Something known of the stored plan, and of the grid beside it. */
export type Beside<T> = Record<(typeof WIRINGS)[number], T>;

export interface StateChoice {
  /** Only states 0, every, 2 × every, … are looked at. */
  every?: number;
  onProgress?: (fractionDone: number) => void;
}

export function beside<T>(of: (wiring: keyof Beside<T>) => T): Beside<T> {
  return { plan: of("plan"), grid: of("grid") };
}

/** The links that the `grid` method gives in a state. */
export function gridLinks(instance: Instance, state: number): LinkList {
  return plusGrid(instance.problem.constellation, instance.candidates(state)).links();
}

/** The stored links of each chosen state, and the grid's. */
export function* wiringsByState(
  plan: Plan,
  { every = 1, onProgress }: StateChoice,
): Generator<Beside<LinkList> & { state: number }> {
  const { states } = plan.problem.span;
  const instance = new Instance(plan.problem);
  let state = 0;
  for (const up of runsByState(usableRuns(plan), states)) {
    if (state % every === 0) {
      yield { state, plan: Int32Array.from(up.flatMap(({ a, b }) => [a, b])), grid: gridLinks(instance, state) };
      onProgress?.((state / every + 1) / Math.ceil(states / every));
    }
    state++;
  }
}

/** Applies a measure to both. */
export function measureStates<T>(
  plan: Plan,
  choice: StateChoice,
  measureIn: (state: number) => (links: LinkList) => T,
): (Beside<T> & { state: number })[] {
  return Array.from(wiringsByState(plan, choice), ({ state, ...links }) => {
    const measure = measureIn(state);
    return { state, ...beside((wiring) => measure(links[wiring])) };
  });
}
