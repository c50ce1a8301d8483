import type { Candidates } from "../../links/candidates.js";
import type { LinkList } from "../../links/rules.js";
import { connect } from "../connect.js";
import { fill, linkOnce } from "../fill.js";
import type { Succession } from "../succession.js";
import { Topology } from "../topology.js";
import type { Arena } from "./individual.js";
import { likingOf } from "./liking.js";
import { choosableLinks, usualNewLinks } from "./terms.js";

const FIRST_DRAWS = 4;
/** A climb places links better than a guess, so this many states' worth of new links may be left for it to place. */
const IDLE_STATES = 1.5;

/** The links of the state before that this state can keep. */
export function carryOver(candidates: Candidates, previous: LinkList | null): Topology {
  const topology = new Topology(candidates);
  for (let at = 0; previous && at < previous.length; at += 2) {
    if (candidates.allows(previous[at], previous[at + 1])) topology.add(previous[at], previous[at + 1]);
  }
  return topology;
}

/** Where more terminals are idle than a search would take up, links some of them by guess, up to `most` links. */
export function topUp(arena: Arena, topology: Topology, most: number): void {
  const { candidates, random } = arena;
  const idle = choosableLinks(candidates) - (topology.links().length - candidates.required.length) / 2;
  let wanted = Math.min(most, idle - IDLE_STATES * usualNewLinks(candidates));
  const liking = likingOf(arena);
  for (let before = Infinity; wanted >= 1 && wanted < before; ) {
    before = wanted;
    for (const satellite of random.shuffle([...Array(topology.satellites).keys()])) {
      if (wanted >= 1 && linkOnce(topology, satellite, random, liking, FIRST_DRAWS)) wanted--;
    }
  }
}

/** Wires a first topology by guess. */
export function wireAfresh(arena: Arena, topology: Topology): void {
  fill(topology, arena.random, likingOf(arena), FIRST_DRAWS);
}

/** Makes the topology keep the rules on the whole network, as far as it can. */
export function makeSound(arena: Arena, topology: Topology, succession: Succession): LinkList {
  connect(topology, arena.random, likingOf(arena));
  succession.mend(topology, arena.random);
  return topology.links();
}
