import { largest } from "../../../planning/compare-record.js";
import { figure } from "../../quantities.js";
import { button, el } from "../dom.js";
import { finder } from "../finder.js";
import { delayText, selectionText } from "../selection-text.js";
import { isNew } from "../snapshot.js";
import type { Section, Viewer } from "../viewer.js";

const HINT = "Click a satellite to see its links, then a second to see their route and its delay.";

function edgeTable(viewer: Viewer): HTMLElement {
  const { snapshot, edges, choices } = viewer;
  const header = [choices.selected.length === 2 ? "Hop to" : "Link to", "Length", "Delay", "Load", "Up in states"];
  const rows = edges.map(({ to, lengthM, link }) => {
    const states = `${snapshot.firstStates[link]} to ${snapshot.lastStates[link]}`;
    const cells = [
      `${figure(lengthM / 1000)} km`,
      delayText(lengthM),
      figure(snapshot.loads[link]),
      isNew(snapshot, link) ? `new, ${states}` : states,
    ];
    const name = button(viewer.nameOf(to), () => viewer.choose({ selected: [to] }), { class: "plain" });
    return el("tr", {}, el("th", {}, name), ...cells.map((cell) => el("td", {}, cell)));
  });
  const head = el("thead", {}, el("tr", {}, ...header.map((text) => el("th", {}, text))));
  return el("table", { class: "numbers" }, head, el("tbody", {}, ...rows));
}

export const inspector: Section = (viewer) => {
  const busiest = () => {
    const { links, loads } = viewer.snapshot;
    const link = loads.indexOf(largest(loads));
    return link < 0 ? [] : [links[2 * link]];
  };
  const form = el(
    "div",
    { class: "form" },
    finder(viewer, 0),
    finder(viewer, 1),
    button("Slowest route", () => viewer.choose({ selected: viewer.snapshot.frame.slowest })),
    button("Busiest link", () => viewer.choose({ selected: busiest() })),
    button("Clear", () => viewer.pick(null)),
  );
  const status = el("p", { role: "status" });
  const details = el("div", { class: "scrolls" });
  viewer.watch(() => {
    const text = selectionText(viewer);
    if (status.textContent !== (text || HINT)) status.textContent = text || HINT;
    status.className = text ? "found" : "caption";
    details.replaceChildren(viewer.edges.length > 0 ? edgeTable(viewer) : "");
  });
  return el("section", { id: "inspector", class: "card", "aria-label": "Selection" }, status, form, details);
};
