import { EARTH_RADIUS_KM } from "../orbits/earth.js";
import type { LinkGeometry } from "./geometry.js";
import { filterLinks, linkKey } from "./link-list.js";
import { satellitesOut } from "./outages.js";
import type { LinkPolicy } from "./policy.js";
import type { LinkList, LinkRules } from "./rules.js";
import { SpatialIndex } from "./spatial-index.js";

/**
 * The links open to a planner in a run of states: usable in all of them, and allowed.
 * All of Starlink has millions, so each satellite's are found when first asked for.
 */
export class Candidates {
  readonly satellites: number;
  /** The links that every topology of these states holds. */
  readonly fixed: LinkList;
  /** The satellites that are out in all of these states. */
  readonly out: ReadonlySet<number>;
  /** No usable link is longer. */
  readonly reachKm: number;
  private readonly index: SpatialIndex;
  private readonly nearLists: (Uint16Array | undefined)[];
  private readonly partnerLists: (Uint16Array | undefined)[];
  /** For a run of several states, the keys of the links that last through it. */
  private readonly lasting: Set<number> | null = null;

  constructor(
    readonly geometry: LinkGeometry,
    readonly policy: LinkPolicy,
    readonly rules: LinkRules,
    readonly state: number,
    readonly states = 1,
  ) {
    const positionsKm = geometry.boundaryKm(state);
    this.satellites = positionsKm.length / 3;
    const out = satellitesOut(rules, state);
    for (let later = state + 1; later < state + states && out.size > 0; later++) {
      const still = satellitesOut(rules, later);
      for (const satellite of out) if (!still.has(satellite)) out.delete(satellite);
    }
    this.out = out;
    this.reachKm = Math.min(rules.maxRangeKm ?? Infinity, longestSightKm(positionsKm, rules.grazingAltitudeKm));
    this.index = new SpatialIndex(positionsKm, this.reachKm);
    this.nearLists = new Array(this.satellites);
    this.partnerLists = new Array(this.satellites);
    if (states > 1) this.lasting = this.findLasting();
    this.fixed = filterLinks(policy.ringLinks, (a, b) => this.usable(a, b));
  }

  usable(a: number, b: number): boolean {
    return this.lasting ? this.lasting.has(linkKey(a, b)) : this.geometry.usable(a, b, this.state);
  }

  /** Whether a planner may add the link. */
  allows(a: number, b: number): boolean {
    return this.policy.optional(a, b) && this.usable(a, b);
  }

  /** The satellites within reach at the start: a cheap list that holds every partner. */
  near(satellite: number): Uint16Array {
    this.nearLists[satellite] ??= Uint16Array.from(this.index.near(satellite, this.reachKm));
    return this.nearLists[satellite];
  }

  /** The satellites that a planner may link this one to. */
  partners(satellite: number): Uint16Array {
    this.partnerLists[satellite] ??= this.near(satellite).filter((other) => this.allows(satellite, other));
    return this.partnerLists[satellite];
  }

  /** Goes state by state over all pairs, so that each state's positions are computed once. */
  private findLasting(): Set<number> {
    const lists = Array.from({ length: this.satellites }, (_, a) => this.near(a).filter((b) => b > a));
    for (let state = this.state; state < this.state + this.states; state++) {
      for (const [a, list] of lists.entries()) lists[a] = list.filter((b) => this.geometry.usable(a, b, state));
    }
    return new Set(lists.flatMap((list, a) => Array.from(list, (b) => linkKey(a, b))));
  }
}

/** Twice the highest satellite's distance to the grazing horizon. */
function longestSightKm(positionsKm: Float64Array, grazingAltitudeKm: number): number {
  let highestKm2 = 0;
  for (let at = 0; at < positionsKm.length; at += 3) {
    const radiusKm2 = positionsKm[at] ** 2 + positionsKm[at + 1] ** 2 + positionsKm[at + 2] ** 2;
    if (radiusKm2 > highestKm2) highestKm2 = radiusKm2;
  }
  return 2 * Math.sqrt(Math.max(0, highestKm2 - (EARTH_RADIUS_KM + grazingAltitudeKm) ** 2)) + 1e-6;
}
