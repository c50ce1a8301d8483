import * as Plot from "@observablehq/plot";
import { largest, type PlanRecord } from "../../planning/compare-record.js";
import type { Measure } from "../measures.js";
import { timeUnit } from "../quantities.js";
import { timelineOf } from "../timeline.js";
import { axes, figureSvg, type Labelled } from "./svg.js";

export interface PlanSeries extends Labelled {
  record: PlanRecord;
}

/** Markers on a line, however long it is. */
const MOST_MARKERS = 12;

export function overTimeSvg(
  { axis, of, fromZero }: Pick<Measure, "axis" | "of" | "fromZero">,
  series: PlanSeries[],
): string {
  const spanS = largest(series.map(({ record }) => record.states.length * record.problem.span.stateS));
  const unit = timeUnit(spanS);
  const lines = series.map(({ record }) =>
    timelineOf(record).flatMap(({ timeS, plan }) => {
      const value = of(plan);
      return value === null ? [] : [[timeS / unit.seconds, value]];
    }),
  );
  const marks = series.flatMap(({ colour, dash, symbol }, at) => {
    const stride = Math.ceil(lines[at].length / MOST_MARKERS);
    // Staggered, so that equal lines both show.
    const marked = lines[at].filter((_, point) => point % stride === Math.floor((at * stride) / series.length));
    const strokeWidth = lines[at].length > 100 ? 1 : 1.6;
    return [
      Plot.line(lines[at], { stroke: colour, strokeDasharray: dash, strokeWidth, strokeLinecap: "butt" }),
      Plot.dot(marked, { symbol, fill: colour, r: 3.2 }),
    ];
  });
  const values = lines.flat().map(([, value]) => value);
  const least = fromZero ? 0 : values.reduce((low, value) => Math.min(low, value));
  const panel = axes({
    x: { label: `Time (${unit.name})`, domain: [0, spanS / unit.seconds] },
    y: { label: axis, domain: [0.98 * least, 1.02 * largest(values) || 1], insetBottom: 6 },
    marks,
  });
  return figureSvg({ title: `${axis} over time`, legend: series, sample: "both", panels: [panel], panelHeight: 300 });
}
