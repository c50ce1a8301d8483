import { FolderDraft } from "../../src/formats/plan-folder/draft.js";
import { type PlanInputs, PlanWriter } from "../../src/formats/plan-folder/write.js";
import { linkChanges } from "../../src/links/link-list.js";
import type { LinkList } from "../../src/links/rules.js";
import { scorePlain } from "../../src/routing/plain.js";
import { sceneOf } from "../../src/routing/scene.js";
import { DEFAULT_OPTIONS, type PlanOptions } from "../../src/search/options.js";

/** Writes the folder of a given schedule, with true figures and no search. */
export function writeSchedule(
  dir: string,
  inputs: PlanInputs,
  schedule: LinkList[],
  options: Partial<PlanOptions> = {},
) {
  const writer = new PlanWriter(new FolderDraft(dir), inputs, { ...DEFAULT_OPTIONS, ...options });
  for (const [state, links] of schedule.entries()) {
    const { figures } = scorePlain(sceneOf(inputs.problem, state), links);
    const { added, removed } = linkChanges(schedule[state - 1] ?? links, links);
    const outcome = { figures, linksAdded: added, linksRemoved: removed };
    const front = [{ maxLoad: figures.maxLoad, maxPathKm: figures.maxPathKm, chosen: true }];
    writer.add({ state, links, front, bounds: { maxLoad: 0, maxPathKm: 0 }, grid: outcome, ...outcome });
  }
  writer.finish();
}
