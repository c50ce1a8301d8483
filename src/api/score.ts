import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { type Rescored, scorePlan } from "../analysis/score.js";
import { type RunOptions, running } from "../execution/run.js";
import { replaceDemand } from "../formats/demand/formats.js";
import { wiringLines } from "../formats/plan-folder/tables/wiring-table.js";
import { mustBe } from "../formats/scenario/schema/quantities.js";
import { type ByWiring, byWiring, type Metrics } from "../metrics/measure.js";
import { GROUPS } from "../metrics/measures.js";
import { partOf } from "../metrics/select.js";
import { capacityUnitOf } from "../metrics/tables.js";
import { DISTANCES } from "../model/demand.js";
import { RANGES } from "../model/options.js";
import type { GroundSummary } from "../model/summary.js";
import type { DeliveryOptions } from "./load-scenario.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import * as rule from "./support/arguments.js";
import { withDetail } from "./support/handles.js";

export interface SiteOptions extends Pick<RunOptions, "onProgress" | "onWarning"> {
  /** `metros:N`, `cities:N`, `cities-gdp:N` or a file's path. */
  sites?: string;
  /** How high a satellite must be for a site to reach it. */
  minElevationDeg?: number;
  /** Look only at states 0, every, 2 × every, … */
  every?: number;
}

/** Whatever is left out is the plan's own. `demandMap` and `distance` ask for demand between satellites. */
export interface ScoreOptions extends SiteOptions, DeliveryOptions {
  /** Between sites: `gravity`, or the path of a pair list or a matrix. */
  traffic?: string;
  /** Also measure under shortest paths, tuned link weights and the best routing, the last to within this. */
  multipathPercent?: number;
  /** A built-in map's name or a file's path; true for the plan's own. */
  demandMap?: string | true;
  /** What demand between satellites is divided by. */
  distance?: (typeof DISTANCES)[number];
}

/** Measures go by their keys in `orbweave score`'s JSON. Null is no value, and Infinity no limit. */
export interface ScoreResult extends Partial<Pick<GroundSummary, "throughputUnit" | "uncovered" | "unjoined">> {
  summary: Record<"plan" | "grid", Record<string, number | null>>;
  states: ({ state: number } & ScoreResult["summary"])[];
  warnings: string[];
  /** @internal */
  detail: { scored: Rescored; demand: object; csv: string[] };
}

/** @internal */
export const siteRules = {
  sites: rule.sitesSource,
  minElevationDeg: rule.numberFrom(...RANGES.minElevationDeg),
  every: rule.whole(1),
  onProgress: rule.runRules.onProgress,
  onWarning: rule.runRules.onWarning,
};
const rules = {
  ...siteRules,
  ...rule.deliveryRules,
  traffic: rule.trafficSource,
  multipathPercent: rule.numberFrom(...RANGES.multipathPercent),
  demandMap: z.union([z.literal(true), rule.text("")], mustBe("a map's name, a path or true")),
  distance: rule.oneOf(DISTANCES),
};

/**
 * Scores a stored plan, and the grid beside it, under its own demand or another, as `orbweave score` does.
 * @throws InputError where an option, a file or the folder is wrong.
 */
export async function score(plan: Plan | string, options: ScoreOptions = {}): Promise<ScoreResult> {
  const given = rule.checkedOptions("score", options, rules);
  const { multipathPercent, every } = given;
  const { stored } = await storedPlanOf(plan, "score: plan");
  const { problem, sources, warnings: known } = await replaceDemand(stored.problem, given);
  return running(given, async ({ onProgress, onWarning }, warnings) => {
    known.forEach(onWarning);
    const multipathError = multipathPercent && multipathPercent / 100;
    const isOwn = isDeepStrictEqual(problem.demand, stored.problem.demand);
    const scored = scorePlan({ ...stored, problem }, problem.demand, { every, multipathError, isOwn, onProgress });

    const { group, uncovered, unjoined } = scored;
    const byColumn = (metrics: ByWiring<Metrics>) => byWiring((wiring) => partOf(group, metrics[wiring]));
    const states = scored.states.map((each) => ({ state: each.state, ...byColumn(each) }));
    const gaps = group === GROUPS.sites && { throughputUnit: capacityUnitOf(stored.problem), uncovered, unjoined };
    const csv = states.flatMap((each) => wiringLines(each.state, each));
    return withDetail(
      { summary: byColumn(scored.summary), states, ...gaps, warnings },
      { scored, demand: sources, csv },
    );
  });
}
