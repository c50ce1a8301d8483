import { FolderDraft } from "../../src/formats/plan-folder/draft/draft.js";
import { PlanWriter } from "../../src/formats/plan-folder/write.js";
import type { LoadedScenario } from "../../src/formats/scenario/load.js";
import { DEFAULT_OPTIONS, type SearchOptions } from "../../src/model/options.js";
import type { LinkList } from "../../src/model/rules.js";

import { StateMeter } from "../../src/planning/measure.js";

/** Writes the folder of a given schedule, with true metrics and no search. */
export function writeSchedule(
  dir: string,
  inputs: LoadedScenario,
  schedule: LinkList[],
  options: Partial<SearchOptions> = {},
) {
  const writer = new PlanWriter(new FolderDraft(dir), inputs, { ...DEFAULT_OPTIONS, ...options });
  for (const [state, links] of schedule.entries()) {
    const meter = new StateMeter(inputs.problem, state, "plain");
    const before = state > 0 ? { links: schedule[state - 1] } : undefined;
    const plan = {
      ...meter.measure({ links }).metrics,
      ...meter.linkMetrics({ links }, before),
    };
    const front = [{ maxLoad: plan.max_load, maxPathKm: plan.max_path_km, chosen: true }];
    writer.add({
      state,
      links,
      front,
      metrics: { plan, grid: plan, random: {}, bound: { max_load: 0, max_path_km: 0 } },
    });
  }
  writer.finish();
}
