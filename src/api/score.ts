import { existsSync } from "node:fs";
import { z } from "zod";
import { type Rescored, scorePlan } from "../analysis/score.js";
import { type RunOptions, running } from "../execution/run.js";
import { wiringLines } from "../formats/plan-folder/tables/wiring-table.js";
import { readDemandMap } from "../formats/scenario/demand-map-file.js";
import { mustBe } from "../formats/scenario/schema/quantities.js";
import { GRAVITY } from "../formats/sites/demand-keys.js";
import { loadGroundOver } from "../formats/sites/load.js";
import { type ByWiring, byWiring, type Metrics } from "../metrics/measure.js";
import { partOf } from "../metrics/select.js";
import { capacityUnitOf } from "../metrics/tables.js";
import { type DemandMap, DISTANCES } from "../model/demand.js";
import { InputError, option } from "../model/errors.js";
import { RANGES } from "../model/options.js";
import type { GroundSummary } from "../model/summary.js";
import { BUILT_IN_MAP_NAMES, builtInMap } from "../traffic/satellites/built-in-maps.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import * as rule from "./support/arguments.js";
import { withDetail } from "./support/handles.js";

export interface SiteOptions extends Pick<RunOptions, "onProgress" | "onWarning"> {
  /** `cities:N`, `cities-gdp:N` or a file's path. */
  sites?: string;
  /** How high a satellite must be for a site to reach it. */
  minElevationDeg?: number;
  /** Look only at states 0, every, 2 × every, … */
  every?: number;
}

/** Whatever is left out is the plan's own. `demandMap` and `distance` ask for demand between satellites. */
export interface ScoreOptions extends SiteOptions {
  /** Between sites: `gravity`, or the path of a pair list or a matrix. */
  traffic?: string;
  /** Between sites: also bound the best multipath throughput, to within this. */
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
  traffic: rule.trafficSource,
  multipathPercent: rule.numberFrom(...RANGES.multipathPercent),
  demandMap: z.union([z.literal(true), rule.text("")], mustBe("a map's name, a path or true")),
  distance: rule.oneOf(DISTANCES),
};
const BETWEEN_SITES = ["sites", "traffic", "minElevationDeg", "multipathPercent"] as const;

async function mapCalled(name: string, warn: (text: string) => void): Promise<DemandMap> {
  const builtIn = builtInMap(name);
  if (builtIn || existsSync(name)) return builtIn ?? readDemandMap(name, warn);
  const known = BUILT_IN_MAP_NAMES.join(", ");
  throw new InputError(`${option("demandMap")}: there is no file ${name}. Give a path, or one of: ${known}.`);
}

/**
 * Scores a stored plan, and the grid beside it, under its own demand or another, as `orbweave score` does.
 * @throws InputError where an option, a file or the folder is wrong.
 */
export async function score(plan: Plan | string, options: ScoreOptions = {}): Promise<ScoreResult> {
  const given = rule.checkedOptions("score", options, rules);
  const { sites, traffic, multipathPercent, demandMap, every } = given;
  const { stored } = await storedPlanOf(plan, "score: plan");
  const own = stored.problem.demand;
  const inSpace = (["demandMap", "distance"] as const).find((name) => name in given);
  const ground = inSpace ? null : await loadGroundOver(own.ground, given);
  const stray = !ground && BETWEEN_SITES.find((name) => name in given);
  if (stray) {
    const need = `needs ${option("sites")}, such as ${option("sites")} cities:100: the plan has none of its own`;
    throw new InputError(`${option(stray)} ${inSpace ? `cannot be used with ${option(inSpace)}` : need}.`);
  }
  return running(given, async ({ onProgress, onWarning }, warnings) => {
    ground?.warnings.forEach(onWarning);
    const [name, distance] = [typeof demandMap === "string" ? demandMap : null, given.distance ?? own.distance];
    const demand = {
      grid: name === null ? own.grid : await mapCalled(name, onWarning),
      distance,
      ground: ground?.demand,
    };
    const multipathError = multipathPercent && multipathPercent / 100;
    const scored = scorePlan(stored, demand, { every, multipathError, onProgress });

    const { group, uncovered, unjoined } = scored;
    const byColumn = (metrics: ByWiring<Metrics>) => byWiring((wiring) => partOf(group, metrics[wiring]));
    const states = scored.states.map((each) => ({ state: each.state, ...byColumn(each) }));
    const gaps = ground && { throughputUnit: capacityUnitOf(stored.problem), uncovered, unjoined };
    const sources = ground && {
      sites: sites ?? null,
      traffic: traffic ?? (sites === undefined ? null : GRAVITY),
      min_elevation_deg: ground.demand.minElevationDeg,
    };
    const csv = states.flatMap((each) => wiringLines(each.state, each));
    return withDetail(
      { summary: byColumn(scored.summary), states, ...gaps, warnings },
      { scored, demand: sources ?? { grid: name, distance }, csv },
    );
  });
}
