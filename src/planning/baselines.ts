import type { Instance } from "../links/instance.js";
import { snapshotOf } from "../routing/snapshot.js";
import { type Member, StateScorer } from "../search/member.js";
import { plusGrid } from "../search/methods/plus-grid.js";
import { lowerBounds, type Together } from "../traffic/satellites/bounds.js";
import type { LowerBounds } from "./planned-state.js";

export interface BaselineJob {
  kind: "baselines";
  state: number;
}

/** What a state's choice is set beside. */
export interface Baselines {
  grid: Member;
  bounds: LowerBounds;
}

export function measureBaselines(instance: Instance, { state }: BaselineJob): Baselines {
  const { constellation, rules } = instance.problem;
  const candidates = instance.candidates(state);
  const snapshot = snapshotOf(instance.problem, state);
  const shellOf = constellation.satellites.map(({ place }) => place?.shell ?? Number.NaN);
  const joined: Together = rules.betweenShells ? () => true : (a, b) => shellOf[a] === shellOf[b];
  const { out } = candidates;
  const together: Together = out.size === 0 ? joined : (a, b) => !out.has(a) && !out.has(b) && joined(a, b);
  return {
    grid: new StateScorer(candidates, snapshot).member(plusGrid(constellation, candidates).chosenLinks()),
    bounds: lowerBounds(snapshot, candidates, together),
  };
}
