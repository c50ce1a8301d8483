import { highestUtilisation } from "../capacity.js";

/** Part of a pair's demand, and the links between satellites that it crosses. */
export interface PathFlow {
  links: number[];
  flow: number;
}

/** Keeps the price of an idle link above 0. */
const MIN_EXPONENT = -200;

/** Moves flow between paths so as to lower Σ exp(steepness × utilisation), a smooth stand-in for the highest one. */
export class Balancer {
  readonly loads: Float64Array;
  /** By link: the slope of that sum, up to a common factor. */
  readonly prices: Float64Array;
  /** The highest utilisation when prices were last reset. */
  peak = 0;
  private steepness = 0;
  private readonly marks: Uint8Array;

  constructor(private readonly capacities: Float64Array) {
    this.loads = new Float64Array(capacities.length);
    this.prices = new Float64Array(capacities.length);
    this.marks = new Uint8Array(capacities.length);
  }

  /** Sums the loads afresh, so that rounding cannot build up. An idle link costs e^−sharpness of the fullest. */
  reset(pairs: readonly { pathFlows: PathFlow[] }[], sharpness: number): void {
    this.loads.fill(0);
    for (const { pathFlows } of pairs)
      for (const { links, flow } of pathFlows) for (const link of links) this.loads[link] += flow;
    this.peak = highestUtilisation(this.loads, this.capacities);
    this.steepness = sharpness / this.peak;
    for (let link = 0; link < this.loads.length; link++) this.carry(link, 0);
  }

  cost(links: readonly number[]): number {
    let sum = 0;
    for (const link of links) sum += this.prices[link];
    return sum;
  }

  /** Shifts a pair's flow toward its cheapest strand, and gives the strands that still carry any. */
  level(pathFlows: PathFlow[]): PathFlow[] {
    if (pathFlows.length === 1) return pathFlows;
    const costs = pathFlows.map(({ links }) => this.cost(links));
    const cheapest = pathFlows[costs.indexOf(Math.min(...costs))];
    for (const pathFlow of pathFlows) if (pathFlow !== cheapest && pathFlow.flow > 0) this.shift(pathFlow, cheapest);
    return pathFlows.filter(({ flow }) => flow > 0);
  }

  /** The step makes the two cost the same where capacities are equal, and stops short of that elsewhere. */
  private shift(from: PathFlow, to: PathFlow): void {
    const eased = this.without(from.links, to.links);
    const burdened = this.without(to.links, from.links);
    const saved = this.cost(eased);
    const spent = this.cost(burdened);
    if (saved <= spent) return;
    const rate = this.steepness * (1 / this.leastCapacity(eased) + 1 / this.leastCapacity(burdened));
    const flow = Math.min(from.flow, Math.log(saved / spent) / rate);
    from.flow -= flow;
    to.flow += flow;
    for (const link of eased) this.carry(link, -flow);
    for (const link of burdened) this.carry(link, flow);
  }

  private without(links: readonly number[], others: readonly number[]): number[] {
    for (const link of others) this.marks[link] = 1;
    const own = links.filter((link) => this.marks[link] === 0);
    for (const link of others) this.marks[link] = 0;
    return own;
  }

  private leastCapacity(links: readonly number[]): number {
    let least = Infinity;
    for (const link of links) least = Math.min(least, this.capacities[link]);
    return least;
  }

  private carry(link: number, flow: number): void {
    this.loads[link] += flow;
    const exponent = this.steepness * (this.loads[link] / this.capacities[link] - this.peak);
    this.prices[link] = Math.exp(Math.max(MIN_EXPONENT, exponent)) / this.capacities[link];
  }
}
