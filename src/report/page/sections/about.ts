import { counted, formatted } from "../../../metrics/format.js";
import type { Entries } from "../../../traffic/description.js";
import type { ReportData } from "../../plan/data.js";
import { el, titledSection } from "../dom.js";
import type { Section } from "../viewer.js";

const TERMS: Entries = [
  ["State", "A period in which no link changes. It is drawn and scored at its midpoint."],
  [
    "Load",
    "The demand that a link carries when all traffic takes the shortest route, by link weights where the plan has them. It has no unit.",
  ],
  ["Delay", "A route's length over the speed of light, with no queues."],
  ["Grid", "Each satellite links to its neighbours in its plane and in the next planes."],
  ["Random", "Usable links drawn at random in each state, under the same rules."],
  ["Bound", "No connected topology can beat it, and none need reach it."],
];

const KEYS: Entries = [
  ["Space", "Play or pause"],
  ["← →", "Step through the states; Home and End on the slider jump"],
  ["Esc", "Clear the selection"],
  ["Drag", "Turn the globe or move the map; or Shift and the arrows"],
  ["+ −", "Zoom the view in focus; or Ctrl and the wheel"],
];

function settings(data: ReportData): Entries {
  const { problem, options, excluded } = data;
  const { constellation, rules } = problem;
  const source = { walker: "a Walker design", elements: "element sets", ephemeris: "ephemerides" }[
    constellation.orbits.kind
  ];
  const method = options.method === "given" ? "The links were given" : `${options.method}, seed ${options.seed}`;
  const leftOut = excluded > 0 ? `; ${formatted(excluded)} more are left out (see excluded.csv)` : "";
  const range = rules.maxRangeKm === null ? "" : `, at most ${formatted(rules.maxRangeKm)} km long`;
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
    ...data.words.settings,
    ["Method", `${method}; plan.json has every option and rule`],
  ];
}

function card(title: string, entries: Entries): HTMLElement {
  const items = entries.flatMap(([term, text]) => [el("dt", {}, term), el("dd", {}, text)]);
  return el("div", { class: "card" }, el("h3", {}, title), el("dl", {}, ...items));
}

export const about: Section = ({ data }) => {
  const terms = [...TERMS, ...data.words.terms];
  const cards = [card("What was planned", settings(data)), card("Terms", terms), card("Keys", KEYS)];
  return titledSection("about", "About this plan", null, [el("div", { class: "row" }, ...cards)]);
};
