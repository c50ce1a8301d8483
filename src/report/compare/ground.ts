// What the comparison's page adds where the plans share a ground demand.
import type { ComparedPlan } from "../../analysis/compare/comparable.js";
import { sharesThroughputUnit } from "../../analysis/compare/same-sites.js";
import { throughputUnit } from "../../analysis/score/ground-scores.js";
import type { Figure } from "../figure-page.js";
import { overTimeNotes, overTimeSvg, type PlanSeries } from "../figures/over-time.js";
import { MEAN_DELAY, throughputMeasure } from "../ground-measures.js";
import { sideOf } from "../plan/verdict.js";
import { GROUND_FIGURE_FILES } from "./comparison.js";

const LIST = new Intl.ListFormat("en-GB");

export function groundLeaders(comparedPlans: ComparedPlan[]): string {
  const figureOf = ({ record }: ComparedPlan, name: string) => record.ground?.summary.plan[name] ?? 0;
  // A plan that drops more demand is never the better one, whatever its figures.
  const leastLost = Math.min(...comparedPlans.map((one) => figureOf(one, "unserved_share")));
  if (leastLost === 1) return "No plan serves any demand between the sites.";
  const ranked = comparedPlans.filter((one) => figureOf(one, "unserved_share") === leastLost);
  const prize = (title: string, name: string, bestOf: (...values: number[]) => number) => {
    const top = bestOf(...ranked.map((one) => figureOf(one, name)));
    const ties = (value: number) => value === top || (top < Infinity && sideOf(value, top) === 0);
    const best = ranked.filter((one) => ties(figureOf(one, name))).map(({ label }) => label);
    return `${title} between sites: ${best.length === comparedPlans.length ? "all equal" : LIST.format(best)}.`;
  };
  return [
    ...(sharesThroughputUnit(comparedPlans) ? [prize("Highest throughput", "throughput", Math.max)] : []),
    prize("Lowest mean delay", "mean_delay_ms", Math.min),
    ...(ranked.length < comparedPlans.length ? ["Plans that serve less of the demand are not ranked."] : []),
  ].join(" ");
}

export function groundFigures(series: (PlanSeries & ComparedPlan)[]): Figure[] {
  const unit = sharesThroughputUnit(series) ? throughputUnit(series[0].record.problem.rules) : "each plan's unit";
  return [throughputMeasure(unit), MEAN_DELAY].map((measure, at) => ({
    file: GROUND_FIGURE_FILES[at],
    title: `${measure.title} between sites`,
    caption: [`Over time: ${measure.meaning}.`, ...overTimeNotes(series)].join(" "),
    svg: overTimeSvg(measure, series),
  }));
}
