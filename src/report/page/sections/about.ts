import { counted, formatted } from "../../../metrics/format.js";
import type { ReportData } from "../../plan/data.js";
import { el, titledSection } from "../dom.js";
import type { Section } from "../viewer.js";

type Entries = [term: string, text: string][];

const TERMS: Entries = [
  ["State", "A period in which no link changes. It is drawn and scored at its midpoint."],
  [
    "Load",
    "The demand that a link carries when all traffic takes the shortest route, by link weights where the plan has them. It has no unit.",
  ],
  ["Delay", "A route's length over the speed of light, with no queues."],
  ["Grid", "Each satellite links to its neighbours in its plane and in the next planes."],
  ["Bound", "No connected topology can beat it, and none need reach it."],
];

const THROUGHPUT: Entries[number] = [
  "Throughput",
  "All the served demand, scaled until the first link is full, on those same routes.",
];

const KEYS: Entries = [
  ["Space", "Play or pause"],
  ["← →", "Step through the states; Home and End on the slider jump"],
  ["Esc", "Clear the selection"],
  ["Drag", "Turn the globe or move the map; or Shift and the arrows"],
  ["+ −", "Zoom the view in focus; or Ctrl and the wheel"],
];

function settings({ problem, options, excluded, sites }: ReportData): Entries {
  const { constellation, rules, demand } = problem;
  const source = { walker: "a Walker design", elements: "element sets", ephemeris: "ephemerides" }[
    constellation.orbits.kind
  ];
  const method = options.method === "given" ? "The links were given" : `${options.method}, seed ${options.seed}`;
  const leftOut = excluded > 0 ? `; ${formatted(excluded)} more are left out (see excluded.csv)` : "";
  const range = rules.maxRangeKm === null ? "" : `, at most ${formatted(rules.maxRangeKm)} km long`;
  const distance = demand.distance === "route" ? "the length of their route" : "the ground distance between them";
  const levels = `the levels under two satellites, multiplied, over ${distance}`;
  return [
    [
      "Satellites",
      `${formatted(constellation.satellites.length)} from ${source}, in ${counted(constellation.shells.length, "shell")}${leftOut}`,
    ],
    ["Terminals", `${rules.groups ? "Up to " : ""}${rules.terminals} on each; in-plane links are ${rules.intraPlane}`],
    [
      "Links",
      `At least ${formatted(rules.grazingAltitudeKm)} km above the ground${range}${rules.groups ? ", and within the terminals' limits" : ""}`,
    ],
    [
      "Demand",
      sites.own
        ? `Between ${formatted(sites.list.length)} sites. For the measures between satellites, ${levels}`
        : `T${levels.slice(1)}`,
    ],
    [
      sites.own ? "Sites" : "Cities",
      `${sites.own ? "Each" : `The ${sites.list.length} largest are offered for routes only. Each`} reaches any satellite at ${sites.minElevationDeg}° or more${sites.list.some((site) => site.minElevationDeg !== undefined) ? " (or at its own minimum elevation)" : ""}, with no limit on traffic, and relays nothing`,
    ],
    ["Method", `${method}; plan.json has every option and rule`],
  ];
}

function card(title: string, entries: Entries): HTMLElement {
  const items = entries.flatMap(([term, text]) => [el("dt", {}, term), el("dd", {}, text)]);
  return el("div", { class: "card" }, el("h3", {}, title), el("dl", {}, ...items));
}

export const about: Section = ({ data }) => {
  const terms = data.sites.own ? [...TERMS, THROUGHPUT] : TERMS;
  const cards = [card("What was planned", settings(data)), card("Terms", terms), card("Keys", KEYS)];
  return titledSection("about", "About this plan", null, [el("div", { class: "row" }, ...cards)]);
};
