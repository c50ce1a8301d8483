import * as Plot from "@observablehq/plot";
import type { Metrics } from "../../metrics/measure.js";
import { measureOf } from "../../metrics/select.js";
import { headingOf, shownValue } from "../../metrics/tables.js";
import { batchesOf } from "../plan/thinning.js";
import type { PlanSeries } from "./over-time.js";
import { axes, figureSvg } from "./svg.js";

const MAX_STATES = 300;

export const [LOAD, DELAY] = ["max_load", "max_delay_ms"].map(measureOf);

export function tradeOffSvg(series: PlanSeries[]): string {
  const place = {
    x: (metrics: Metrics) => shownValue(LOAD, metrics),
    y: (metrics: Metrics) => shownValue(DELAY, metrics),
  };
  const states = series.map(({ record, colour, symbol }) => {
    const sample = batchesOf(record.states, MAX_STATES).map(([{ plan }]) => plan);
    return Plot.dot(sample, { ...place, symbol, fill: colour, fillOpacity: 0.35, r: 2.5 });
  });
  const means = series.map(({ record, colour, symbol }) =>
    Plot.dot([record.summary.plan], { ...place, symbol, fill: colour, stroke: "white", r: 7 }),
  );
  const panel = axes({
    x: { label: headingOf(LOAD), zero: true, nice: true, grid: true, inset: 10 },
    y: { label: headingOf(DELAY), inset: 10 },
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
