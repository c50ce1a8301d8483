import type { LinkList } from "../../links/rules.js";
import { wireGrid } from "../../search/grid.js";
import { Setting } from "../../search/setting.js";
import { runsByState } from "../link-runs.js";
import type { Plan } from "../plan.js";
import { usableRuns } from "../verify-rows.js";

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

/** Applies a measure to the stored links of each chosen state, and to those that the `grid` method gives there. */
export function measureStates<T>(
  plan: Plan,
  { every = 1, onProgress }: StateChoice,
  measureIn: (state: number) => (links: LinkList) => T,
): (Beside<T> & { state: number })[] {
  const { constellation, span } = plan.problem;
  const setting = new Setting(plan.problem);
  const measured: (Beside<T> & { state: number })[] = [];
  let state = 0;
  for (const up of runsByState(usableRuns(plan), span.states)) {
    if (state % every === 0) {
      const measure = measureIn(state);
      const grid = wireGrid(constellation, setting.candidates(state)).links();
      measured.push({ state, plan: measure(Int32Array.from(up.flatMap(({ a, b }) => [a, b]))), grid: measure(grid) });
      onProgress?.(measured.length / Math.ceil(span.states / every));
    }
    state++;
  }
  return measured;
}
