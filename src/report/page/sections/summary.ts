import { counted, formatted, lasting, utc } from "../../../metrics/format.js";
import type { Limits } from "../../../metrics/limits.js";
import { type Measure, SERIES } from "../../../metrics/measure.js";
import { capacityUnitOf, headingOf, SERIES_LABELS, shownValue, suffixOf } from "../../../metrics/tables.js";
import { DEFAULT_OPTIONS } from "../../../model/options.js";
import { ROUTING_BY_NAME } from "../../../routing/routing.js";
import { SERIES_STYLES } from "../../palette.js";
import type { ReportData } from "../../plan/data.js";
import { bars } from "../bars.js";
import { el } from "../dom.js";
import { measureRows, NO_VALUE } from "../measure-rows.js";
import type { Section } from "../viewer.js";

function scoreCard(measure: Measure, name: string, { summary, problem }: ReportData): HTMLElement {
  const rows = SERIES.flatMap((series) => {
    const value = shownValue(measure, summary[series]);
    if (value === null) return [];
    return {
      label: SERIES_LABELS[series],
      value,
      colour: SERIES_STYLES[series].colour,
      text: formatted(value) + suffixOf(measure),
    };
  });
  const axis = headingOf(measure, capacityUnitOf(problem));
  const body = rows.length > 0 ? bars(name, axis, rows) : [el("p", { class: "caption" }, NO_VALUE)];
  const meaning = (measure.unit === "capacity" ? `in ${capacityUnitOf(problem)}, ` : "") + measure.chart?.meaning;
  return el("div", { class: "card score" }, el("h3", {}, measure.label, el("small", {}, meaning)), ...body);
}

function limitsCard({ cases }: Limits): HTMLElement {
  const rows = cases.map(({ label, gbps }, at) => {
    return { label, value: gbps, colour: SERIES_STYLES[at === 0 ? "plan" : "bound"].colour, text: formatted(gbps) };
  });
  const heading = el("h3", {}, "What limits it", el("small", {}, "Gbit/s delivered, with one limit changed"));
  return el(
    "div",
    { id: "limits", class: "card score" },
    heading,
    ...bars("What limits delivery", "Delivered, Gbit/s", rows),
  );
}

export const summary: Section = ({ data }) => {
  const { constellation, span } = data.problem;
  const { routing } = data.options;
  const facts = [
    counted(constellation.satellites.length, "satellite"),
    ...(data.sites.own ? [counted(data.sites.list.length, data.words.place)] : []),
    `${counted(span.states, "state")} of ${lasting(span.stateS)}`,
    `from ${utc(constellation.startMs)}`,
    data.options.method === "given" ? "links given, not planned" : `${data.options.method} method`,
    ...(routing === DEFAULT_OPTIONS.routing ? [] : [`${ROUTING_BY_NAME[routing].title}, for the grid too`]),
  ];
  const rows = measureRows(data, (measure, name) => scoreCard(measure, name, data));
  if (data.limits) rows.find(({ className }) => className === "row")?.append(limitsCard(data.limits));
  return el(
    "header",
    { id: "summary" },
    el("div", { class: "title" }, el("h1", {}, data.name), el("p", {}, facts.join(" · "))),
    el(
      "div",
      { class: "headline" },
      ...[data.headlines.headline, ...data.headlines.againstRandom].map((text) => el("p", {}, text)),
    ),
    el("p", { class: "detail" }, data.headlines.detail),
    ...data.headlines.cautions.map((text) => el("p", { class: "caution" }, text)),
    ...rows,
    data.notes.length > 0 && el("p", { class: "note" }, data.notes.join(" ")),
  );
};
