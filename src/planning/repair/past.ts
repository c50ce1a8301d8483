import { bySeries } from "../../metrics/measure.js";
import { groupsOf, seriesOf } from "../../metrics/select.js";
import type { Network } from "../../routing/routing.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { Baselines } from "../measure.js";
import { measureState } from "../measure.js";
import type { PlanRecord } from "../plan-record.js";
import { networkIn } from "../plan-record.js";
import type { Planning } from "../plan-states.js";
import type { PlannedState } from "../planned-state.js";
import { networkFaults } from "../rules/network-faults.js";

/** The first states of a stored plan as they stand. A state is measured again only for what its folder does not hold. */
export async function* pastStates(
  { instance, options, runner }: Planning,
  record: PlanRecord,
  count: number,
): AsyncGenerator<PlannedState> {
  const { problem } = instance;
  const measures = groupsOf(problem).flatMap((group) => group.measures);
  const baselinesIn = (state: number): Promise<Baselines> => runner.baselines({ kind: "baselines", state });
  let before: Network | undefined;
  let latest: { state: number; grid: Network } | undefined;

  async function remeasured(state: number, network: Network): Promise<Pick<PlannedState, "metrics" | "unserved">> {
    const both = before && {
      plan: before,
      grid: (latest?.state === state - 1 ? latest : await baselinesIn(state - 1)).grid,
    };
    const baselines = await baselinesIn(state);
    latest = { state, grid: baselines.grid };
    const { metrics, unserved } = measureState(problem, snapshotOf(problem, state), network, baselines, both);
    return { metrics: bySeries((series) => ({ ...metrics[series], ...record.states[state][series] })), unserved };
  }

  for (const [state, metrics] of record.states.slice(0, count).entries()) {
    const network = networkIn(record, state);
    const isWhole = measures.every((measure) => seriesOf(measure).every((series) => measure.key in metrics[series]));
    yield {
      state,
      ...network,
      ...(isWhole ? { metrics } : await remeasured(state, network)),
      front: record.fronts[state],
      whySplit: networkFaults(instance, { state, isStatic: options.static }, network.links, before?.links).at(0),
    };
    before = network;
  }
}
