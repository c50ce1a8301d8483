// The best routing between satellites. There are too many pairs to keep their paths, so this keeps only the link loads
// of each block of destinations, and mixes in their cheapest routes (block-coordinate Frank-Wolfe).

import { maxDegree } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import { highestUtilisation } from "../capacity.js";
import { kernelFor, MAX_PATH_M } from "../kernel/kernel.js";
import { linkWeightsM, type Snapshot } from "../snapshot.js";

/** The lowest peak of any routing lies between these two. */
export interface PeakRange {
  /** What no routing can beat. */
  atLeast: number;
  /** What a routing that was found gives. */
  atMost: number;
}

const FIRST_SHARPNESS = 4;
const SHARPENING = 1.5;
/** Passes over the blocks for each bound. */
const SWEEPS = 3;
const MAX_ROUNDS = 2000;
/** In routed pairs. */
const MAX_WORK = 4e9;
const MAX_HALVINGS = 8;

const dot = (x: Float64Array, y: Float64Array): number => x.reduce((sum, value, at) => sum + value * y[at], 0);

/** Routes blocks of destinations on their cheapest paths. */
function pricedRouter(snapshot: Snapshot, links: LinkList) {
  const kernel = kernelFor(snapshot, Math.max(1, maxDegree(links, snapshot.levels.length)));
  const blocks = kernel.setTopology(links);
  const scale = kernel.loadScale();
  kernel.setWeights(linkWeightsM(snapshot, links));
  const maxWeight = Math.floor(MAX_PATH_M / (snapshot.levels.length + 1));
  return {
    blocks,
    /** Returns the prices as the kernel has them: whole numbers, of which no path's sum overflows. */
    setPrices(prices: Float64Array): Float64Array {
      const perPrice = maxWeight / prices.reduce((most, price) => Math.max(most, price), 0);
      const weights = prices.map((price) => Math.max(1, Math.round(price * perPrice)));
      kernel.setWeights(weights);
      return weights;
    },
    loadsOf(first: number, end = first + 1): Float64Array {
      const loads = kernel.arrays.loads.subarray(0, links.length / 2).fill(0);
      for (let block = first; block < end; block++) kernel.wasm.loadBlock(block, scale);
      return loads.map((load) => (load * kernel.demandUnit) / scale);
    },
  };
}

/** Loads, and the slopes of Σ exp(steepness × utilisation), a smooth stand-in for the highest utilisation. */
class MixedLoads {
  readonly loads: Float64Array;
  readonly prices: Float64Array;
  private steepness = 0;
  private peak = 0;
  private sum = 0;

  constructor(
    private readonly parts: Float64Array[],
    private readonly capacities: Float64Array,
  ) {
    this.loads = capacities.map((_, link) => parts.reduce((sum, part) => sum + part[link], 0));
    this.prices = new Float64Array(capacities.length);
  }

  /** An idle link is to cost e^−sharpness of the fullest. */
  sharpen(sharpness: number): void {
    this.peak = highestUtilisation(this.loads, this.capacities);
    this.steepness = sharpness / this.peak;
    this.sum = this.priceAt(this.loads, 0);
  }

  /** Moves a block's loads toward `routed` by a Newton step, halved until it gains. */
  mix(block: number, routed: Float64Array): void {
    const { loads, prices, capacities } = this;
    const part = this.parts[block];
    const change = routed.map((load, link) => load - part[link]);
    let slope = 0;
    let curvature = 0;
    for (let link = 0; link < loads.length; link++) {
      slope += prices[link] * change[link];
      curvature += (this.steepness * prices[link] * change[link] ** 2) / capacities[link];
    }
    if (!(slope < 0)) return;
    let step = Math.min(1, -slope / curvature);
    for (let tries = 0; tries < MAX_HALVINGS; tries++, step /= 2) {
      const sum = this.priceAt(change, step);
      if (!(sum < this.sum)) continue;
      this.sum = sum;
      for (let link = 0; link < loads.length; link++) {
        loads[link] += step * change[link];
        part[link] += step * change[link];
      }
      return;
    }
    this.priceAt(change, 0);
  }

  /** Sets the prices to those a step away, and returns the sum there. */
  private priceAt(change: Float64Array, step: number): number {
    const { loads, prices, capacities, steepness, peak } = this;
    let sum = 0;
    for (let link = 0; link < loads.length; link++) {
      const term = Math.exp(steepness * ((loads[link] + step * change[link]) / capacities[link] - peak));
      prices[link] = term / capacities[link];
      sum += term;
    }
    return sum;
  }
}

/**
 * The highest load over capacity when each pair's demand may be split over any paths. `route` demand is that of the shortest paths.
 * It stops when `atMost` ≤ (1 + error) × `atLeast`, or when its work runs out; the range holds either way.
 */
export function multipathPeak(snapshot: Snapshot, links: LinkList, capacities: Float64Array, error: number): PeakRange {
  const { blocks, setPrices, loadsOf } = pricedRouter(snapshot, links);
  const mixed = new MixedLoads(
    Array.from({ length: blocks }, (_, block) => loadsOf(block)),
    capacities,
  );
  let sharpness = FIRST_SHARPNESS;
  let atLeast = 0;
  let atMost = highestUtilisation(mixed.loads, capacities);
  const rounds = Math.min(MAX_ROUNDS, Math.ceil(MAX_WORK / (SWEEPS + 1) / snapshot.levels.length ** 2));
  const meanPrices = new Float64Array(capacities.length);
  for (let round = 0; round < rounds && atMost > (1 + error) * atLeast; round++) {
    mixed.sharpen(sharpness);
    meanPrices.fill(0);
    for (let turn = 0; turn < SWEEPS * blocks; turn++) {
      setPrices(mixed.prices);
      mixed.mix(turn % blocks, loadsOf(turn % blocks));
      for (let link = 0; link < meanPrices.length; link++) meanPrices[link] += mixed.prices[link];
    }
    // Weak duality: at any prices, every routing pays at least `cheapest` and at most its peak utilisation × `worth`.
    const prices = setPrices(meanPrices);
    const [cheapest, paid, worth] = [loadsOf(0, blocks), mixed.loads, capacities].map((loads) => dot(prices, loads));
    const peak = highestUtilisation(mixed.loads, capacities);
    atMost = Math.min(atMost, peak);
    atLeast = Math.max(atLeast, cheapest / worth);
    // The gap has two parts: flow not yet on its cheapest paths, and prices too blunt to single out the fullest links.
    if (paid - cheapest < peak * worth - paid) sharpness *= SHARPENING;
  }
  return { atLeast: Math.min(atLeast, atMost), atMost };
}
