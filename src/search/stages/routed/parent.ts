import { type LinkFinder, linkFinder, linkKey } from "../../../links/link-list.js";
import type { Individual } from "../../core/individual.js";
import { Neighbourhood } from "../../core/neighbourhood.js";
import type { StateProblem } from "../../core/state-problem.js";
import { PEAK_LOAD } from "../../objectives/named.js";
import { Topology } from "../../topology/topology.js";

/** Numbers the links that a climb meets, so that what a move does to one can be looked up in a later topology. */
export class Slots {
  private readonly byKey = new Map<number, number>();

  get count(): number {
    return this.byKey.size;
  }

  of(a: number, b: number): number {
    const key = linkKey(a, b);
    const slot = this.byKey.get(key) ?? this.byKey.size;
    this.byKey.set(key, slot);
    return slot;
  }
}

/** An individual, laid out for making moves. */
export interface Parent extends Individual {
  topology: Topology;
  find: LinkFinder;
  /** By position in `links`. */
  slots: Int32Array;
  slotCount: number;
  /** Which of the objectives is peak load, or −1. */
  loadAxis: number;
}

/** The legal moves from a parent, on its own topology unless a copy is given. */
export function neighbourhoodOf(
  { changes, locked }: StateProblem,
  parent: Parent,
  maxNewLinks: number,
  topology = parent.topology,
): Neighbourhood {
  const { newLinks } = parent;
  return new Neighbourhood(topology, changes, { maxNewLinks: Math.max(maxNewLinks, newLinks), locked, newLinks });
}

/** The same on a copy, which moves can then be made on. */
export function offspringOf(problem: StateProblem, parent: Parent, maxNewLinks: number): Neighbourhood {
  const copy = new Topology(problem.candidates).reset(parent.topology.chosenLinks());
  return neighbourhoodOf(problem, parent, maxNewLinks, copy);
}

export function asParent({ candidates, objectives }: StateProblem, individual: Individual, slots: Slots): Parent {
  const { links } = individual;
  const numbered = new Int32Array(links.length / 2).map((_, link) => slots.of(links[2 * link], links[2 * link + 1]));
  return {
    ...individual,
    topology: new Topology(candidates).reset(links.subarray(candidates.fixed.length)),
    find: linkFinder(links),
    slots: numbered,
    slotCount: slots.count,
    loadAxis: objectives.indexOf(PEAK_LOAD),
  };
}
