import { EARTH_RADIUS_KM } from "../orbits/earth.js";
import type { LinkGeometry } from "./geometry.js";
import { filterLinks } from "./link-list.js";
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
  /** No usable link is longer. */
  readonly reachKm: number;
  private readonly index: SpatialIndex;
  private readonly nearLists: (Uint16Array | undefined)[];
  private readonly partnerLists: (Uint16Array | undefined)[];

  constructor(
    readonly geometry: LinkGeometry,
    readonly policy: LinkPolicy,
    readonly rules: LinkRules,
    readonly state: number,
    readonly states = 1,
  ) {
    const positionsKm = geometry.boundaryKm(state);
    this.satellites = positionsKm.length / 3;
    this.reachKm = Math.min(rules.maxRangeKm ?? Infinity, longestSightKm(positionsKm, rules.grazingAltitudeKm));
    this.index = new SpatialIndex(positionsKm, this.reachKm);
    this.fixed = filterLinks(policy.ringLinks, (a, b) => this.usable(a, b));
    this.nearLists = new Array(this.satellites);
    this.partnerLists = new Array(this.satellites);
  }

  usable(a: number, b: number): boolean {
    return this.geometry.lifetime(a, b, this.state, this.states) === this.states;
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
