import { FolderDraft } from "../../src/formats/plan-folder/draft/draft.js";
import { PlanWriter } from "../../src/formats/plan-folder/write.js";
import type { LoadedScenario } from "../../src/formats/scenario/load.js";
import { linkChanges } from "../../src/links/link-list.js";
import { DEFAULT_OPTIONS, type PlanOptions } from "../../src/model/options.js";
import type { LinkList } from "../../src/model/rules.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../src/routing/snapshot.js";

/** Writes the folder of a given schedule, with true figures and no search. */
export function writeSchedule(
  dir: string,
  inputs: LoadedScenario,
  schedule: LinkList[],
  options: Partial<PlanOptions> = {},
) {
  const writer = new PlanWriter(new FolderDraft(dir), inputs, { ...DEFAULT_OPTIONS, ...options });
  for (const [state, links] of schedule.entries()) {
    const { stats } = scorePlain(snapshotOf(inputs.problem, state), links);
    const { added, removed } = linkChanges(schedule[state - 1] ?? links, links);
    const outcome = { stats, linksAdded: added, linksRemoved: removed };
    const front = [{ maxLoad: stats.maxLoad, maxPathKm: stats.maxPathKm, chosen: true }];
    writer.add({ state, links, front, bounds: { maxLoad: 0, maxPathKm: 0 }, grid: outcome, ...outcome });
  }
  writer.finish();
}
