import { NO_GROUND_VALUE } from "../../ground-measures.js";
import type { Measure } from "../../measures.js";
import { BOUND_STYLE, GRID_STYLE, PLAN_STYLE } from "../../palette.js";
import type { Measures, ReportData } from "../../plan/data.js";
import { counted, formatted, lasting, utc } from "../../quantities.js";
import { bars } from "../bars.js";
import { el } from "../dom.js";
import { measureRows } from "../measure-rows.js";
import type { Section } from "../viewer.js";

function scoreCard({ title, meaning, unit, of }: Measure, { means, ground }: ReportData): HTMLElement {
  const sides: [string, Measures | null, string][] = [
    ["This plan", { ...means.plan, ground: ground?.plan }, PLAN_STYLE.colour],
    ["Regular grid", means.grid && { ...means.grid, ground: ground?.grid }, GRID_STYLE.colour],
    ["Lower bound", means.bounds && { ...means.bounds, linksAdded: null }, BOUND_STYLE.colour],
  ];
  const rows = sides.flatMap(([label, measures, colour]) => {
    const value = measures && of(measures);
    return value === null ? [] : [{ label, value, colour, text: formatted(value) + unit }];
  });
  const body = rows.length > 0 ? bars(rows) : el("p", { class: "caption" }, NO_GROUND_VALUE);
  return el("div", { class: "card score" }, el("h3", {}, title, el("small", {}, meaning)), body);
}

export const summary: Section = ({ data }) => {
  const { constellation, span } = data.problem;
  const facts = [
    counted(constellation.satellites.length, "satellite"),
    ...(data.sites.own ? [counted(data.sites.list.length, "site")] : []),
    `${counted(span.states, "state")} of ${lasting(span.stateS)}`,
    `from ${utc(constellation.startMs)}`,
    data.options.method === "given" ? "links given, not planned" : `${data.options.method} method`,
  ];
  return el(
    "header",
    { id: "summary" },
    el("div", { class: "title" }, el("h1", {}, data.name), el("p", {}, facts.join(" · "))),
    el("p", { class: "headline" }, data.verdict.headline),
    el("p", { class: "detail" }, data.verdict.detail),
    ...data.verdict.cautions.map((text) => el("p", { class: "caution" }, text)),
    ...measureRows(data, (measure) => scoreCard(measure, data)),
    data.notes.length > 0 && el("p", { class: "note" }, data.notes.join(" ")),
  );
};
