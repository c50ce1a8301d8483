import type { LinkList } from "../links/rules.js";
import { namesTerminals } from "../links/terminals/held.js";
import { scoreAny } from "../routing/any-links.js";
import { sceneOf } from "../routing/scene.js";
import type { Wiring } from "../search/stretch.js";
import { changeCost } from "./change-cost.js";
import type { PlanRecord } from "./compare-record.js";
import { heldIn } from "./link-runs.js";
import { networkFaults } from "./network-faults.js";
import { outcomeOf, type Planning } from "./plan-states.js";
import type { PlannedState } from "./planned-state.js";

/** What a stored plan holds in a state. */
export function wiringIn({ runs, problem }: PlanRecord, state: number): Wiring {
  const up = runs.filter(({ firstState, lastState }) => firstState <= state && state <= lastState);
  const links = Int32Array.from(up.flatMap(({ a, b }) => [a, b]));
  return namesTerminals(problem.rules) ? { links, terminals: heldIn(up).terminals } : { links };
}

/** The first states of a stored plan as they stand. Only columns that a person has deleted are worked out again. */
export async function* pastStates(
  { setting, runner }: Planning,
  record: PlanRecord,
  count: number,
): AsyncGenerator<PlannedState> {
  const { problem } = setting;
  const measure = (state: number) => runner.yardsticks({ kind: "yardsticks", state });
  let before: LinkList | undefined;
  for (const [state, stored] of record.states.slice(0, count).entries()) {
    const { links, terminals } = wiringIn(record, state);
    const score = (some: LinkList) => scoreAny(sceneOf(problem, state), problem.rules.terminals, some);
    yield {
      ...stored,
      links,
      terminals,
      figures: { ...stored.figures, maxLinkKm: stored.figures.maxLinkKm ?? score(links).maxLinkKm },
      change: stored.change ?? changeCost(problem.rules.setupS, before, links, score),
      front: record.fronts[state],
      bounds: stored.bounds ?? (await measure(state)).bounds,
      grid: stored.grid ?? outcomeOf((await measure(state)).grid, (await measure(Math.max(0, state - 1))).grid),
      whySplit: networkFaults(setting, state, links, before).at(0),
    };
    before = links;
  }
}
