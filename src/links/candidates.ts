import type { LinkList, LinkRules } from "../model/rules.js";
import { distanceKm } from "../orbits/earth.js";
import { FixedLinks } from "./fixed-links.js";
import type { LinkGeometry } from "./geometry.js";
import { filterLinks, linkKey } from "./link-list.js";
import { satellitesOut } from "./outages.js";
import { maskForPins } from "./pins.js";
import type { LinkPolicy } from "./policy.js";
import { rateReachKm } from "./rate-reach.js";
import { longestSightKm } from "./segment.js";
import { SpatialIndex } from "./spatial-index.js";
import { namesTerminals, type TerminalAssignment, terminalLookup } from "./terminals/assignment.js";
import { allOf } from "./terminals/matching.js";

/**
 * The links open to a planner in a run of states: usable in all of them, and allowed.
 * All of Starlink has millions, so each satellite's are found when first asked for.
 */
export class Candidates {
  readonly satellites: number;
  /** The links that the scenario asks for: pinned ones, then those in the planes as far as terminals go. */
  readonly required: LinkList;
  /** The links that every topology of these states holds: the required, and those kept for `setupS`. */
  readonly fixed: LinkList;
  /** The satellites that are out in all of these states. */
  readonly out: ReadonlySet<number>;
  /** By satellite, how many of its terminals are in service. */
  readonly terminalCounts: Uint8Array;
  /** No usable link is longer. */
  readonly reachKm: number;
  /** Where long links are slower, a longer link than this is seldom worth having. Otherwise `reachKm`. */
  readonly rateReachKm: number;
  private index: SpatialIndex | undefined;
  private readonly nearLists: (Uint16Array | undefined)[];
  private readonly atRateLists: (Uint16Array | undefined)[] = [];
  private readonly partnerLists: (Uint16Array | undefined)[];
  /** For a run of several states, the keys of the links that last through it. */
  private readonly lasting: Set<number> | null = null;
  private readonly ownTerminal: ReturnType<typeof terminalLookup> | null;

  /** With the links of the state `before`, each of those is usable only with the terminals that it had. */
  constructor(
    readonly geometry: LinkGeometry,
    readonly policy: LinkPolicy,
    readonly rules: LinkRules,
    readonly state: number,
    readonly states = 1,
    readonly before?: TerminalAssignment,
  ) {
    const positionsKm = geometry.boundaryKm(state);
    this.satellites = positionsKm.length / 3;
    this.out = satellitesOut(rules, state, states);
    this.terminalCounts = geometry.terminals.countsInService(state, states);
    for (const satellite of this.out) this.terminalCounts[satellite] = 0;
    this.ownTerminal = before ? terminalLookup(before, this.satellites) : null;
    this.reachKm = Math.min(rules.maxRangeKm ?? Infinity, longestSightKm(positionsKm, rules.grazingAltitudeKm));
    this.rateReachKm = Math.min(this.reachKm, rateReachKm(rules, positionsKm));
    this.nearLists = new Array(this.satellites);
    this.partnerLists = new Array(this.satellites);
    if (states > 1) this.lasting = this.findLasting();
    [this.required, this.fixed] = this.findFixed();
  }

  usable(a: number, b: number): boolean {
    if (this.lasting) return this.lasting.has(linkKey(a, b));
    if (!this.geometry.usable(a, b, this.state)) return false;
    return this.carried(a, b) || this.before?.due || this.policy.pinsOf(a, b) ? this.served(a, b) : true;
  }

  /** Whether a planner may add the link. */
  allows(a: number, b: number): boolean {
    return this.policy.optional(a, b) && this.usable(a, b);
  }

  /** Whether the state before held the link. */
  carried(a: number, b: number): boolean {
    return this.ownTerminal?.(a, b) !== undefined;
  }

  /** One bit for each terminal of `a` that may hold its link to `b`. */
  mask(a: number, b: number): number {
    const own = this.ownTerminal?.(a, b);
    let mask = own === undefined ? allOf(this.rules.terminals) : 1 << own;
    const due = this.before?.due?.(a, b);
    if (due !== undefined) mask &= 1 << due;
    for (let state = this.state; state < this.state + this.states && mask !== 0; state++) {
      mask &= this.geometry.terminals.mask(a, b, state);
    }
    const pins = this.states === 1 && this.geometry.terminals.limited && this.policy.pinsOf(a, b);
    return pins ? maskForPins(this.geometry, pins, a, b, this.state, mask) : mask;
  }

  /** Whether some terminals that may hold the link could keep it through the next state too. */
  lasts(a: number, b: number): boolean {
    const next = this.state + this.states;
    const keeps = (from: number, to: number): boolean =>
      (this.mask(from, to) & this.geometry.terminals.mask(from, to, next)) !== 0;
    return this.geometry.usable(a, b, next) && keeps(a, b) && keeps(b, a);
  }

  /** The satellites within reach at the start: a cheap list that holds every partner. */
  near(satellite: number): Uint16Array {
    this.index ??= new SpatialIndex(this.geometry.boundaryKm(this.state), this.reachKm);
    this.nearLists[satellite] ??= Uint16Array.from(this.index.near(satellite, this.reachKm));
    return this.nearLists[satellite];
  }

  /** Those of `near` that are within `rateReachKm`. */
  nearAtRate(satellite: number): Uint16Array {
    if (this.rateReachKm === this.reachKm) return this.near(satellite);
    const positionsKm = this.geometry.boundaryKm(this.state);
    this.atRateLists[satellite] ??= this.near(satellite).filter(
      (other) => distanceKm(positionsKm, satellite, other) <= this.rateReachKm,
    );
    return this.atRateLists[satellite];
  }

  /** The satellites that a planner may link this one to. */
  partners(satellite: number): Uint16Array {
    this.partnerLists[satellite] ??= this.near(satellite).filter((other) => this.allows(satellite, other));
    return this.partnerLists[satellite];
  }

  private served(a: number, b: number): boolean {
    return this.mask(a, b) !== 0 && this.mask(b, a) !== 0;
  }

  private findFixed(): [required: LinkList, fixed: LinkList] {
    const { rules, policy, before } = this;
    const usableOf = (links: LinkList) => filterLinks(links, (a, b) => this.usable(a, b));
    const rings = usableOf(policy.ringLinks);
    if (!rules.pins && !namesTerminals(rules)) return [rings, rings];
    const gathered = new FixedLinks(this);
    gathered.takeAll(usableOf(policy.pinned(this.state, this.states)));
    gathered.takeAll(rings);
    const required = gathered.links;
    if (before && rules.setupS !== undefined) gathered.keepConnected(before.links, this.state);
    return [required, gathered.links];
  }

  /** Goes state by state over all pairs, so that each state's positions are computed once. */
  private findLasting(): Set<number> {
    const lists = Array.from({ length: this.satellites }, (_, a) => this.near(a).filter((b) => b > a));
    for (let state = this.state; state < this.state + this.states; state++) {
      for (const [a, list] of lists.entries()) lists[a] = list.filter((b) => this.geometry.usable(a, b, state));
    }
    if (this.geometry.terminals.limited) {
      for (const [a, list] of lists.entries()) lists[a] = list.filter((b) => this.served(a, b));
    }
    return new Set(lists.flatMap((list, a) => Array.from(list, (b) => linkKey(a, b))));
  }
}
