import type { WrittenPlan } from "../../execution/write-plan.js";
import { storeOptions } from "../../formats/plan-folder/stored-options.js";
import type { MeanOutcome } from "../../planning/summary.js";
import { groundJson } from "./ground-text.js";

const rounded = (value: number) => Number(value.toPrecision(7));

function meansJson({ maxLoad, maxPathKm, meanPathKm, linksAdded, splitStates, capacity }: MeanOutcome) {
  return {
    max_load: rounded(maxLoad),
    max_path_km: rounded(maxPathKm),
    mean_path_km: rounded(meanPathKm),
    links_added: rounded(linksAdded),
    states_with_unreachable_pairs: splitStates,
    ...(capacity && {
      max_utilisation: rounded(capacity.maxUtilisation),
      least_residual_gbps: rounded(capacity.leastResidualGbps),
      overloaded_states: capacity.overloadedStates,
    }),
  };
}

export function resultJson({ scenario, problem, excluded }: WrittenPlan["loaded"], result: WrittenPlan) {
  const { meanLinks, plan, grid, bounds, changes, ground } = result.summary;
  return {
    name: scenario.name,
    satellites: problem.constellation.satellites.length,
    excluded: excluded.length,
    states: problem.span.states,
    ...storeOptions(result.options),
    links: rounded(meanLinks),
    ...(ground && { ground: groundJson(ground) }),
    plan: meansJson(plan),
    grid: meansJson(grid),
    lower_bounds: { max_load: rounded(bounds.maxLoad), max_path_km: rounded(bounds.maxPathKm) },
    ...(changes && {
      changes: {
        mean_max_load: rounded(changes.meanMaxLoad),
        worst_max_load: rounded(changes.worstMaxLoad),
        terminal_lost_s: rounded(changes.terminalLostS),
      },
    }),
    split_states: result.split?.states ?? [],
    kernel: "simd",
    threads: result.threads,
  };
}
