import * as Plot from "@observablehq/plot";
import { frontMeans, type Objective, type SearchTrace } from "../../analysis/paper.js";
import { measureOf } from "../../metrics/select.js";
import { headingOf } from "../../metrics/tables.js";
import { lineOf, seriesStyle } from "../palette.js";
import type { Drawing } from "./drawing.js";
import { axes, figureSvg } from "./svg.js";

const [LOAD_AXIS, PATH_AXIS] = ["max_load", "max_path_km"].map((key) => headingOf(measureOf(key)));
/** Of all the generations; at the paper's 1,000 they are 0, 10, 100, 700 and 1,000. */
const SHOWN_SHARES = [0, 0.01, 0.1, 0.7, 1];

export function frontsDrawing({ fronts }: SearchTrace): Drawing {
  const series = SHOWN_SHARES.map((share, at) => {
    const generation = Math.round(share * (fronts.length - 1));
    const front = fronts[generation].toSorted((x, y) => x.maxLoad - y.maxLoad);
    return { label: `Generation ${generation}`, generation, front, ...seriesStyle(SHOWN_SHARES.length - 1 - at) };
  });
  const place = { x: "maxLoad", y: "maxPathKm" };
  // Later fronts are smaller, so that one that has not moved still shows beneath the next.
  const marks = series.flatMap(({ front, colour, dash, symbol }, at) => [
    Plot.line(front, { ...place, ...lineOf({ colour, dash }, 1) }),
    Plot.dot(front, { ...place, symbol, fill: colour, r: at === series.length - 1 ? 2.4 : 4.4 }),
  ]);
  const panel = axes({ x: { label: LOAD_AXIS, grid: true, inset: 10 }, y: { label: PATH_AXIS, inset: 8 }, marks });
  return {
    svg: figureSvg({ title: "Pareto fronts by generation", legend: series, panels: [panel] }),
    rows: series.flatMap(({ generation, front }) =>
      front.map(({ maxLoad, maxPathKm }) => ({ Generation: generation, [LOAD_AXIS]: maxLoad, [PATH_AXIS]: maxPathKm })),
    ),
  };
}

/** One state's search, with a line for each seed. */
export function objectivesDrawing(traces: SearchTrace[]): Drawing {
  const series = traces.map((trace, at) => ({ trace, label: `Seed ${trace.seed}`, ...seriesStyle(at) }));
  const panel = (objective: Objective, label: string) =>
    axes({
      x: { label: "Generation", insetLeft: 6 },
      y: { label, ticks: 4, inset: 4 },
      marks: series.map((one) => Plot.lineY(frontMeans(one.trace, objective), lineOf(one))),
    });
  const panels = [panel("maxLoad", LOAD_AXIS), panel("maxPathKm", PATH_AXIS)];
  return {
    svg: figureSvg({ title: "Objectives by generation", legend: series, sample: "line", panels, panelHeight: 200 }),
    rows: traces.flatMap((trace) => {
      const loads = frontMeans(trace, "maxLoad");
      const pathsKm = frontMeans(trace, "maxPathKm");
      return loads.map((load, at) => ({
        Seed: trace.seed,
        Generation: at,
        [LOAD_AXIS]: load,
        [PATH_AXIS]: pathsKm[at],
      }));
    }),
  };
}
