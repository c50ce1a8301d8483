import type * as Plot from "@observablehq/plot";
import { formatted } from "../../metrics/format.js";

/** Values that span more than this factor get an axis on which the small ones stay apart. */
const MAX_LINEAR_SPREAD = 4;
/** The ticks in each power of ten, up to a spread. */
const STEPS: [spread: number, steps: number[]][] = [
  [15, [1, 1.5, 2, 3, 5, 7]],
  [200, [1, 2, 5]],
  [Infinity, [1]],
];
const POWERS = Array.from({ length: 25 }, (_, at) => 10 ** (at - 12));

/** An axis for values of 0 or more: logarithmic where they lie far apart. Only a count may then be 0. */
export function scaleOf(values: number[], isCount: boolean): Plot.ScaleOptions {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const linear = { grid: true, inset: 20, nice: false };
  if (!(most > 0)) return { ...linear, domain: [0, 1] };
  const spread = most / (isCount ? Math.max(2, least) : least);
  if (spread <= MAX_LINEAR_SPREAD || spread === Infinity) return linear;
  const steps = STEPS.find(([upTo]) => spread <= upTo)?.[1] ?? [];
  const ticks = [0, ...POWERS.flatMap((power) => steps.map((step) => step * power))].filter(
    (tick) => tick >= 0.95 * least && tick <= 1.05 * most && (!isCount || Number.isInteger(tick)),
  );
  return { ...linear, type: isCount ? "symlog" : "log", ticks, tickFormat: formatted };
}
