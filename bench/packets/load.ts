// Loss and delay of the traffic between cities as its rate rises past the predicted throughput.
import * as Plot from "@observablehq/plot";
import { axes, figureSvg } from "../../src/report/figures/svg.js";
import { seriesStyle } from "../../src/report/palette.js";
import type { Simulation } from "./simulation.js";

/** Scaled down so that a run takes seconds. The queue is short enough to fill within a state. */
export const LINK_MBPS = 0.1;
export const QUEUE_PACKETS = 30;
const SHARES = [0.4, 0.8, 1, 1.5, 2];

export interface LoadPoint {
  /** In link capacities, as throughput is. */
  offered: number;
  lossPercent: number;
  linkDownPercent: number;
  delayMs: number;
}

export interface LoadCurve {
  label: string;
  /** The mean over the states. */
  predicted: number;
  /** By rising load. */
  points: LoadPoint[];
}

/** `alsoAt` are loads to try beside the shares of its own throughput. */
export async function loadCurve(
  { label, throughput: predicted, run }: Simulation,
  alsoAt: number[] = [],
): Promise<LoadCurve> {
  const points: LoadPoint[] = [];
  for (const offered of [...SHARES.map((share) => share * predicted), ...alsoAt].sort((x, y) => x - y)) {
    const rates = [`--offered-mbps=${(offered * LINK_MBPS).toFixed(4)}`, `--link-mbps=${LINK_MBPS}`];
    const { summary } = await run(...rates, `--queue-packets=${QUEUE_PACKETS}`);
    const linkDownPercent = (100 * summary.lost_link_down) / summary.sent_packets;
    points.push({ offered, lossPercent: 100 * summary.loss_share, linkDownPercent, delayMs: summary.mean_delay_ms });
  }
  return { label, predicted, points };
}

export function loadFigure(curves: LoadCurve[]): string {
  const series = curves.map((curve, at) => ({ ...curve, ...seriesStyle(at) }));
  const panel = (y: keyof LoadPoint, label: string) =>
    axes({
      x: { label: "Offered load (link capacities)", zero: true, nice: true },
      y: { label, zero: true, insetBottom: 6 },
      marks: series.flatMap(({ points, predicted, colour, dash, symbol }) => [
        Plot.ruleX([predicted], { stroke: colour, strokeOpacity: 0.6 }),
        Plot.line(points, { x: "offered", y, stroke: colour, strokeDasharray: dash, strokeWidth: 1.6 }),
        Plot.dot(points, { x: "offered", y, symbol, fill: colour, r: 3.2 }),
      ]),
    });
  return figureSvg({
    title: "Loss and delay against offered load. Upright lines mark the predicted throughput.",
    legend: series,
    sample: "both",
    panels: [panel("lossPercent", "Packets lost (%)"), panel("delayMs", "Mean delay (ms)")],
    panelHeight: 240,
  });
}
