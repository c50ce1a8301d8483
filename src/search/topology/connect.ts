import { Components } from "../../links/components.js";
import type { Random } from "../../model/random.js";
import type { LinkPrior } from "./fill.js";
import type { Topology } from "./topology.js";

/** Bounds the search in a large part; the next round looks at other members. */
const MAX_MEMBERS_TRIED = 64;
/** Rounds in a row that may end with no fewer parts. With two terminals the network is one chain, found by trial. */
const MAX_IDLE_ROUNDS = 200;

function reaches(topology: Topology, from: number, to: number): boolean {
  const seen = new Set([from]);
  for (const satellite of seen) {
    for (let nth = 0; nth < topology.degree(satellite); nth++) seen.add(topology.neighbour(satellite, nth));
    if (seen.has(to)) return true;
  }
  return false;
}

/** Frees a terminal for a link, by dropping one that has a path round it where there is one. Returns who lost a link. */
function freeTerminal(topology: Topology, satellite: number, other: number, random: Random): number[] {
  if (topology.hasRoom(satellite, other)) return [];
  const neighbours = random.shuffle(topology.blockers(satellite, other));
  for (const neighbour of neighbours) {
    topology.remove(satellite, neighbour);
    if (neighbour === neighbours.at(-1) || reaches(topology, satellite, neighbour)) return [neighbour];
    topology.add(satellite, neighbour);
  }
  return [];
}

/** Adds a link that `bestLinkOut` found. Returns the satellites that lost a link to make room for it. */
export function forceLink(topology: Topology, [a, b]: [number, number], random: Random): number[] {
  const displaced = [...freeTerminal(topology, a, b, random), ...freeTerminal(topology, b, a, random)];
  topology.add(a, b);
  return displaced;
}

/** Of the `open` links from some members, the one that displaces fewest others, and of those the one with the highest prior. */
export function bestLinkOut(
  topology: Topology,
  members: number[],
  open: (a: number, b: number) => boolean,
  prior: LinkPrior,
): [number, number] | null {
  const displaced = (satellite: number, other: number): number =>
    topology.hasRoom(satellite, other) ? 0 : topology.blockers(satellite, other).length > 0 ? 1 : Infinity;
  let best: [number, number] | null = null;
  let fewest = 2;
  let bestPrior = -Infinity;
  let tried = 0;
  for (const a of members.toSorted((x, y) => topology.degree(x) - topology.degree(y))) {
    if (best && ++tried > MAX_MEMBERS_TRIED) break;
    for (const b of topology.candidates.near(a)) {
      if (!open(a, b)) continue;
      const cost = displaced(a, b) + displaced(b, a);
      if (cost > fewest || !topology.candidates.allows(a, b)) continue;
      const priorValue = prior(a, b);
      if (cost < fewest || priorValue > bestPrior) {
        best = [a, b];
        fewest = cost;
        bestPrior = priorValue;
      }
    }
  }
  return best;
}

/** Joins the parts of a topology as far as its candidates allow, giving up other links where it must. */
export function connect(topology: Topology, random: Random, prior?: LinkPrior): void {
  const byLot: LinkPrior = () => random.fraction();
  const { out } = topology.candidates;
  let best = { parts: Infinity, links: [] as number[] };
  for (let idle = 0; ; idle++) {
    const parts = new Components(topology.satellites, topology.links());
    if (parts.count - out.size <= 1) return;
    if (parts.count < best.parts) {
      best = { parts: parts.count, links: topology.chosenLinks() };
      idle = 0;
    }
    if (idle > MAX_IDLE_ROUNDS) break;
    const apart = (a: number, b: number): boolean => parts.of(a) !== parts.of(b);
    let joined = false;
    const inService = parts.members().filter(([first]) => !out.has(first));
    for (const members of inService.slice(1).reverse()) {
      const link = bestLinkOut(topology, random.shuffle(members), apart, idle === 0 && prior ? prior : byLot);
      if (!link) continue;
      forceLink(topology, link, random);
      parts.join(...link);
      joined = true;
    }
    if (!joined) break;
  }
  topology.reset(best.links);
}
