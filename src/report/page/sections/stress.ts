import * as Plot from "@observablehq/plot";
import { percent } from "../../../metrics/format.js";
import type { Measure } from "../../../metrics/measure.js";
import { REACHED, repairCredit, stressCell, stressKey, stressMeasures } from "../../../metrics/stress.js";
import { capacityUnitOf, headingOf, shownValue, suffixOf } from "../../../metrics/tables.js";
import { LOSS_KINDS, LOSS_TITLES, type LossKind, type StressResult } from "../../../model/stress-result.js";
import { GRID_STYLE, lineOf, PLAN_STYLE, SERIES_STYLES } from "../../palette.js";
import type { ReportData } from "../../plan/data.js";
import { Chart, type Content, DASHES, fromZero } from "../chart.js";
import { el, switcher, titledSection } from "../dom.js";
import type { Section } from "../viewer.js";

const SERIES = [
  { network: "plan", side: "plan", label: "This plan", shape: "line", colour: PLAN_STYLE.colour },
  { network: "plan_repaired", side: "plan", label: "Plan, repaired", shape: "dotted", colour: PLAN_STYLE.colour },
  { network: "grid", side: "grid", label: "Grid", shape: "dashed", colour: GRID_STYLE.colour },
  { network: "grid_repaired", side: "grid", label: "Grid, repaired", shape: "dotted", colour: GRID_STYLE.colour },
] as const;

function content(stress: StressResult, kind: LossKind, measure: Measure, { problem, options }: ReportData): Content {
  const capacityUnit = capacityUnitOf(problem);
  const by = repairCredit(options.method) ? " by orbweave" : "";
  const rows = stress.rows.filter(({ loss }) => loss === kind);
  const series = SERIES.map((style) => ({
    ...style,
    label: style.network === "plan_repaired" ? style.label + by : style.label,
    points: [
      { x: 0, y: shownValue(measure, stress.unharmed[style.side]) },
      ...rows.map((row) => ({ x: 100 * row.share_lost, y: shownValue(measure, row[style.network]) })),
    ],
  }));
  const values = series.flatMap(({ points }) => points.flatMap(({ y }) => y ?? []));
  const [plan, repaired, grid, gridRepaired] = series.map(
    ({ network }) => stressCell(measure, rows[rows.length - 1][network]) + suffixOf(measure),
  );
  const along = `${kind.endsWith("links") ? "Links" : "Satellites"} lost (%)`;
  const axis = headingOf(measure, capacityUnit);
  const plot: Plot.PlotOptions = {
    x: { label: along, nice: true },
    y: {
      label: axis,
      domain: measure === REACHED ? [Math.min(99, ...values), 100] : fromZero(Math.max(...values)),
    },
    marks: series.toReversed().flatMap(({ points, side, shape, colour }) => {
      const dot = { r: 3, stroke: colour, fill: shape === "dotted" ? "none" : colour };
      return [
        Plot.line(points, { x: "x", y: "y", ...lineOf({ colour, dash: DASHES[shape] ?? "none" }, 1.8) }),
        Plot.dot(points, { x: "x", y: "y", ...dot, symbol: SERIES_STYLES[side].symbol }),
      ];
    }),
  };
  const lost = percent(rows[rows.length - 1].share_lost);
  return {
    plot,
    keys: series,
    rows: series.flatMap(({ label, points }) =>
      points.map(({ x, y }) => ({ Loss: LOSS_TITLES[kind], Series: label, [along]: x, [axis]: y })),
    ),
    caption: `With ${lost} lost: ${plan}, and ${repaired} repaired${by}. The grid: ${grid} and ${gridRepaired}.`,
  };
}

export const stress: Section = ({ data }) => {
  const { stress: result } = data;
  const kinds = LOSS_KINDS.filter((kind) => result?.rows.some(({ loss }) => loss === kind));
  if (!result || kinds.length === 0) return el("section", { id: "stress", hidden: "" });
  let [shown] = kinds;
  const charts = stressMeasures(result).map(
    (measure) =>
      new Chart(measure.label, () => content(result, shown, measure, data), `${measure.label} under failures`),
  );
  const titles = Object.fromEntries(kinds.map((kind) => [kind, LOSS_TITLES[kind]])) as Record<LossKind, string>;
  return titledSection("stress", "Under failures", "As a loss leaves the network, and once it is repaired.", [
    switcher("Lose", titles, (kind) => {
      shown = kind;
      for (const chart of charts) chart.draw();
    }),
    el("div", { class: "row" }, ...charts.map(({ element }) => element)),
    el("p", { class: "note" }, stressKey(result, data.options.method).join(" ")),
  ]);
};
