import { z } from "zod";
import { InputError } from "../../model/errors.js";
import type { SearchOptions } from "../../model/options.js";
import { DEFAULT_OPTIONS } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import type { Recipe } from "../../model/recipe.js";
import type { Changes } from "../../model/rules.js";
import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import type { Origin } from "../../planning/plan.js";
import { recipeOfPlan } from "../../planning/plan.js";
import { formatOfDemand, formatOfKeys } from "../demand/formats.js";
import { type Scenario, scenarioSchema } from "../scenario/schema/schema.js";
import { siteKeys } from "../sites/demand-keys.js";
import { PLAN_FORMAT, PRODUCT, VERSION } from "./files.js";
import { readJson, validated } from "./json-file.js";
import {
  type ContinuationRecord,
  restoreContinuation,
  storeContinuation,
  storedContinuationSchema,
} from "./stored-continuation.js";
import { restoreOptions, storedOptionsSchema, storeOptions } from "./stored-options.js";

/** What plan.json says. It holds no time of day and no machine, so equal plans are equal folders. */
export interface Manifest {
  scenario: Scenario;
  options: SearchOptions;
  /** Absent from the plans of versions before 0.3.0. */
  recipe?: Recipe;
  /** What `objectives: null` meant to the version that made the plan, where that is known. */
  defaultObjectives?: string[];
  cycleChanges: Changes | null;
  /** Only in a repaired plan. */
  origin?: Origin;
  continuation?: ContinuationRecord;
}

const manifestSchema = storedOptionsSchema.extend({
  version: z.string().optional(),
  recipe: z.object({ stages: z.array(z.string()), objectives: z.array(z.string()).optional() }).optional(),
  scenario: scenarioSchema,
  min_elevation_deg: siteKeys.min_elevation_deg,
  cycle_changes: z.object({ links_added: z.int(), links_removed: z.int() }).nullable(),
  repaired_from: z.object({ method: storedOptionsSchema.shape.method, static: z.boolean() }).optional(),
  continued_from: storedContinuationSchema.optional(),
});

/** The oldest format that holds the plan, so that older versions open every folder that they can read. */
function formatOf({ scenario, options }: Manifest, { demand }: Problem): number {
  const needsFormat2 = scenario.links.full_rate_km || options.routing !== DEFAULT_OPTIONS.routing;
  return Math.max(needsFormat2 ? 2 : 1, formatOfDemand(demand).planFormat(demand));
}

export function manifestJson(manifest: Manifest, problem: Problem): string {
  const { scenario, options, cycleChanges, origin, continuation } = manifest;
  // Readers of format 1 refuse an elevation in a scenario that has no places, but pass over one beside it.
  const { min_elevation_deg: elevationDeg, ...placeless } = scenario.demand;
  const hasPlaces = formatOfKeys(scenario.demand).key !== undefined;
  const stored = {
    format: formatOf(manifest, problem),
    product: PRODUCT,
    version: VERSION,
    ...storeOptions(options),
    recipe: recipeOfPlan(problem, options, origin),
    scenario: hasPlaces ? scenario : { ...scenario, demand: placeless },
    min_elevation_deg: hasPlaces || elevationDeg === DEFAULT_MIN_ELEVATION_DEG ? undefined : elevationDeg,
    cycle_changes: cycleChanges && { links_added: cycleChanges.added, links_removed: cycleChanges.removed },
    repaired_from: origin,
    continued_from: continuation && storeContinuation(continuation),
  };
  return `${JSON.stringify(stored, null, 2)}\n`;
}

/** Version 0.1.0 stored no recipe, and between satellites its default had no mean delay. */
function defaultObjectivesOf({ version, recipe, scenario }: z.output<typeof manifestSchema>): string[] | undefined {
  if (version === "0.1.0" && scenario.demand.sites === undefined) return ["peak-load", "longest-path"];
  return recipe?.objectives;
}

export async function readManifest(path: string): Promise<Manifest> {
  const json = await readJson(path);
  const { format } = validated(z.object({ format: z.int().min(1) }), json, path);
  if (format > PLAN_FORMAT) {
    throw new InputError(
      `${path}: the plan has format ${format}, and orbweave ${VERSION} reads only formats up to ${PLAN_FORMAT}. Upgrade orbweave.`,
    );
  }
  const stored = validated(manifestSchema, json, path);
  const { scenario, min_elevation_deg, cycle_changes: changes } = stored;
  return {
    scenario:
      min_elevation_deg === undefined ? scenario : { ...scenario, demand: { ...scenario.demand, min_elevation_deg } },
    options: restoreOptions(stored),
    recipe: stored.recipe,
    defaultObjectives: defaultObjectivesOf(stored),
    cycleChanges: changes && { added: changes.links_added, removed: changes.links_removed },
    ...(stored.repaired_from && { origin: stored.repaired_from }),
    ...(stored.continued_from && { continuation: restoreContinuation(stored.continued_from) }),
  };
}
