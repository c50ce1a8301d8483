import type { Random } from "../../model/random.js";
import type { Topology } from "./topology.js";

/** How much a planner wants a link; higher is better. */
export interface LinkPrior {
  (a: number, b: number): number;
  /** The satellites to draw a partner from, if not all within reach. */
  near?(satellite: number): Uint16Array;
}

/** Gives a satellite one more link: of up to `draws` random ones that fit, the one with the highest prior. */
export function linkOnce(topology: Topology, satellite: number, random: Random, prior?: LinkPrior, draws = 1): boolean {
  if (topology.spareTerminals(satellite) === 0) return false;
  const { candidates } = topology;
  const open: number[] = [];
  const near = prior?.near?.(satellite) ?? candidates.near(satellite);
  for (const other of near) if (topology.mayFit(satellite, other)) open.push(other);
  let best = -1;
  let bestPrior = -Infinity;
  for (let drawn = 0; drawn < draws && open.length > 0; ) {
    const at = random.below(open.length);
    const other = open[at];
    open[at] = open[open.length - 1];
    open.pop();
    if (!candidates.allows(satellite, other) || !topology.fits(satellite, other)) continue;
    drawn++;
    const priorValue = prior?.(satellite, other) ?? 0;
    if (priorValue > bestPrior) {
      best = other;
      bestPrior = priorValue;
    }
  }
  return best >= 0 && topology.add(satellite, best);
}

/** Adds random links until no two spare terminals can be joined. Satellites take turns, one link each. */
export function fill(topology: Topology, random: Random, prior?: LinkPrior, draws = 1): void {
  let waiting = random.shuffle([...Array(topology.satellites).keys()]);
  while (waiting.length > 0)
    waiting = waiting.filter((satellite) => linkOnce(topology, satellite, random, prior, draws));
}
