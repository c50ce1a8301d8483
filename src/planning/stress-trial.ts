import { InputError } from "../errors.js";
import { filterLinks, linkChanges, sortedLinks } from "../links/link-list.js";
import { Outages } from "../links/outages.js";
import type { LinkList } from "../links/rules.js";
import { fitsKernel } from "../routing/any-links.js";
import { Router } from "../routing/router.js";
import { type Scene, sceneOf } from "../routing/scene.js";
import { wireGrid } from "../search/grid.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice } from "../search/member.js";
import type { Search } from "../search/method.js";
import { Setting } from "../search/setting.js";
import type { Wiring } from "../search/stretch.js";
import type { Loss, Target } from "./stress-losses.js";
import type { Survival } from "./stress-result.js";

const gridIn = (setting: Setting, state: number): LinkList =>
  sortedLinks(wireGrid(setting.problem.constellation, setting.candidates(state)).links());

/** One state of a plan, and the grid in that state, put through losses. */
export class Trial {
  private readonly router: Router;
  private readonly wirings: Record<"plan" | "grid", Wiring>;

  constructor(
    private readonly search: Search,
    private readonly state: number,
    plan: Wiring,
  ) {
    const { problem } = search.setting;
    if (!fitsKernel(sceneOf(problem, state), problem.rules.terminals, plan.links)) {
      throw new InputError(
        `In state ${state} a satellite holds more links than it has terminals in service. orbweave verify lists every fault.`,
      );
    }
    this.router = new Router(problem.rules.terminals, search.runner);
    this.wirings = { plan, grid: { links: gridIn(search.setting, state) } };
  }

  async unharmed(side: "plan" | "grid"): Promise<{ target: Target; survival: Survival }> {
    const { problem } = this.search.setting;
    const [scene, { links }] = [sceneOf(problem, this.state), this.wirings[side]];
    const { loads } = await this.router.score(scene, links);
    const target = { constellation: problem.constellation, state: this.state, scene, links, loads };
    return { target, survival: await this.survival(scene, links, links) };
  }

  /** The network as the loss leaves it, and once it is repaired: the plan by the guided search, the grid by its rule. */
  async harmed(side: "plan" | "grid", { outages }: Loss): Promise<[left: Survival, repaired: Survival]> {
    const { state, search } = this;
    const { problem } = search.setting;
    const rules = { ...problem.rules, outages: [...(problem.rules.outages ?? []), ...outages] };
    const setting = new Setting({ ...problem, rules });
    const [scene, wiring, lost] = [sceneOf(setting.problem, state), this.wirings[side], new Outages(outages)];
    const left = filterLinks(wiring.links, (a, b) => lost.why(a, b, state) === null);
    const searched = async (): Promise<Choice> =>
      (await planGuided({ ...search, setting, from: { state, ...wiring } }).next()).value;
    const repaired = side === "grid" ? gridIn(setting, state) : (await searched()).chosen.links;
    return [await this.survival(scene, left, left), await this.survival(scene, repaired, left)];
  }

  private async survival(scene: Scene, links: LinkList, before: LinkList): Promise<Survival> {
    const { figures } = await this.router.score(scene, links);
    const inService = scene.levels.length - (scene.out?.size ?? 0);
    return {
      reachable: 1 - figures.unreachablePairs / Math.max(1, (inService * (inService - 1)) / 2),
      max_load: figures.maxLoad,
      max_path_km: figures.maxPathKm,
      mean_path_km: figures.meanPathKm,
      links_added: linkChanges(before, links).added,
    };
  }
}
