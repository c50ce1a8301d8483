import { randomStatesOf } from "../../metrics/baselines.js";
import { bySeries } from "../../metrics/measure.js";
import { seriesOf } from "../../metrics/select.js";
import type { Network } from "../../routing/network.js";
import { groupsOf } from "../../traffic/kinds.js";
import { measureState } from "../baselines.js";
import { StateMeter } from "../measure.js";
import { networkIn, type PlanRecord } from "../plan-record.js";
import type { Planning } from "../plan-states.js";
import type { PlannedState } from "../planned-state.js";
import { sampledStates } from "../random-sample.js";
import { routingOrderOf } from "../route-state.js";
import { networkFaults } from "../rules/network-faults.js";
import { storedGrid } from "../stored-networks.js";

/** The first states of a stored plan as they stand. A state is measured again only for what its folder does not hold. */
export async function* pastStates(
  { instance, options, runner }: Planning,
  record: PlanRecord,
  count: number,
): AsyncGenerator<PlannedState> {
  const { problem } = instance;
  const measures = groupsOf(problem, options.routing).flatMap((group) => group.measures);
  // A folder with a sample of its own keeps it.
  const toSample = randomStatesOf(record.states).length > 0 ? [] : sampledStates(problem, options.routing);
  let before: Network | undefined;

  async function remeasured(state: number, network: Network): Promise<Pick<PlannedState, "metrics" | "unserved">> {
    const both = before && { plan: before, grid: storedGrid(record, instance, state - 1) };
    const grid = storedGrid(record, instance, state);
    const baselines = await runner.baselines({
      kind: "baselines",
      ...routingOrderOf(problem, record.options, state),
      before: both?.grid,
      grid,
      randomSeed: toSample.includes(state) ? options.seed : undefined,
    });
    const { metrics, unserved } = measureState(new StateMeter(problem, state), network, baselines, both);
    return { metrics: bySeries((series) => ({ ...metrics[series], ...record.states[state][series] })), unserved };
  }

  for (const [state, metrics] of record.states.slice(0, count).entries()) {
    const network = networkIn(record, state);
    const isWhole =
      !toSample.includes(state) &&
      measures.every((measure) => seriesOf(measure).every((one) => one === "random" || measure.key in metrics[one]));
    yield {
      state,
      ...network,
      ...(record.weights && { tunedGrid: storedGrid(record, instance, state) }),
      ...(isWhole ? { metrics } : await remeasured(state, network)),
      front: record.fronts[state],
      whySplit: networkFaults(instance, { state, isStatic: options.static }, network.links, before?.links).at(0),
    };
    before = network;
  }
}
