import { distanceKm } from "../../../orbits/earth.js";
import { CUT } from "../../../tuning/cut.js";
import type { Horizon } from "../../core/horizon.js";
import type { Topology } from "../../topology/topology.js";
import { GroundTerms } from "./ground-terms.js";
import type { Outlook } from "./outlooks.js";
import { linkRatesOf } from "./outlooks.js";

const { smoothing, overRelaxation, localPasses } = CUT;

/** The share of its rate that a link adds to the cut, from the difference between the prices of its ends. */
const linkShare = (difference: number): number =>
  Math.sqrt(smoothing * smoothing + difference * difference) - smoothing;

/** From 0 to 1. Comparisons are faster here than `Math.min` and `Math.max`, which also look for NaN and -0. */
function withinUnit(value: number): number {
  if (value < 0) return 0;
  if (value > 1) return 1;
  return value;
}

/**
 * The minimum cut between gateways and users in each outlook, relaxed. A satellite has a price from 0, on the gateways'
 * side, to 1, on the users' side, and a link adds its rate times the difference between its ends. The least such sum is
 * the maximum flow. With the differences smoothed, prices follow a change of links by local steps, and they show the
 * worth of a link that only leads part of the way across, which a cut of two sides does not.
 */
export class RelaxedCut {
  readonly ratesOf: (a: number, b: number) => number[];
  /** By `satellite × outlooks + outlook`. */
  private readonly prices: Float64Array;
  private readonly weights: Float64Array;
  private readonly ground: GroundTerms;
  /** By satellite, its links as the prices know them. */
  private readonly links: { other: number; rates: number[] }[][];
  private readonly pulls: Float64Array;
  private readonly slopes: Float64Array;

  /** A link counts as carrying the share `standby` of its rate besides, for its use after the last outlook. */
  constructor(
    private readonly topology: Topology,
    horizon: Horizon,
    private readonly outlooks: Outlook[],
    private readonly standby: number,
  ) {
    this.ratesOf = linkRatesOf(horizon, outlooks);
    this.prices = new Float64Array(topology.satellites * outlooks.length).fill(0.5);
    this.weights = Float64Array.from(outlooks, ({ weight }) => weight);
    this.ground = new GroundTerms(outlooks, topology.satellites);
    this.links = Array.from({ length: topology.satellites }, (_, satellite) => this.linksOf(satellite));
    this.pulls = this.weights.slice();
    this.slopes = this.weights.slice();
  }

  /** Brings all prices nearer to the minimum. */
  settle(passes: number): void {
    for (let pass = 0; pass < passes; pass++) {
      if (pass % 2 === 0) this.ground.priceGateways(this.prices);
      for (let satellite = 0; satellite < this.links.length; satellite++) this.relax(satellite);
    }
  }

  /** The Gbit/s that a link adds at the present prices. One that is not held would add less, since prices would move. */
  worth(a: number, b: number, rates = this.ratesOf(a, b)): number {
    const { prices, weights } = this;
    const count = weights.length;
    let gbps = 0;
    for (let at = 0; at < rates.length; at++) {
      gbps += weights[at] * rates[at] * (this.standby + linkShare(prices[a * count + at] - prices[b * count + at]));
    }
    return gbps;
  }

  /** What a link would carry if it were full for as long as it lasts. */
  fullWorth(a: number, b: number): number {
    return this.ratesOf(a, b).reduce((sum, gbps, at) => sum + this.weights[at] * gbps, 0);
  }

  /**
   * A quick guess at whether `worth` is above this share of the link's rate, in which a link lasts for as long as its
   * ends are within reach. It stops as soon as the outlooks that are left cannot change the answer.
   */
  mayBeWorth(a: number, b: number, share: number): boolean {
    const { prices, weights, outlooks, standby } = this;
    const { reachKm } = this.topology.candidates;
    const count = weights.length;
    let missing = share;
    let weightLeft = 1;
    for (let at = 0; at < count && missing >= 0 && missing < weightLeft * (standby + 1); at++) {
      if (!(distanceKm(outlooks[at].positionsEcefKm, a, b) <= reachKm)) break;
      missing -= weights[at] * (standby + linkShare(prices[a * count + at] - prices[b * count + at]));
      weightLeft -= weights[at];
    }
    return missing < 0;
  }

  /** The Gbit/s that a change of the topology at these satellites gains. The prices stay as they were. */
  gainAt(ends: number[]): number {
    const { gainGbps, undo } = this.follow(ends);
    undo();
    return gainGbps;
  }

  /**
   * Follows a change of the topology at these satellites, by moving their prices and their neighbours'. Gives the
   * Gbit/s gained, and a function that puts the prices back.
   */
  follow(ends: number[]): { gainGbps: number; undo(): void } {
    const { prices, links } = this;
    const count = this.weights.length;
    const region = [...ends];
    for (const end of ends) for (const { other } of links[end]) if (!region.includes(other)) region.push(other);
    const oldLinks = ends.map((end) => links[end]);
    const oldPrices: number[] = [];
    for (const satellite of region) for (let at = 0; at < count; at++) oldPrices.push(prices[satellite * count + at]);
    const beforeGbps = this.cutGbps(region);
    for (const end of ends) links[end] = this.linksOf(end);
    for (let pass = 0; pass < localPasses; pass++) for (const satellite of region) this.relax(satellite);
    for (const end of ends) this.relax(end);
    const undo = (): void => {
      for (let nth = 0; nth < ends.length; nth++) links[ends[nth]] = oldLinks[nth];
      for (let nth = 0; nth < region.length; nth++) {
        for (let at = 0; at < count; at++) prices[region[nth] * count + at] = oldPrices[nth * count + at];
      }
    };
    return { gainGbps: this.cutGbps(region) - beforeGbps, undo };
  }

  private linksOf(satellite: number): { other: number; rates: number[] }[] {
    const links = [];
    for (let nth = 0; nth < this.topology.degree(satellite); nth++) {
      const other = this.topology.neighbour(satellite, nth);
      links.push({ other, rates: this.ratesOf(satellite, other) });
    }
    return links;
  }

  /** The part of the cut that depends on these satellites' prices. */
  private cutGbps(region: number[]): number {
    const { prices, weights, ground } = this;
    const count = weights.length;
    let gbps = 0;
    for (const satellite of region) {
      for (let at = 0; at < count; at++) {
        gbps += weights[at] * ground.cutGbps(satellite * count + at, prices[satellite * count + at]);
      }
      for (const { other, rates } of this.links[satellite]) {
        if (other < satellite || !region.includes(other)) gbps += this.worth(satellite, other, rates);
      }
    }
    return gbps;
  }

  /** Raises a satellite's prices where it gets less than it sends on, and lowers them where it gets more. */
  private relax(satellite: number): void {
    const { prices, pulls, slopes, ground } = this;
    const count = pulls.length;
    const own = satellite * count;
    for (let at = 0; at < count; at++) {
      pulls[at] = ground.shortfallGbps(own + at, prices[own + at]);
      slopes[at] = ground.slope(own + at) + 1e-12;
    }
    for (const { other, rates } of this.links[satellite]) {
      for (let at = 0; at < rates.length; at++) {
        const difference = prices[other * count + at] - prices[own + at];
        const slope = rates[at] / Math.sqrt(smoothing * smoothing + difference * difference);
        pulls[at] += slope * difference;
        slopes[at] += slope;
      }
    }
    for (let at = 0; at < count; at++) {
      const price = prices[own + at] + (overRelaxation * pulls[at]) / slopes[at];
      prices[own + at] = withinUnit(price);
    }
  }
}
