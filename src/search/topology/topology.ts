import type { Candidates } from "../../links/candidates.js";
import { filterLinks } from "../../links/link-list.js";
import { isAimed } from "../../links/terminals/assignment.js";
import { canAssign } from "../../links/terminals/matching.js";
import type { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";

/** A set of links being edited. It always holds the fixed links, and never more links than its terminals can serve. */
export class Topology {
  readonly satellites: number;
  readonly terminals: number;
  /** Whether a spare terminal may be of no use to a link, because it points elsewhere or will not outlast a pin. */
  readonly aimed: boolean;
  private readonly terminalCounts: Uint8Array;
  /** `terminals` entries by satellite: its fixed neighbours, then its chosen ones, then unused entries. */
  private readonly neighbours: Int32Array;
  private readonly degrees: Uint8Array;
  private readonly fixedDegrees: Uint8Array;

  constructor(readonly candidates: Candidates) {
    this.satellites = candidates.satellites;
    this.terminals = candidates.rules.terminals;
    this.aimed =
      isAimed(candidates.rules) ||
      candidates.before?.due !== undefined ||
      (candidates.rules.pins !== undefined && candidates.geometry.terminals.limited);
    this.terminalCounts = candidates.terminalCounts;
    this.neighbours = new Int32Array(this.satellites * this.terminals);
    this.degrees = new Uint8Array(this.satellites);
    this.addAll(candidates.fixed);
    this.fixedDegrees = this.degrees.slice();
  }

  /** Back to the fixed links, and then those of `links` that fit. They must all be allowed. */
  reset(links: ArrayLike<number> = []): this {
    this.degrees.set(this.fixedDegrees);
    this.addAll(links);
    return this;
  }

  degree(satellite: number): number {
    return this.degrees[satellite];
  }

  spareTerminals(satellite: number): number {
    return this.terminalCounts[satellite] - this.degrees[satellite];
  }

  neighbour(satellite: number, nth: number): number {
    return this.neighbours[satellite * this.terminals + nth];
  }

  /** The neighbours that a planner chose and may drop. */
  chosenNeighbours(satellite: number): number[] {
    const chosen: number[] = [];
    for (let nth = this.fixedDegrees[satellite]; nth < this.degrees[satellite]; nth++) {
      chosen.push(this.neighbour(satellite, nth));
    }
    return chosen;
  }

  /** One of them at random, or −1. */
  anyChosenNeighbour(satellite: number, random: Random): number {
    const chosen = this.degrees[satellite] - this.fixedDegrees[satellite];
    return chosen === 0 ? -1 : this.neighbour(satellite, this.fixedDegrees[satellite] + random.below(chosen));
  }

  has(a: number, b: number): boolean {
    for (let nth = 0; nth < this.degrees[a]; nth++) if (this.neighbour(a, nth) === b) return true;
    return false;
  }

  /** Whether both ends have a terminal for the link, and do not hold it yet. */
  fits(a: number, b: number): boolean {
    return this.mayFit(a, b) && (!this.aimed || (this.serves(a, [b]) && this.serves(b, [a])));
  }

  /** The cheap part of `fits`, which leaves out where terminals point. */
  mayFit(a: number, b: number): boolean {
    return this.degrees[a] < this.terminalCounts[a] && this.degrees[b] < this.terminalCounts[b] && !this.has(a, b);
  }

  /** Whether the satellite has a terminal for a link to `other`. Links new in this state may swap theirs to free one. */
  hasRoom(satellite: number, other: number): boolean {
    return this.spareTerminals(satellite) > 0 && (!this.aimed || this.serves(satellite, [other]));
  }

  /** The chosen neighbours of which any one, if dropped, leaves the satellite a terminal for a link to `other`. */
  blockers(satellite: number, other: number): number[] {
    const chosen = this.chosenNeighbours(satellite);
    return this.aimed ? chosen.filter((dropped) => this.serves(satellite, [other], [dropped])) : chosen;
  }

  /** Adds an allowed link if it fits. */
  add(a: number, b: number): boolean {
    if (!this.fits(a, b)) return false;
    this.neighbours[a * this.terminals + this.degrees[a]++] = b;
    this.neighbours[b * this.terminals + this.degrees[b]++] = a;
    return true;
  }

  addAll(links: ArrayLike<number>): void {
    for (let at = 0; at < links.length; at += 2) this.add(links[at], links[at + 1]);
  }

  /** Drops a chosen link. */
  remove(a: number, b: number): void {
    this.unlist(a, b);
    this.unlist(b, a);
  }

  /** The chosen links as flat pairs with a < b. */
  chosenLinks(): number[] {
    const pairs: number[] = [];
    for (let a = 0; a < this.satellites; a++) {
      for (let nth = this.fixedDegrees[a]; nth < this.degrees[a]; nth++) {
        const b = this.neighbour(a, nth);
        if (a < b) pairs.push(a, b);
      }
    }
    return pairs;
  }

  /** Every link, the fixed ones first; not sorted. */
  links(): LinkList {
    const { fixed } = this.candidates;
    const chosen = this.chosenLinks();
    const links = new Int32Array(fixed.length + chosen.length);
    links.set(fixed);
    links.set(chosen, fixed.length);
    return links;
  }

  /** Whether the satellite's terminals could serve links to `added` as well, were those to `dropped` gone. */
  serves(satellite: number, added: number[], dropped: number[] = []): boolean {
    const masks = added.map((other) => this.candidates.mask(satellite, other));
    if (masks.includes(0)) return false;
    for (let nth = 0; nth < this.degrees[satellite]; nth++) {
      const neighbour = this.neighbour(satellite, nth);
      if (!dropped.includes(neighbour)) masks.push(this.candidates.mask(satellite, neighbour));
    }
    return canAssign(masks);
  }

  private unlist(satellite: number, neighbour: number): void {
    const first = satellite * this.terminals;
    const last = first + --this.degrees[satellite];
    for (let at = first; at < last; at++)
      if (this.neighbours[at] === neighbour) this.neighbours[at] = this.neighbours[last];
  }
}

/** The fixed links, and those of `links` that are allowed and fit. */
export function topologyFrom(candidates: Candidates, links: LinkList): Topology {
  return new Topology(candidates).reset(filterLinks(links, (a, b) => candidates.allows(a, b)));
}
