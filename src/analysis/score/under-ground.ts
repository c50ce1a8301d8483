import type { SiteDemand } from "../../model/demand.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import type { Plan } from "../../planning/plan.js";
import { multipathThroughput } from "../../routing/multipath/multipath.js";
import { scoreSites } from "../../routing/sites/fast.js";
import { type SiteSnapshot, siteSnapshotOf } from "../../routing/sites/snapshot.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { GROUND_COLUMNS, groundScoresOf, throughputUnit } from "./ground-scores.js";
import type { Gap, GroundSummary } from "./ground-summary.js";
import { type Column, type Rescored, type Scores, summarised } from "./scores.js";
import { type Beside, beside, type StateChoice, wiringsByState } from "./wirings.js";

export type GroundRescored = Rescored & Omit<GroundSummary, "plan" | "grid">;

const MULTIPATH_COLUMNS: Column[] = [
  { name: "multipath_at_least", label: "Throughput, multipath, at least" },
  { name: "multipath_at_most", label: "Throughput, multipath, at most" },
];

function multipathScores(snapshot: SiteSnapshot, links: LinkList, error: number, shortest: number): Scores {
  const range = multipathThroughput(snapshot, links, error);
  // Shortest paths are a routing too, and may be the better one that was found.
  return {
    multipath_at_least: range && Math.max(range.atLeast, shortest),
    multipath_at_most: range && Math.max(range.atMost, shortest),
  };
}

/** Scores state after state under ground demand; with `multipathError`, a fraction, under the best routing too. */
export class GroundTally {
  private readonly states: Rescored["states"] = [];
  private readonly uncovered = new Map<string, Gap>();
  private readonly unjoined = beside(() => new Map<string, Gap>());

  constructor(
    private readonly problem: Problem,
    private readonly demand: SiteDemand,
    private readonly multipathError?: number,
  ) {}

  add(state: number, links: Beside<LinkList>): void {
    const snapshot = siteSnapshotOf(snapshotOf(this.problem, state), this.demand);
    const blind = (site: number) => snapshot.groundLinks[site].length === 0;
    const scores = beside((wiring) => {
      const score = scoreSites(snapshot, links[wiring]);
      for (const pair of score.unserved) {
        for (const site of pair) if (blind(site)) this.note(this.uncovered, [site], state);
        if (!pair.some(blind)) this.note(this.unjoined[wiring], pair, state);
      }
      const { multipathError: error } = this;
      const shortest = score.stats.throughput ?? 0;
      return { ...groundScoresOf(score), ...(error && multipathScores(snapshot, links[wiring], error, shortest)) };
    });
    this.states.push({ state, ...scores });
  }

  result(): GroundRescored {
    return {
      ...summarised(this.multipathError ? [...GROUND_COLUMNS, ...MULTIPATH_COLUMNS] : GROUND_COLUMNS, this.states),
      throughputUnit: throughputUnit(this.problem.rules),
      uncovered: [...this.uncovered.values()],
      unjoined: beside((wiring) => [...this.unjoined[wiring].values()]),
    };
  }

  private note(gaps: Map<string, Gap>, sites: number[], state: number): void {
    const gap = gaps.get(`${sites}`) ?? { sites: sites.map((site) => this.demand.sites[site].name), states: [] };
    if (gap.states.at(-1) !== state) gap.states.push(state);
    gaps.set(`${sites}`, gap);
  }
}

export function scoreUnderGround(
  plan: Plan,
  demand: SiteDemand,
  options: StateChoice & { multipathError?: number } = {},
): GroundRescored {
  const tally = new GroundTally(plan.problem, demand, options.multipathError);
  for (const { state, ...links } of wiringsByState(plan, options)) tally.add(state, links);
  return tally.result();
}
