// Crossover and mutation. They edit a Topology, so no child breaks a rule on links or terminals.
import type { Random } from "../../model/random.js";
import type { Topology } from "../topology/topology.js";

/** The child takes the mother's links at a random run of satellites, and the father's elsewhere as far as they fit. */
export function crossOver(child: Topology, mother: number[], father: number[], random: Random): void {
  const { satellites } = child;
  const first = random.below(satellites);
  const length = 1 + random.below(satellites >> 1);
  const inRun = (satellite: number): boolean => (satellite - first + satellites) % satellites < length;
  child.reset();
  for (let at = 0; at < mother.length; at += 2) {
    if (inRun(mother[at]) || inRun(mother[at + 1])) child.add(mother[at], mother[at + 1]);
  }
  child.addAll(father);
  child.addAll(mother);
}

/** Frees a terminal of the satellite if it has none for a link to `other`. Returns the neighbour that lost its link, or −1. */
function displace(topology: Topology, satellite: number, other: number, random: Random): number {
  if (topology.hasRoom(satellite, other)) return -1;
  const neighbour = topology.aimed
    ? (random.pick(topology.blockers(satellite, other)) ?? -1)
    : topology.anyChosenNeighbour(satellite, random);
  if (neighbour >= 0) topology.remove(satellite, neighbour);
  return neighbour;
}

/**
 * Adds a random usable link, displacing one at either end where it must. If that strands two satellites that can
 * link, they do, which makes it a swap of ends. Returns the satellites displaced.
 */
export function rewire(topology: Topology, random: Random): number[] {
  const { candidates } = topology;
  const a = random.below(topology.satellites);
  const partners = candidates.partners(a);
  const c = partners.length > 0 ? random.pick(partners) : -1;
  if (c < 0 || topology.has(a, c)) return [];
  const b = displace(topology, a, c, random);
  const d = displace(topology, c, a, random);
  topology.add(a, c);
  if (b >= 0 && d >= 0 && candidates.partners(b).includes(d)) topology.add(b, d);
  return [b, d];
}

const DROP_CHANCE = 0.15;
const AGAIN_CHANCE = 0.3;

/** One change, sometimes more. As in the paper, a satellite may end up with terminals unused. */
export function mutate(topology: Topology, random: Random): void {
  do {
    if (random.chance(DROP_CHANCE)) {
      const satellite = random.below(topology.satellites);
      const neighbour = topology.anyChosenNeighbour(satellite, random);
      if (neighbour >= 0) topology.remove(satellite, neighbour);
    } else rewire(topology, random);
  } while (random.chance(AGAIN_CHANCE));
}
