import { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import { Outages } from "../../links/outages.js";
import type { ByWiring } from "../../metrics/measure.js";
import { measureOf } from "../../metrics/select.js";
import { largest } from "../../metrics/summarise.js";
import { InputError } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import type { Survival } from "../../model/stress-result.js";
import { gridLinksIn } from "../../planning/baselines.js";
import { StateMeter } from "../../planning/measure.js";
import { networkOf, routingOrderOf } from "../../planning/route-state.js";
import { type Network, networkWhere } from "../../routing/network.js";
import { fitsKernel } from "../../routing/satellites/fast.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { planGuided } from "../../search/guided/guided.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import type { Wiring } from "../../search/state-range.js";
import type { Loss, Target } from "./losses.js";

/** One state of a plan, and the grid in that state, put through losses. */
export class Trial {
  constructor(
    private readonly search: Search,
    private readonly state: number,
    private readonly networks: ByWiring<Network & Wiring>,
  ) {
    const { problem } = search.instance;
    if (!fitsKernel(snapshotOf(problem, state), problem.rules.terminals, networks.plan.links)) {
      throw new InputError(
        `In state ${state} a satellite holds more links than it has terminals in service. orbweave verify lists every fault.`,
      );
    }
  }

  unharmed(side: "plan" | "grid"): { target: Target; survival: Survival } {
    const { problem } = this.search.instance;
    const snapshot = snapshotOf(problem, this.state);
    const network = this.networks[side];
    const { loads } = new StateMeter(problem, this.state).measureOwn(network).totals;
    const target = { constellation: problem.constellation, state: this.state, snapshot, links: network.links, loads };
    return { target, survival: this.survival(problem, network, network) };
  }

  /** The network as the loss leaves it, and once it is repaired: the plan by the guided search, the grid by its rule.
   * Link weights stay as they were until the repair, which tunes them again. */
  async harmed(side: "plan" | "grid", { outages }: Loss): Promise<[left: Survival, repaired: Survival]> {
    const { state, search } = this;
    const { problem } = search.instance;
    const rules = { ...problem.rules, outages: [...(problem.rules.outages ?? []), ...outages] };
    const instance = new Instance({ ...problem, rules });

    const whole = this.networks[side];
    const lost = new Outages(outages);
    const left = networkWhere(whole, (a, b) => lost.why(a, b, state) === null);
    const searched = async (): Promise<LinkList> => {
      const { chosen }: Choice = (await planGuided({ ...search, instance, from: { state, ...whole } }).next()).value;
      return chosen.links;
    };
    const links = side === "grid" ? gridLinksIn(instance, state) : await searched();
    const repaired = networkOf(instance.problem, links, { ...routingOrderOf(search.options, state), before: left });
    return [this.survival(instance.problem, left, left), this.survival(instance.problem, repaired, left)];
  }

  private survival(problem: Problem, network: Network, before: Network): Survival {
    const { metrics, totals } = new StateMeter(problem, this.state).measureOwn(network);
    const charted = Object.entries(metrics).filter(([key]) => measureOf(key).chart);
    return {
      reachable: 1 - totals.unreachableShare,
      max_load: largest(totals.loads),
      max_path_km: totals.pathKm?.worst ?? 0,
      mean_path_km: totals.pathKm?.mean ?? 0,
      links_added: linkChanges(before.links, network.links).added,
      ...Object.fromEntries(charted),
    };
  }
}
