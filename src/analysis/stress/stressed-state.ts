import { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import { Outages } from "../../links/outages.js";
import type { ByWiring, Metrics } from "../../metrics/measure.js";
import { measureOf } from "../../metrics/select.js";
import { largest } from "../../metrics/summarise.js";
import { InputError } from "../../model/errors.js";
import type { LinkList } from "../../model/rules.js";
import type { Survival } from "../../model/stress-result.js";
import { gridLinksIn } from "../../planning/baselines.js";
import { StateMeter } from "../../planning/measure.js";
import { chooseLinks } from "../../planning/plan-states.js";
import { networkOf, routingOrderOf } from "../../planning/route-state.js";
import { networkWhere } from "../../routing/network.js";
import { fitsKernel } from "../../routing/satellites/fast.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { FlowTotals } from "../../routing/totals.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import type { StateRange, Wiring } from "../../search/state-range.js";
import type { Loss, Unharmed } from "./losses.js";

type Side = keyof ByWiring<never>;

/** One state of a plan, and the grid in that state, put through losses. */
export class StressedState {
  constructor(
    private readonly search: Search,
    private readonly state: number,
    private readonly networks: ByWiring<Wiring>,
  ) {
    const { problem } = search.instance;
    if (!fitsKernel(snapshotOf(problem, state), problem.rules.terminals, networks.plan.links)) {
      throw new InputError(
        `In state ${state} a satellite holds more links than it has terminals in service. orbweave verify lists every fault.`,
      );
    }
  }

  unharmed(side: Side): Unharmed & { survival: Survival } {
    const { state } = this;
    const { problem } = this.search.instance;
    const network = this.networks[side];
    const measured = new StateMeter(problem, state).measureOwn(network);
    return {
      constellation: problem.constellation,
      state,
      snapshot: snapshotOf(problem, state),
      links: network.links,
      loads: measured.totals.loads,
      survival: survivalOf(measured, 0),
    };
  }

  /**
   * The network as the loss leaves it, and once it is repaired: the plan by the guided search, the grid by its rule.
   * Link weights stay as they were until the repair, which tunes them again.
   */
  async harmed(side: Side, { outages }: Loss): Promise<{ left: Survival; repaired: Survival }> {
    const { state, search } = this;
    const { rules } = search.instance.problem;
    const problem = {
      ...search.instance.problem,
      rules: { ...rules, outages: [...(rules.outages ?? []), ...outages] },
    };
    const instance = new Instance(problem);
    const lost = new Outages(outages);
    const left = networkWhere(this.networks[side], (a, b) => lost.why(a, b, state) === null);
    const links = side === "grid" ? gridLinksIn(instance, state) : await this.repairedLinks(instance);
    const repaired = networkOf(problem, links, { ...routingOrderOf(problem, search.options, state), before: left });
    const meter = new StateMeter(problem, state);
    return {
      left: survivalOf(meter.measureOwn(left), 0),
      repaired: survivalOf(meter.measureOwn(repaired), linkChanges(left.links, links).added),
    };
  }

  private async repairedLinks(instance: Instance): Promise<LinkList> {
    const { state } = this;
    const range: StateRange = {
      first: state,
      end: state + 1,
      before: { ...this.networks.plan, given: "before-failure" },
    };
    const { chosen }: Choice = (await chooseLinks({ ...this.search, instance, range }).next()).value;
    return chosen.links;
  }
}

function survivalOf({ metrics, totals }: { metrics: Metrics; totals: FlowTotals }, newLinks: number): Survival {
  const charted = Object.entries(metrics).filter(([key]) => measureOf(key).chart);
  return {
    reachable: 1 - totals.unreachableShare,
    max_load: largest(totals.loads),
    max_path_km: totals.pathKm?.worst ?? 0,
    mean_path_km: totals.pathKm?.mean ?? 0,
    links_added: newLinks,
    ...Object.fromEntries(charted),
  };
}
