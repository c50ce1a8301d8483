import { Instance } from "../../links/instance.js";
import { filterLinks, linkChanges, sortedLinks } from "../../links/link-list.js";
import { Outages } from "../../links/outages.js";
import { InputError } from "../../model/errors.js";
import type { LinkList } from "../../model/rules.js";
import { Router } from "../../routing/router.js";
import { fitsKernel } from "../../routing/satellites/any-links.js";
import { type Snapshot, snapshotOf } from "../../routing/snapshot.js";
import { planGuided } from "../../search/guided/guided.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import { plusGrid } from "../../search/methods/plus-grid.js";
import type { Wiring } from "../../search/state-range.js";
import type { Loss, Target } from "./losses.js";
import type { Survival } from "./result.js";

const gridIn = (instance: Instance, state: number): LinkList =>
  sortedLinks(plusGrid(instance.problem.constellation, instance.candidates(state)).links());

/** One state of a plan, and the grid in that state, put through losses. */
export class Trial {
  private readonly router: Router;
  private readonly wirings: Record<"plan" | "grid", Wiring>;

  constructor(
    private readonly search: Search,
    private readonly state: number,
    plan: Wiring,
  ) {
    const { problem } = search.instance;
    if (!fitsKernel(snapshotOf(problem, state), problem.rules.terminals, plan.links)) {
      throw new InputError(
        `In state ${state} a satellite holds more links than it has terminals in service. orbweave verify lists every fault.`,
      );
    }
    this.router = new Router(problem.rules.terminals, search.runner);
    this.wirings = { plan, grid: { links: gridIn(search.instance, state) } };
  }

  async unharmed(side: "plan" | "grid"): Promise<{ target: Target; survival: Survival }> {
    const { problem } = this.search.instance;
    const [snapshot, { links }] = [snapshotOf(problem, this.state), this.wirings[side]];
    const { loads } = await this.router.score(snapshot, links);
    const target = { constellation: problem.constellation, state: this.state, snapshot, links, loads };
    return { target, survival: await this.survival(snapshot, links, links) };
  }

  /** The network as the loss leaves it, and once it is repaired: the plan by the guided search, the grid by its rule. */
  async harmed(side: "plan" | "grid", { outages }: Loss): Promise<[left: Survival, repaired: Survival]> {
    const { state, search } = this;
    const { problem } = search.instance;
    const rules = { ...problem.rules, outages: [...(problem.rules.outages ?? []), ...outages] };
    const instance = new Instance({ ...problem, rules });
    const [snapshot, wiring, lost] = [snapshotOf(instance.problem, state), this.wirings[side], new Outages(outages)];
    const left = filterLinks(wiring.links, (a, b) => lost.why(a, b, state) === null);
    const searched = async (): Promise<Choice> =>
      (await planGuided({ ...search, instance, from: { state, ...wiring } }).next()).value;
    const repaired = side === "grid" ? gridIn(instance, state) : (await searched()).chosen.links;
    return [await this.survival(snapshot, left, left), await this.survival(snapshot, repaired, left)];
  }

  private async survival(snapshot: Snapshot, links: LinkList, before: LinkList): Promise<Survival> {
    const { stats } = await this.router.score(snapshot, links);
    const inService = snapshot.levels.length - (snapshot.out?.size ?? 0);
    return {
      reachable: 1 - stats.unreachablePairs / Math.max(1, (inService * (inService - 1)) / 2),
      max_load: stats.maxLoad,
      max_path_km: stats.maxPathKm,
      mean_path_km: stats.meanPathKm,
      links_added: linkChanges(before, links).added,
    };
  }
}
