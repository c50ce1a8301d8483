import { assignmentIn } from "../../links/link-runs.js";
import { namesTerminals } from "../../links/terminals/assignment.js";
import type { LinkList } from "../../model/rules.js";
import { scoreAny } from "../../routing/satellites/any-links.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { Wiring } from "../../search/state-range.js";
import { acquisitionCost } from "../change-cost.js";
import type { PlanRecord } from "../plan-record.js";
import { outcomeOf, type Planning } from "../plan-states.js";
import type { PlannedState } from "../planned-state.js";
import { networkFaults } from "../rules/network-faults.js";

/** What a stored plan holds in a state. */
export function wiringIn({ runs, problem }: PlanRecord, state: number): Wiring {
  const up = runs.filter(({ firstState, lastState }) => firstState <= state && state <= lastState);
  const links = Int32Array.from(up.flatMap(({ a, b }) => [a, b]));
  return namesTerminals(problem.rules) ? { links, terminals: assignmentIn(up).terminals } : { links };
}

/** The first states of a stored plan as they stand. Only columns that a person has deleted are worked out again. */
export async function* pastStates(
  { instance, options, runner }: Planning,
  record: PlanRecord,
  count: number,
): AsyncGenerator<PlannedState> {
  const { problem } = instance;
  const measure = (state: number) => runner.baselines({ kind: "baselines", state });
  let before: LinkList | undefined;
  for (const [state, stored] of record.states.slice(0, count).entries()) {
    const { links, terminals } = wiringIn(record, state);
    const score = (some: LinkList) => scoreAny(snapshotOf(problem, state), problem.rules.terminals, some);
    yield {
      ...stored,
      links,
      terminals,
      stats: { ...stored.stats, maxLinkKm: stored.stats.maxLinkKm ?? score(links).maxLinkKm },
      change: stored.change ?? acquisitionCost(problem.rules.setupS, before, links, score),
      front: record.fronts[state],
      bounds: stored.bounds ?? (await measure(state)).bounds,
      grid: stored.grid ?? outcomeOf((await measure(state)).grid, (await measure(Math.max(0, state - 1))).grid),
      whySplit: networkFaults(instance, { state, isStatic: options.static }, links, before).at(0),
    };
    before = links;
  }
}
