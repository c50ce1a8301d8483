import { linkKey } from "../../links/link-list.js";
import { PEAK_LOAD } from "../objectives/named.js";
import { Topology } from "../topology/topology.js";
import type { Individual, SearchContext } from "./individual.js";
import { type LinkFinder, linkFinder } from "./moves/move.js";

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

export function asParent({ candidates, objectives }: SearchContext, individual: Individual, slots: Slots): Parent {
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
