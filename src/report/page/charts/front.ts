import * as Plot from "@observablehq/plot";
import { formatted, significant } from "../../../metrics/format.js";
import { delayMs } from "../../../metrics/measures.js";
import type { FrontPoint } from "../../../planning/planned-state.js";
import { GRID_STYLE, PAPER, PLAN_STYLE } from "../../palette.js";
import { type FrontAxis, frontAxes } from "../../plan/front-axes.js";
import { Chart, type Key } from "../chart.js";
import type { Viewer } from "../viewer.js";

const { colour } = PLAN_STYLE;
const KEYS: Key[] = [
  { label: "Chosen", colour, shape: "dot" },
  { label: "Passed over", colour, shape: "ring" },
];
const RING = { r: 3.5, stroke: colour, fill: PAPER };
const CHOSEN = { r: 6.5, fill: colour, stroke: PAPER };

/** Leaves room round the points, even where there is only one. */
function around(values: number[]): [number, number] {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const room = 0.2 * (most - least) || 0.05 * most || 1;
  return values.length > 0 ? [Math.max(0, least - room), most + room] : [0, 1];
}

function staircase(front: FrontPoint[], [x, y]: FrontAxis[], grid: Omit<FrontPoint, "chosen">[]): Plot.PlotOptions {
  const place = { x: x.of, y: y.of };
  const chosen = front.filter((point) => point.chosen);
  const points = [...front, ...grid];
  return {
    x: { label: x.label, domain: around(points.map(place.x)) },
    y: { label: y.label, domain: around(points.map(place.y)) },
    marks: [
      Plot.line(front, { ...place, curve: "step-after", stroke: colour, strokeOpacity: 0.35 }),
      Plot.dot(front, { ...place, ...RING }),
      Plot.dot(grid, { ...place, r: 5, symbol: "diamond2", fill: GRID_STYLE.colour }),
      Plot.text(grid, { ...place, text: () => "grid", dy: 16 }),
      Plot.dot(chosen, { ...place, ...CHOSEN }),
      Plot.text(chosen, { ...place, text: () => "chosen", dx: 9, dy: -11, textAnchor: "start", fontWeight: 600 }),
    ],
  };
}

/** Seen along only two of its objectives, a member could look dominated, so each objective gets an axis of its own. */
function parallelAxes(front: FrontPoint[], axes: FrontAxis[]): Plot.PlotOptions {
  const scales = axes.map(({ label, of }, y) => {
    const least = Math.min(...front.map(of));
    const most = Math.max(...front.map(of));
    return {
      label,
      y,
      least,
      most,
      share: (point: FrontPoint) => (most > least ? (of(point) - least) / (most - least) : 0.5),
    };
  });
  const members = front
    .toSorted((a, b) => Number(a.chosen) - Number(b.chosen))
    .flatMap((point) => {
      const path = scales.map(({ share, y }) => [share(point), y]);
      const line = point.chosen ? { strokeWidth: 2.5 } : { strokeWidth: 1, strokeOpacity: 0.5 };
      return [Plot.line(path, { stroke: colour, ...line }), Plot.dot(path, point.chosen ? CHOSEN : RING)];
    });
  const texts = (text: (scale: (typeof scales)[number]) => string, options: Plot.TextOptions) =>
    Plot.text(scales, { y: "y", text, ...options });
  return {
    marginTop: 30,
    marginRight: 72,
    marginBottom: 14,
    marginLeft: 72,
    x: { axis: null, domain: [0, 1] },
    y: { axis: null, domain: [axes.length - 1, 0], grid: false, nice: false },
    marks: [
      Plot.ruleY(scales, { y: "y", strokeOpacity: 0.5 }),
      ...members,
      texts(({ least }) => significant(least), { frameAnchor: "left", textAnchor: "end", dx: -10 }),
      texts(({ most }) => significant(most), { frameAnchor: "right", textAnchor: "start", dx: 10 }),
      texts(({ label }) => label, { dy: -15, fill: "currentColor", stroke: PAPER, strokeWidth: 4 }),
    ],
  };
}

export function frontChart(viewer: Viewer): Chart {
  return new Chart("Pareto front", () => {
    const { state, front, metrics } = viewer.shownState.frame;
    const { max_load: maxLoad, max_path_km: maxPathKm } = metrics.grid;
    const { axes, isUsual } = frontAxes(front, viewer.data.objectiveLabels, viewer.data.trafficTitle);
    const grid = maxLoad && maxPathKm && !front[0]?.objectives ? [{ maxLoad, maxPathKm }] : [];
    const caption = [
      `State ${state}: ${front.length === 1 ? "there was one topology" : `there were ${front.length} trade-offs`} to choose from.`,
      ...grid.map((one) => `Grid: load ${formatted(one.maxLoad)} at ${formatted(delayMs(one.maxPathKm))} ms.`),
      ...(axes.length > 2 && front.length > 1 ? ["Each is a line, and left is better."] : []),
    ];
    return {
      caption: caption.join(" "),
      keys: front.length > 1 ? KEYS : KEYS.slice(0, 1),
      rows: front.map((point) => ({
        State: state,
        Chosen: Number(point.chosen),
        ...Object.fromEntries(axes.map(({ label, of }) => [label, of(point)])),
      })),
      // The grid is often so far off that the front would shrink to a speck beside it.
      plot:
        axes.length > 2 ? parallelAxes(front, axes) : staircase(front, axes, isUsual && front.length <= 1 ? grid : []),
    };
  });
}
