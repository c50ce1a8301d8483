import { throughputUnit } from "../../analysis/score/ground-scores.js";
import { groundMeasures } from "../ground-measures.js";
import { MEASURES, type Measure } from "../measures.js";
import type { ReportData } from "../plan/data.js";
import { el } from "./dom.js";

/** A card for each measure. Ground figures come first, and each row then says what its figures are between. */
export function measureRows({ ground, problem }: ReportData, card: (measure: Measure) => HTMLElement): HTMLElement[] {
  const row = (measures: Measure[]) => el("div", { class: "row" }, ...measures.map(card));
  if (!ground) return [row(MEASURES)];
  return [
    el("p", { class: "between" }, "Between sites", el("small", {}, "the demand that this plan is for")),
    row(groundMeasures(throughputUnit(problem.rules), [ground.plan, ground.grid])),
    el("p", { class: "between" }, "Between satellites", el("small", {}, "under the scenario's demand grid")),
    row(MEASURES),
  ];
}
