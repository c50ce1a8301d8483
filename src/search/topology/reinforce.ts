import { Components } from "../../links/components.js";
import type { Random } from "../../model/random.js";
import { bestLinkOut, forceLink } from "./connect.js";
import { linkOnce } from "./fill.js";
import type { Topology } from "./topology.js";

/** Satellites that need one more link to the rest. */
export interface WeakCut {
  side(): number[];
  /** Whether this link out of the side would help. */
  helps(a: number, b: number): boolean;
}

/** Tries in a row that may mend no weak cut. */
const MAX_IDLE_TRIES = 150;

/**
 * Mends the weak cuts that `cutsOf` finds in a topology, a link at a time, giving up other links where it must.
 * A step that makes as many as it mends is followed up, but the topology is left at the first best that was met.
 * Returns whether it changed.
 */
export function reinforce(topology: Topology, cutsOf: (topology: Topology) => WeakCut[], random: Random): boolean {
  const assess = () => ({
    chosen: topology.chosenLinks(),
    parts: new Components(topology.satellites, topology.links()).count,
    cuts: cutsOf(topology),
  });
  const first = assess();
  const worse = (x: typeof first, y: typeof first): boolean => (x.parts - y.parts || x.cuts.length - y.cuts.length) > 0;
  let best = first;
  let current = first;
  for (let idle = 0; current.cuts.length > 0 && idle < MAX_IDLE_TRIES; idle++) {
    const { side, helps } = random.pick(current.cuts);
    const members = random.shuffle(side());
    const inside = new Set(members);
    const leadsOut = (a: number, b: number): boolean => !inside.has(b) && !topology.has(a, b) && helps(a, b);
    // The link that displaces fewest is tried first, but it may be the wrong one every time.
    const open = (a: number, b: number): boolean => (idle % 2 === 0 || random.chance(0.3)) && leadsOut(a, b);
    const link = bestLinkOut(topology, members, open, () => random.fraction());
    if (!link) continue;
    for (const displaced of forceLink(topology, link, random)) linkOnce(topology, displaced, random);
    const next = assess();
    if (worse(next, current)) topology.reset(current.chosen);
    else current = next;
    if (worse(best, current)) {
      best = current;
      idle = -1;
    }
  }
  topology.reset(best.chosen);
  return best !== first;
}
