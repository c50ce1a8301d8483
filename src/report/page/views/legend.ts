import { formatted } from "../../../metrics/format.js";
import type { ReportData } from "../../plan/data.js";
import { canSaturate } from "../../plan/data.js";
import { keyOf } from "../chart.js";
import { el } from "../dom.js";
import type { Viewer } from "../viewer.js";
import {
  BLIND_COLOUR,
  DOT_COLOUR,
  GRID_ROUTE_COLOUR,
  LOAD_CLASSES,
  loadPerClass,
  NEW_COLOUR,
  OUT_COLOUR,
  SITE_COLOUR,
  UNMET_COLOUR,
} from "./colours.js";
import { DEMAND_RGB, levelRange, MAX_DEMAND_OPACITY, SEA_COLOUR } from "./ground.js";

function loadScale(data: ReportData): HTMLElement {
  const step = loadPerClass(data);
  const steps = LOAD_CLASSES.map(({ colour, weight }, rank) => {
    const isTop = rank === LOAD_CLASSES.length - 1;
    const from = isTop && canSaturate(data) ? "full" : formatted(rank * step) + (isTop ? "+" : "");
    return el("span", {}, el("i", { style: `background:${colour};height:${3.5 * weight}px` }), from);
  });
  return el("div", { class: "scale" }, data.words.loadKey, el("div", {}, ...steps));
}

function demandScale({ problem, words }: ReportData): HTMLElement {
  const [least, most] = levelRange(problem.demand.grid);
  if (least === most) return el("span", {}, "Demand is the same everywhere");
  const wash = `linear-gradient(90deg,transparent,rgb(${DEMAND_RGB.join(" ")}/${MAX_DEMAND_OPACITY})),${SEA_COLOUR}`;
  const bar = el("i", { class: "wash", style: `background:${wash}` });
  const [low, high] = words.mapScale ?? [`Demand ${formatted(least)}`, formatted(most)];
  return el("span", { class: "key" }, low, bar, high);
}

export function legend(viewer: Viewer): HTMLElement {
  const { data } = viewer;
  const siteKeys = [
    keyOf({ label: data.words.placeKey, colour: SITE_COLOUR, shape: "block" }),
    keyOf({ label: data.words.cutOffKey, colour: BLIND_COLOUR, shape: "cross" }),
  ];
  const gridKey = keyOf({ label: "The grid's route", colour: GRID_ROUTE_COLOUR, shape: "line" });
  viewer.watch(() => {
    for (const key of siteKeys) key.hidden = !viewer.showsSites;
    gridKey.hidden = !viewer.trip || viewer.choices.wiring === "grid";
  });
  return el(
    "div",
    { class: "legend" },
    loadScale(data),
    keyOf({ label: "New link", colour: NEW_COLOUR, shape: "dashed" }),
    keyOf({ label: "Satellite", colour: DOT_COLOUR, shape: "dot" }),
    data.problem.rules.outages?.some(({ kind }) => kind === "satellite") &&
      keyOf({ label: "Out of service", colour: OUT_COLOUR, shape: "disc" }),
    canSaturate(data) && keyOf({ label: "Unmet demand, by size", colour: UNMET_COLOUR, shape: "disc" }),
    data.hasMap && demandScale(data),
    ...siteKeys,
    gridKey,
  );
}
