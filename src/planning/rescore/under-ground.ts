import type { GroundDemand } from "../../demand/ground/sites.js";
import type { LinkList } from "../../links/rules.js";
import { multipathThroughput } from "../../routing/ground/multipath.js";
import { scoreGroundPlain } from "../../routing/ground/plain.js";
import { type GroundScene, groundSceneOf } from "../../routing/ground/scene.js";
import type { Spread } from "../../routing/ground/spread.js";
import { sceneOf } from "../../routing/scene.js";
import type { Plan } from "../plan.js";
import { type Column, type Rescored, type Scores, summarised } from "./scores.js";
import { type Beside, beside, measureStates, type StateChoice } from "./wirings.js";

/** Sites, by name, that lacked service in these states. */
export interface Gap {
  sites: string[];
  states: number[];
}

export interface GroundRescored extends Rescored {
  /** Single sites that have demand and no satellite in view, whatever the links. */
  uncovered: Gap[];
  /** Pairs that have demand and satellites in view, but no path between those. */
  unjoined: Beside<Gap[]>;
}

const spreadColumns = (name: string, label: string): Column[] => [
  { name: `mean_${name}`, label: `${label}, mean` },
  { name: `p95_${name}`, label: `${label}, 95th percentile` },
  { name: `max_${name}`, label: `${label}, worst`, overStates: "worst" },
];
const spreadScores = (name: string, spread: Spread | null): Scores => ({
  [`mean_${name}`]: spread?.mean ?? null,
  [`p95_${name}`]: spread?.p95 ?? null,
  [`max_${name}`]: spread?.worst ?? null,
});

const COLUMNS: Column[] = [
  ...spreadColumns("delay_ms", "Delay in ms"),
  ...spreadColumns("stretch", "Stretch"),
  ...spreadColumns("hops", "Hops"),
  { name: "unserved_share", label: "Share of demand not served" },
  { name: "unserved_pairs", label: "Pairs not served, worst", overStates: "worst" },
  { name: "throughput", label: "Throughput, shortest paths" },
];
const MULTIPATH_COLUMNS: Column[] = [
  { name: "multipath_at_least", label: "Throughput, multipath, at least" },
  { name: "multipath_at_most", label: "Throughput, multipath, at most" },
];

function measure(scene: GroundScene, links: LinkList, multipathError: number | undefined) {
  const { figures, unserved } = scoreGroundPlain(scene, links);
  const scores: Scores = {
    ...spreadScores("delay_ms", figures.delayMs),
    ...spreadScores("stretch", figures.stretch),
    ...spreadScores("hops", figures.hops),
    unserved_share: figures.unservedShare,
    unserved_pairs: unserved.length,
    throughput: figures.throughput,
  };
  if (multipathError !== undefined) {
    const range = multipathThroughput(scene, links, multipathError);
    // Shortest paths are a routing too, and may be the better one that was found.
    scores.multipath_at_least = range && Math.max(range.atLeast, figures.throughput ?? 0);
    scores.multipath_at_most = range && Math.max(range.atMost, figures.throughput ?? 0);
  }
  const blind = (site: number) => scene.groundLinks[site].length === 0;
  const uncovered = [...new Set(unserved.flat().filter(blind))].map((site) => [site]);
  return { scores, uncovered, unjoined: unserved.filter((pair) => !pair.some(blind)) };
}

/** Scores a stored plan under ground demand; with `multipathError`, a fraction, under the best routing too. */
export function scoreUnderGround(
  plan: Plan,
  demand: GroundDemand,
  options: StateChoice & { multipathError?: number } = {},
): GroundRescored {
  const { multipathError } = options;
  const measured = measureStates(plan, options, (state) => {
    const scene = groundSceneOf(sceneOf(plan.problem, state), demand);
    return (links) => measure(scene, links, multipathError);
  });
  const gaps = (wiring: keyof Beside<unknown>, kind: "uncovered" | "unjoined"): Gap[] => {
    const bySites = new Map<string, Gap>();
    for (const each of measured) {
      for (const sites of each[wiring][kind]) {
        const gap = bySites.get(`${sites}`) ?? { sites: sites.map((site) => demand.sites[site].name), states: [] };
        gap.states.push(each.state);
        bySites.set(`${sites}`, gap);
      }
    }
    return [...bySites.values()];
  };
  const states = measured.map((each) => ({ state: each.state, ...beside((wiring) => each[wiring].scores) }));
  return {
    ...summarised(multipathError === undefined ? COLUMNS : [...COLUMNS, ...MULTIPATH_COLUMNS], states),
    uncovered: gaps("plan", "uncovered"),
    unjoined: beside((wiring) => gaps(wiring, "unjoined")),
  };
}
