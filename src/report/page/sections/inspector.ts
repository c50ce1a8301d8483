import { formatted } from "../../../metrics/format.js";
import { largest } from "../../../metrics/summarise.js";
import { GROUND_LINK } from "../../../routing/graph.js";
import { stateFlowText } from "../delivery-text.js";
import { button, el } from "../dom.js";
import { finder } from "../finder.js";
import { delayText, sampledGridText, selectionText } from "../selection-text.js";
import { isNew } from "../shown-state.js";
import { sitePicker } from "../site-picker.js";
import { blindText, tripCard } from "../site-text.js";

import type { Section, Viewer } from "../viewer.js";

function edgeTable(viewer: Viewer): HTMLElement {
  const { shownState, edges, choices } = viewer;
  const header = [
    choices.selected.length === 2 && !choices.isLink ? "Hop to" : "Link to",
    "Length",
    "Delay",
    viewer.data.words.loadUnit ?? "Load",
    "Up in states",
  ];
  const rows = edges.map(({ to, lengthM, link }) => {
    const states = `${shownState.firstStates[link]} to ${shownState.lastStates[link]}`;
    const cells = [
      `${formatted(lengthM / 1000)} km`,
      delayText(lengthM),
      ...(link === GROUND_LINK
        ? ["", "ground link"]
        : [
            formatted(shownState.loads[link]) + (shownState.fullLinks?.has(link) ? ", full" : ""),
            isNew(shownState, link) ? `new, ${states}` : states,
          ]),
    ];
    const name = button(viewer.places.nameOf(to), () => viewer.choose({ selected: [to] }), { class: "plain" });
    return el("tr", {}, el("th", {}, name), ...cells.map((cell) => el("td", {}, cell)));
  });
  const head = el("thead", {}, el("tr", {}, ...header.map((text) => el("th", {}, text))));
  return el("table", { class: "numbers" }, head, el("tbody", {}, ...rows));
}

export const inspector: Section = (viewer) => {
  const busiest = () => {
    const { links, loads } = viewer.shownState;
    const link = loads.indexOf(largest(loads));
    return link < 0 ? [] : [links[2 * link], links[2 * link + 1]];
  };
  const form = el(
    "div",
    { class: "form" },
    finder(viewer, 0),
    finder(viewer, 1),
    button("Slowest route", () => viewer.choose({ selected: viewer.shownState.frame.slowest })),
    button("Busiest link", () => viewer.choose({ selected: busiest(), isLink: busiest().length > 0 })),
    button("Clear", () => viewer.pick(null)),
  );
  const { own } = viewer.data.sites;
  const siteForm = el("div", { class: "form" }, sitePicker(viewer, 0), sitePicker(viewer, 1));
  const forms = el("div", { class: "forms" }, ...(own ? [siteForm, form] : [form, siteForm]));
  const what = own ? `a ${viewer.data.words.place} or a satellite` : "a satellite";
  const hint = `Click ${what} to see its links, then a second to see their route and its delay. Click a link for its load and how long it lasts.`;
  const status = el("p", { role: "status" });
  const blind = el("p", { id: "blind", class: "caption" });
  const trip = el("div", { class: "aside" });
  const details = el("div", { class: "scrolls" });
  viewer.watch(() => {
    const text = selectionText(viewer);
    if (status.textContent !== (text || hint)) status.textContent = text || hint;
    blind.textContent = [sampledGridText, stateFlowText, blindText]
      .map((textOf) => textOf(viewer))
      .filter(Boolean)
      .join(" ");
    trip.replaceChildren(viewer.trip ? tripCard(viewer.trip) : "");
    status.className = text ? "found" : "caption";
    details.replaceChildren(viewer.edges.length > 0 ? edgeTable(viewer) : "");
  });
  const parts = [el("div", { class: "said" }, status, blind), forms, el("div", { class: "details" }, trip, details)];
  return el("section", { id: "inspector", class: "card", "aria-label": "Selection" }, ...parts);
};
