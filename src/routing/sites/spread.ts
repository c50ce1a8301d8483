import type { Spread } from "../totals.js";

export type FullSpread = Required<Spread>;

/** Keeps rounding in the sums from deciding a percentile that falls exactly between two values. */
const SLACK = 1e-12;

/** Weights are above 0. Null where there are no values. */
export function spreadOf(values: readonly number[], weights: readonly number[]): FullSpread | null {
  if (values.length === 0) return null;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const falling = Uint32Array.from(values.keys()).sort((x, y) => values[y] - values[x]);
  let rank = 0;
  let above = weights[falling[0]];
  while (above <= (0.05 + SLACK) * total) above += weights[falling[++rank]];
  return {
    mean: values.reduce((sum, value, at) => sum + value * weights[at], 0) / total,
    p95: values[falling[rank]],
    worst: values[falling[0]],
  };
}

const BINS = 1024;

/** The same, sorting only the values that lie near the percentile. They are not negative. */
export function quickSpreadOf(values: ArrayLike<number>, weights: ArrayLike<number>): FullSpread | null {
  let worst = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > worst) worst = values[at];
  if (values.length <= BINS || worst === 0) return spreadOf(Array.from(values), Array.from(weights));
  const binOf = new Uint16Array(values.length);
  const bins = new Float64Array(BINS + 1);
  let total = 0;
  let sum = 0;
  for (let at = 0; at < values.length; at++) {
    binOf[at] = (BINS * values[at]) / worst;
    bins[binOf[at]] += weights[at];
    total += weights[at];
    sum += values[at] * weights[at];
  }
  let bin = BINS;
  let above = 0;
  while (above + bins[bin] <= (0.05 + SLACK) * total) above += bins[bin--];
  const near: number[] = [];
  for (let at = binOf.indexOf(bin); at >= 0; at = binOf.indexOf(bin, at + 1)) near.push(at);
  // All that lies above the bin stands as one value, and so does all below.
  const { p95 } = spreadOf(
    [worst, ...near.map((at) => values[at]), 0],
    [above, ...near.map((at) => weights[at]), total - above - bins[bin]],
  ) as FullSpread;
  return { mean: sum / total, p95, worst };
}
