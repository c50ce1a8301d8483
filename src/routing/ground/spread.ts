/** How a quantity is spread over the demand that is served. */
export interface Spread {
  mean: number;
  /** The least value that 95% of the demand does not exceed. */
  p95: number;
  worst: number;
}

/** Keeps rounding in the sums from deciding a percentile that falls exactly between two values. */
const SLACK = 1e-12;

/** Weights are above 0. Null where there are no values. */
export function spreadOf(values: readonly number[], weights: readonly number[]): Spread | null {
  if (values.length === 0) return null;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const falling = Uint32Array.from(values.keys()).sort((x, y) => values[y] - values[x]);
  let [rank, above] = [0, weights[falling[0]]];
  while (above <= (0.05 + SLACK) * total) above += weights[falling[++rank]];
  return {
    mean: values.reduce((sum, value, at) => sum + value * weights[at], 0) / total,
    p95: values[falling[rank]],
    worst: values[falling[0]],
  };
}
