import type { FolderResult } from "../../api/plan.js";
import { storeContinuation, storeOptions } from "../../api/reference.js";
import { byWiring, type Metrics } from "../../metrics/measure.js";
import { GROUPS } from "../../metrics/measures.js";
import { partOf } from "../../metrics/select.js";
import { rounded, storedMetrics } from "../../metrics/stored-values.js";
import type { GroundSummary } from "../../model/summary.js";
import { limitsJson } from "./limits-output.js";

function groundJson({ plan, grid, random, throughputUnit, ...gaps }: GroundSummary, bound: Metrics) {
  const bounds = storedMetrics(partOf(GROUPS.sites, bound));
  return {
    plan: storedMetrics(plan),
    grid: storedMetrics(grid),
    random: storedMetrics(random),
    bounds,
    throughput_unit: throughputUnit,
    ...gaps,
  };
}

export function resultJson(
  { scenario, problem, excluded, continuation }: FolderResult["detail"]["loaded"],
  result: FolderResult["detail"],
) {
  const { metrics, meanLinks, randomStates, bounds, changes, ground } = result.summary;
  return {
    name: scenario.name,
    satellites: problem.constellation.satellites.length,
    excluded: excluded.length,
    states: problem.span.states,
    ...storeOptions(result.options),
    recipe: result.recipe,
    links: rounded(meanLinks),
    ...(ground && { ground: groundJson(ground, metrics.bound) }),
    ...limitsJson(result.limits, metrics.plan),
    ...byWiring((wiring) => storedMetrics(metrics[wiring]) as Record<string, number>),
    random: storedMetrics(metrics.random),
    random_states: randomStates,
    lower_bounds: { max_load: rounded(bounds.maxLoad), max_path_km: rounded(bounds.maxPathKm) },
    ...(changes && {
      changes: {
        mean_max_load: rounded(changes.meanMaxLoad),
        worst_max_load: rounded(changes.worstMaxLoad),
        terminal_lost_s: rounded(changes.terminalLostS),
      },
    }),
    ...(continuation && { continued_from: storeContinuation(continuation) }),
    split_states: result.split?.states ?? [],
    kernel: result.kernel,
    threads: result.threads,
  };
}
