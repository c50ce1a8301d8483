import * as Plot from "@observablehq/plot";
import { PEAK_LOAD, WORST_DELAY } from "../measures.js";
import { groupsOf } from "../plan/thinning.js";
import type { PlanSeries } from "./over-time.js";
import { axes, figureSvg } from "./svg.js";

const MAX_STATES = 300;

export function tradeOffSvg(series: PlanSeries[]): string {
  const place = { x: PEAK_LOAD.of, y: WORST_DELAY.of };
  const states = series.map(({ record, colour, symbol }) => {
    const sample = groupsOf(record.states, MAX_STATES).map(([{ stats }]) => stats);
    return Plot.dot(sample, { ...place, symbol, fill: colour, fillOpacity: 0.35, r: 2.5 });
  });
  const means = series.map(({ record, colour, symbol }) =>
    Plot.dot([record.means.plan], { ...place, symbol, fill: colour, stroke: "white", r: 7 }),
  );
  const panel = axes({
    x: { label: PEAK_LOAD.axis, zero: true, nice: true, grid: true, inset: 10 },
    y: { label: WORST_DELAY.axis, inset: 10 },
    marks: [...states, ...means],
  });
  return figureSvg({
    title: "Peak load against worst delay",
    legend: series,
    sample: "symbol",
    panels: [panel],
    panelHeight: 300,
  });
}
