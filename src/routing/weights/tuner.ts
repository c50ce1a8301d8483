// Tunes link weights after Fortz and Thorup (INFOCOM 2000), but moves all at once: extra metres are the prices of the
// links' capacities, raised where a link is busier than a target and lowered where it is idler (subgradient ascent).

import { clamp } from "../../metrics/summarise.js";
import { WEIGHT_STEPS } from "../../tuning/link-weights.js";
import { highestUtilisation } from "../capacity.js";
import type { TuningRouter } from "../commodities.js";

export interface Tuning {
  /** By link. */
  lengthsM: Float64Array;
  capacities: Float64Array;
  route(extraM?: Uint32Array): ReturnType<TuningRouter["route"]>;
  /** The extra metres that traffic meets, as a share of the metres that it flies. More lets routes stray further. */
  extraShare: number;
  /** How much a per cent of `pathKm` counts, against a per cent of the peak, when settings are compared. */
  pathCost: number;
  /** After so many rounds: from 0 to 1, where tuning ends. */
  progress(rounds: number): number;
  /** Where to start from; otherwise no weights. */
  startM?: Uint32Array;
}

const MAX_EXTRA_M = 1e8;

/** The extra metres of each link, and what each round leaves for the next. */
class Prices {
  readonly extraM: Float64Array;
  private readonly heldPeaks: Float64Array;
  private readonly gains: Float64Array;
  private readonly directions: Int8Array;

  constructor(private readonly tuning: Tuning) {
    const count = tuning.lengthsM.length;
    this.extraM = Float64Array.from(tuning.startM ?? new Uint32Array(count));
    this.heldPeaks = new Float64Array(count);
    this.gains = new Float64Array(count).fill(1);
    this.directions = new Int8Array(count);
  }

  /** The utilisation that priced links should come to: lower while extra metres are left to spend. */
  private target(loads: Float64Array, peak: number): number {
    const { lengthsM, capacities, extraShare } = this.tuning;
    let flownM = 0;
    let metM = 0;
    let allM = 0;
    let weighted = 0;
    let mean = 0;
    for (let link = 0; link < loads.length; link++) {
      flownM += loads[link] * lengthsM[link];
      metM += loads[link] * this.extraM[link];
      allM += this.extraM[link];
      weighted += this.heldPeaks[link] * this.extraM[link];
      mean += loads[link] / capacities[link] / loads.length;
    }
    const level = allM > 0 ? Math.max(mean, weighted / allM) : (peak + mean) / 2;
    return (
      level * (1 + WEIGHT_STEPS.targetFeedback * Math.min(WEIGHT_STEPS.maxOverspend, metM / (extraShare * flownM) - 1))
    );
  }

  /** `settled` runs from 0 to 1. */
  adjust(loads: Float64Array, peak: number, bestPeak: number, stepM: number, settled: number): void {
    const { extraM, heldPeaks, gains, directions } = this;
    const { capacities } = this.tuning;
    for (let link = 0; link < loads.length; link++) {
      const used = loads[link] / capacities[link];
      heldPeaks[link] = Math.max(used, used + WEIGHT_STEPS.peakHold * (heldPeaks[link] - used));
    }
    const target = this.target(loads, peak);
    const limit = target + settled * Math.max(0, WEIGHT_STEPS.nearPeak * bestPeak - target);
    const aim = Math.max((limit + target) / 2, WEIGHT_STEPS.minAim * limit);
    for (let link = 0; link < loads.length; link++) {
      const used = loads[link] / capacities[link];
      const spare = extraM[link] > 0 ? Math.max(0, 1 - heldPeaks[link] / target) : 0;
      const push = used > limit ? 1 - aim / used : -spare * (1 - settled);
      if (push === 0) continue;
      const turn = Math.sign(push) * directions[link];
      const { grow, shrink, min, max } = WEIGHT_STEPS.gain;
      if (turn !== 0) gains[link] = clamp(gains[link] * (turn > 0 ? grow : shrink), min, max);
      directions[link] = Math.sign(push);
      extraM[link] = clamp(Math.round(extraM[link] + stepM * gains[link] * push), 0, MAX_EXTRA_M);
    }
  }
}

/** The best extra metres that the rounds meet. They are all 0 unless others give a lower peak. */
export function tuneWeights(tuning: Tuning): Uint32Array {
  const { lengthsM, capacities, route, pathCost, progress, startM } = tuning;
  const judge = (extraM?: Uint32Array) => {
    const { loads, pathKm } = route(extraM);
    const peak = highestUtilisation(loads, capacities);
    const cost = Math.log(peak) + pathCost * Math.log(pathKm);
    return { extraM: extraM ?? new Uint32Array(lengthsM.length), loads, peak, cost };
  };
  const plain = judge();
  if (plain.peak === 0) return plain.extraM;
  const start = startM ? judge(startM) : plain;
  const kept = start.peak < plain.peak && start.cost < plain.cost ? start : plain;

  const prices = new Prices(tuning);
  const firstStepM =
    ((startM ? WEIGHT_STEPS.warm : WEIGHT_STEPS.cold) * lengthsM.reduce((sum, one) => sum + one)) / lengthsM.length;
  let latest = start;
  let best = kept;
  let bestPeak = kept.peak;
  for (let round = 0, done = 0; done < 1 && latest.peak > 0; done = progress(++round)) {
    const { from, to } = WEIGHT_STEPS.settling;
    const settled = clamp((done - from) / (to - from), 0, 1);
    prices.adjust(latest.loads, latest.peak, bestPeak, firstStepM * WEIGHT_STEPS.last ** done, settled);
    latest = judge(Uint32Array.from(prices.extraM));
    bestPeak = Math.min(bestPeak, latest.peak);
    if (latest.peak < plain.peak && latest.cost < Math.min(best.cost, kept.cost - WEIGHT_STEPS.minGain)) best = latest;
  }
  return best.extraM;
}
