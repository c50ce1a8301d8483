import type { Measures, ReportData } from "../../data.js";
import { MEASURES, type Measure } from "../../measures.js";
import { BOUND_STYLE, GRID_STYLE, PLAN_STYLE } from "../../palette.js";
import { figure, lasting, several, utc } from "../../quantities.js";
import { el } from "../dom.js";
import type { Section } from "../viewer.js";

function scoreCard({ title, meaning, unit, of }: Measure, { means }: ReportData): HTMLElement {
  const sides: [string, Measures | null, string][] = [
    ["This plan", means.plan, PLAN_STYLE.colour],
    ["Regular grid", means.grid, GRID_STYLE.colour],
    ["Lower bound", means.bounds && { ...means.bounds, linksAdded: null }, BOUND_STYLE.colour],
  ];
  const rows = sides.flatMap(([label, measures, colour]) => {
    const value = measures && of(measures);
    return value === null ? [] : [{ label, value, colour }];
  });
  const most = Math.max(...rows.map(({ value }) => value)) || 1;
  const bars = rows.flatMap(({ label, value, colour }) => [
    el("span", {}, label),
    el("span", { class: "track" }, el("i", { style: `width:${(100 * value) / most}%;background:${colour}` })),
    el("span", { class: "value" }, figure(value) + unit),
  ]);
  return el("div", { class: "card score" }, el("h3", {}, title, el("small", {}, meaning)), el("div", {}, ...bars));
}

export const summary: Section = ({ data }) => {
  const { constellation, span } = data.problem;
  const facts = [
    several(constellation.satellites.length, "satellite"),
    `${several(span.states, "state")} of ${lasting(span.stateS)}`,
    `from ${utc(constellation.startMs)}`,
    `${data.options.method} method`,
  ];
  return el(
    "header",
    { id: "summary" },
    el("div", { class: "title" }, el("h1", {}, data.name), el("p", {}, facts.join(" · "))),
    el("p", { class: "headline" }, data.verdict.headline),
    el("p", { class: "detail" }, data.verdict.detail),
    ...data.verdict.cautions.map((text) => el("p", { class: "caution" }, text)),
    el("div", { class: "row" }, ...MEASURES.map((measure) => scoreCard(measure, data))),
    data.notes.length > 0 && el("p", { class: "note" }, data.notes.join(" ")),
  );
};
