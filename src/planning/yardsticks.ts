import { sceneOf } from "../routing/scene.js";
import { wireGrid } from "../search/grid.js";
import { type Member, StateScorer } from "../search/member.js";
import type { Setting } from "../search/setting.js";
import { lowerBounds, type Together } from "./bounds.js";
import type { LowerBounds } from "./planned-state.js";

export interface YardstickJob {
  kind: "yardsticks";
  state: number;
}

/** What a state's choice is set beside. */
export interface Yardsticks {
  grid: Member;
  bounds: LowerBounds;
}

export function measureYardsticks(setting: Setting, { state }: YardstickJob): Yardsticks {
  const { constellation, rules } = setting.problem;
  const candidates = setting.candidates(state);
  const scene = sceneOf(setting.problem, state);
  const shellOf = constellation.satellites.map(({ place }) => place?.shell ?? Number.NaN);
  const joined: Together = rules.betweenShells ? () => true : (a, b) => shellOf[a] === shellOf[b];
  const { out } = candidates;
  const together: Together = out.size === 0 ? joined : (a, b) => !out.has(a) && !out.has(b) && joined(a, b);
  return {
    grid: new StateScorer(candidates, scene).member(wireGrid(constellation, candidates).chosenLinks()),
    bounds: lowerBounds(scene, candidates, together),
  };
}
