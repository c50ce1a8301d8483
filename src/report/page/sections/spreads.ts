import type { Chart } from "../chart.js";
import { frontChart } from "../charts/front.js";
import { lifetimesChart } from "../charts/lifetimes.js";
import { loadsChart } from "../charts/loads.js";
import { el, titledSection } from "../dom.js";
import type { Section } from "../viewer.js";

export const spreads: Section = (viewer) => {
  const ofState: Chart[] = [frontChart(viewer), loadsChart(viewer)];
  let shown = viewer.shownState;
  viewer.watch(() => {
    if (viewer.shownState !== shown) for (const chart of ofState) chart.draw();
    shown = viewer.shownState;
  });
  const row = el("div", { class: "row" }, ...[...ofState, lifetimesChart(viewer.data)].map(({ element }) => element));
  return titledSection("spreads", "Choices and links", "The first two charts follow the state shown.", [row]);
};
