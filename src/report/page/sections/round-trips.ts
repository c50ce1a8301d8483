import * as Plot from "@observablehq/plot";
import { FIBRE_NOTE } from "../../../analysis/route/site-route.js";
import { counted, formatted, percent } from "../../../metrics/format.js";
import { SERIES_LABELS } from "../../../metrics/tables.js";
import { BOUND_STYLE, GRID_STYLE, lineOf, PLAN_STYLE } from "../../palette.js";
import type { ReportData } from "../../plan/data.js";
import type { Distribution } from "../../plan/round-trips.js";
import { Chart, fromZero } from "../chart.js";
import { el, titledSection } from "../dom.js";
import type { Section } from "../viewer.js";

const LINES = [
  { side: "plan", name: SERIES_LABELS.plan, shape: "line", ...PLAN_STYLE },
  { side: "grid", name: SERIES_LABELS.grid, shape: "dashed", ...GRID_STYLE },
  { side: "fibre", name: "Fibre", shape: "dotted", ...BOUND_STYLE },
] as const;
const TIME_AXIS = "Round-trip time, ms";
const SHARE_AXIS = "Pairs within this time, %";
const QUANTILES = { Median: 0.5, "95th percentile": 0.95, Slowest: 1 };

const servedShare = (steps: Distribution): number => steps.at(-1)?.[1] ?? 0;

function scopeText({ roundTrips, problem }: ReportData): string {
  const { pairs, sites, states, minElevationDeg } = roundTrips;
  const whom = roundTrips.isOwn
    ? `with demand among the plan's ${formatted(sites)} sites`
    : `of the ${formatted(sites)} largest urban areas, which reach satellites at ${minElevationDeg}° or more`;
  const when =
    states < problem.span.states ? `${states} of the ${counted(problem.span.states, "state")}` : "every state";
  return `${counted(pairs, "pair")} ${whom}, in ${when}.`;
}

function quantileTable({ roundTrips }: ReportData): HTMLElement {
  const row = (title: string, cellOf: (steps: Distribution) => string) =>
    el("tr", {}, el("th", {}, title), ...LINES.map(({ side }) => el("td", {}, cellOf(roundTrips[side]))));
  const rows = Object.entries(QUANTILES).map(([title, quantile]) =>
    row(`${title}, ms`, (steps) => {
      const step = steps.find(([, share]) => share >= quantile * servedShare(steps));
      return step ? formatted(step[0]) : "-";
    }),
  );
  const noPath = row("No path", (steps) => percent(1 - servedShare(steps)));
  const head = el("tr", {}, el("td"), ...LINES.map(({ name }) => el("th", {}, name)));
  return el("table", { class: "numbers" }, el("thead", {}, head), el("tbody", {}, ...rows, noPath));
}

export const roundTrips: Section = ({ data }) => {
  const series = LINES.map((line) => {
    const steps = data.roundTrips[line.side];
    const lost = 1 - servedShare(steps);
    return { ...line, steps, label: lost > 0 ? `${line.name} (${percent(lost)} no path)` : line.name };
  });
  const slowestMs = Math.max(...series.map(({ steps }) => steps.at(-1)?.[0] ?? 0));
  const chart = new Chart("Round-trip times", () => ({
    caption: scopeText(data),
    keys: series,
    rows: series.flatMap(({ name, steps }) =>
      steps.map(([timeMs, share]) => ({ Series: name, [TIME_AXIS]: timeMs, [SHARE_AXIS]: 100 * share })),
    ),
    plot: {
      x: { label: TIME_AXIS, domain: fromZero(1.03 * slowestMs) },
      y: { label: SHARE_AXIS, domain: [0, 100], percent: true, insetTop: 4 },
      marks: series.toReversed().map(({ steps, ...style }) => {
        const points = [[0, 0], ...steps, [1.03 * slowestMs, servedShare(steps)]];
        // Steps too small to see would only blur a line's dashes.
        return Plot.line(points, { curve: steps.length > 200 ? "linear" : "step-after", ...lineOf(style, 1.8) });
      }),
    },
  }));
  const notes = `Each column is of the pairs that have a path there, with no queues. ${FIBRE_NOTE} Real cables are longer.`;
  const table = el("div", { class: "card scrolls" }, quantileTable(data), el("p", { class: "note" }, notes));
  const title = data.roundTrips.isOwn ? "Between sites" : "Between cities";
  return titledSection("round-trips", title, "Further left is faster.", [
    el("div", { class: "row" }, chart.element, table),
  ]);
};
