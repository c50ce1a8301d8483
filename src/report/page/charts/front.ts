import * as Plot from "@observablehq/plot";
import type { FrontPoint } from "../../../planning/planned-state.js";
import { PEAK_LOAD, WORST_DELAY } from "../../measures.js";
import { GRID_STYLE, PLAN_STYLE } from "../../palette.js";
import { delayMs, figure } from "../../quantities.js";
import { Chart, type Key } from "../chart.js";
import type { Viewer } from "../viewer.js";

const KEYS: Key[] = [
  { label: "Chosen", colour: PLAN_STYLE.colour, shape: "dot" },
  { label: "Passed over", colour: PLAN_STYLE.colour, shape: "ring" },
];

/** Leaves room round the points, even where there is only one. */
function around(values: number[]): [number, number] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const room = 0.2 * (most - least) || 0.05 * most || 1;
  return values.length > 0 ? [Math.max(0, least - room), most + room] : [0, 1];
}

export function frontChart(viewer: Viewer): Chart {
  return new Chart("Pareto front", KEYS, () => {
    const { state, front, grid } = viewer.snapshot.frame;
    // Where links have capacities, the search weighed utilisation and not load.
    const byUtilisation = front.some(({ maxUtilisation }) => maxUtilisation !== undefined);
    const x = (point: Omit<FrontPoint, "chosen">) => point.maxUtilisation ?? point.maxLoad;
    const place = { x, y: WORST_DELAY.of };
    const chosen = front.filter((point) => point.chosen);
    // The grid is often so far off that the front would shrink to a speck beside it.
    const gridShown = grid && !byUtilisation && front.length <= 1 ? [grid] : [];
    const points = [...front, ...gridShown];
    const offered = front.length === 1 ? "one topology" : `${front.length} trade-offs`;
    const beside = grid ? ` Grid: load ${figure(grid.maxLoad)} at ${figure(delayMs(grid.maxPathKm))} ms.` : "";
    return {
      caption: `State ${state}: the search offered ${offered}.${beside}`,
      plot: {
        x: { label: byUtilisation ? "Peak utilisation" : PEAK_LOAD.axis, domain: around(points.map(place.x)) },
        y: { label: WORST_DELAY.axis, domain: around(points.map(place.y)) },
        marks: [
          Plot.line(front, { ...place, curve: "step-after", stroke: PLAN_STYLE.colour, strokeOpacity: 0.35 }),
          Plot.dot(front, { ...place, r: 3.5, stroke: PLAN_STYLE.colour, fill: "white" }),
          Plot.dot(gridShown, { ...place, r: 5, symbol: "diamond2", fill: GRID_STYLE.colour }),
          Plot.text(gridShown, { ...place, text: () => "grid", dy: 16 }),
          Plot.dot(chosen, { ...place, r: 6.5, fill: PLAN_STYLE.colour, stroke: "white" }),
          Plot.text(chosen, { ...place, text: () => "chosen", dx: 9, dy: -11, textAnchor: "start", fontWeight: 600 }),
        ],
      },
    };
  });
}
