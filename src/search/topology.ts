import type { Candidates } from "../links/candidates.js";
import type { LinkList } from "../links/rules.js";
import type { Random } from "./random.js";

/** A set of links being edited. It always holds the fixed links, and never more links than terminals. */
export class Topology {
  readonly satellites: number;
  readonly terminals: number;
  /** `terminals` entries by satellite: its fixed neighbours, then its chosen ones, then unused entries. */
  private readonly neighbours: Int32Array;
  private readonly degrees: Uint8Array;
  private readonly fixedDegrees: Uint8Array;

  constructor(readonly candidates: Candidates) {
    this.satellites = candidates.satellites;
    this.terminals = candidates.rules.terminals;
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
    return this.terminals - this.degrees[satellite];
  }

  neighbour(satellite: number, nth: number): number {
    return this.neighbours[satellite * this.terminals + nth];
  }

  /** The neighbours that a planner chose and may drop. */
  chosenNeighbours(satellite: number): number[] {
    const first = satellite * this.terminals;
    return [...this.neighbours.subarray(first + this.fixedDegrees[satellite], first + this.degrees[satellite])];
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
    return this.degrees[a] < this.terminals && this.degrees[b] < this.terminals && !this.has(a, b);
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

  private unlist(satellite: number, neighbour: number): void {
    const first = satellite * this.terminals;
    const last = first + --this.degrees[satellite];
    for (let at = first; at < last; at++)
      if (this.neighbours[at] === neighbour) this.neighbours[at] = this.neighbours[last];
  }
}
