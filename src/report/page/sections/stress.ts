import * as Plot from "@observablehq/plot";
import { LOSS_KINDS, LOSS_TITLES, type LossKind, type StressResult } from "../../../analysis/stress/result.js";
import { GRID_STYLE, PLAN_STYLE } from "../../palette.js";
import { REACHED, STRESS_MEASURES, type StressMeasure, stressKey } from "../../plan/stress-measures.js";
import { percent } from "../../quantities.js";
import { Chart, fromZero } from "../chart.js";
import { el, switcher } from "../dom.js";
import type { Section } from "../viewer.js";

const SERIES = [
  { network: "plan", side: "plan", label: "This plan", shape: "line", colour: PLAN_STYLE.colour },
  { network: "plan_repaired", side: "plan", label: "Plan, repaired", shape: "dotted", colour: PLAN_STYLE.colour },
  { network: "grid", side: "grid", label: "Regular grid", shape: "dashed", colour: GRID_STYLE.colour },
  { network: "grid_repaired", side: "grid", label: "Grid, repaired", shape: "dotted", colour: GRID_STYLE.colour },
] as const;
const DASHES = { line: "none", dashed: GRID_STYLE.dash, dotted: "2 3" };

function content(stress: StressResult, kind: LossKind, measure: StressMeasure) {
  const rows = stress.rows.filter(({ loss }) => loss === kind);
  const series = SERIES.map((style) => ({
    ...style,
    points: [
      { x: 0, y: measure.of(stress.unharmed[style.side]) },
      ...rows.map((row) => ({ x: 100 * row.share_lost, y: measure.of(row[style.network]) })),
    ],
  }));
  const values = series.flatMap(({ points }) => points.map(({ y }) => y));
  const [plan, repaired, grid, gridRepaired] = series.map(
    ({ points }) => measure.text(points[rows.length].y) + measure.unit,
  );
  const plot: Plot.PlotOptions = {
    x: { label: `${kind.endsWith("links") ? "Links" : "Satellites"} lost (%)`, nice: true },
    y: {
      label: measure.axis,
      domain: measure === REACHED ? [Math.min(99, ...values), 100] : fromZero(Math.max(...values)),
    },
    marks: series.toReversed().flatMap(({ points, colour, shape, side }) => [
      Plot.line(points, {
        x: "x",
        y: "y",
        stroke: colour,
        strokeDasharray: DASHES[shape],
        strokeWidth: 1.8,
        strokeLinecap: "butt",
      }),
      Plot.dot(points, {
        x: "x",
        y: "y",
        r: 3,
        stroke: colour,
        fill: shape === "dotted" ? "none" : colour,
        symbol: side === "plan" ? PLAN_STYLE.symbol : GRID_STYLE.symbol,
      }),
    ]),
  };
  const lost = percent(rows[rows.length - 1].share_lost);
  return {
    plot,
    caption: `With ${lost} lost: ${plan}, and ${repaired} repaired. The grid: ${grid} and ${gridRepaired}.`,
  };
}

export const stress: Section = ({ data: { stress: result } }) => {
  const kinds = LOSS_KINDS.filter((kind) => result?.rows.some(({ loss }) => loss === kind));
  if (!result || kinds.length === 0) return el("section", { id: "stress", hidden: "" });
  let [shown] = kinds;
  const charts = STRESS_MEASURES.map(
    (measure) => new Chart(measure.title, [...SERIES], () => content(result, shown, measure)),
  );
  const titles = Object.fromEntries(kinds.map((kind) => [kind, LOSS_TITLES[kind]])) as Record<LossKind, string>;
  return el(
    "section",
    { id: "stress" },
    el("h2", {}, "Under failures", el("small", {}, "As a loss leaves the network, and once it is repaired.")),
    switcher("Lose", titles, (kind) => {
      shown = kind;
      for (const chart of charts) chart.draw();
    }),
    el("div", { class: "row" }, ...charts.map(({ element }) => element)),
    el("p", { class: "note" }, stressKey(result)),
  );
};
