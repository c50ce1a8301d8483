import { SERIES_LABELS } from "../../../metrics/tables.js";
import { canSaturate } from "../../plan/data.js";
import { el, switcher } from "../dom.js";
import type { LinkFilter, Section } from "../viewer.js";
import { FlatMap } from "../views/flat-map.js";
import { openGlobe } from "../views/globe.js";
import { legend } from "../views/legend.js";
import { viewport } from "../views/viewport.js";

const FILTERS: Record<LinkFilter, string> = { all: "All", busiest: "Busiest tenth", new: "New" };

export const explorer: Section = (viewer) => {
  const globe = openGlobe(viewer.data.problem.demand.grid, viewer.shownState.snapshot);
  const stage = el(
    "div",
    { class: "stage", "data-show": globe ? "both" : "map" },
    globe && viewport("globe", globe, viewer),
    viewport("map", new FlatMap(viewer.data.problem.demand.grid), viewer),
  );
  const controls = el(
    "div",
    { class: "controls" },
    switcher("Show", { plan: SERIES_LABELS.plan, grid: SERIES_LABELS.grid }, (wiring) => viewer.choose({ wiring })),
    switcher("Links", { ...FILTERS, ...(canSaturate(viewer.data) && { busiest: "Full" }) }, (filter) =>
      viewer.choose({ filter }),
    ),
    globe
      ? switcher("View", { both: "Both", globe: "Globe", map: "Map" }, (show) => stage.setAttribute("data-show", show))
      : el("p", {}, "The globe needs WebGL, which this browser does not offer."),
  );
  return el(
    "section",
    { id: "explorer", class: "dark", "aria-label": "The network" },
    stage,
    el("div", { class: "beneath" }, legend(viewer), controls),
  );
};
