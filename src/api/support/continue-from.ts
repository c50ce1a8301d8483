import type { Run } from "../../execution/run.js";
import type { PlanOrder, WrittenPlan } from "../../execution/write-plan.js";
import { checkContinuable, continuing } from "../../formats/plan-folder/continued.js";
import { isWithin } from "../../formats/plan-folder/draft/within.js";
import { whySplit } from "../../links/components.js";
import { Instance } from "../../links/instance.js";
import { commonLinks } from "../../links/link-list.js";
import { InputError, option } from "../../model/errors.js";
import { firstChanges } from "../../planning/continuation.js";
import { changeFaults } from "../../planning/rules/change-faults.js";

/** The order, with what it inherits from the plan in the folder `from`. */
export async function continuedOrder(order: PlanOrder, from: string): Promise<PlanOrder> {
  checkContinuable(order.options);
  const loaded = await continuing(order.loaded, from);
  if (isWithin(order.dir, from)) {
    throw new InputError(
      `${option("out")} ${order.dir} is the earlier plan's folder, or lies inside it, and ${option("continueFrom")} never touches that. Name another folder.`,
    );
  }
  return { ...order, loaded };
}

/** Adds how the first state changed the inherited links, and says which rule that breaks. */
export function withFirstState(written: WrittenPlan, { onWarning }: Run): WrittenPlan {
  const { inheritance, continuation, problem } = written.loaded;
  if (!inheritance || !continuation) return written;
  const firstState = firstChanges(inheritance, written.firstLinks, new Instance(problem), written.options);
  if (firstState.added > firstState.maxNewLinks) {
    onWarning?.(
      `The first state cannot keep the cap of ${firstState.maxNewLinks} new links: it takes ${firstState.added} to connect the network and keep the scenario's rules, such as fixed in-plane links.`,
    );
  }
  const { constellation, rules } = problem;
  if (rules.setupS !== undefined) {
    const { links } = inheritance.wiring;
    const linked = new Set(links);
    const unlinked = new Set([...constellation.satellites.keys()].filter((satellite) => !linked.has(satellite)));
    const split = whySplit(constellation, rules, commonLinks(links, written.firstLinks), unlinked);
    if (split) onWarning?.(`For the first ${rules.setupS} s (links.setup_s), while new links are acquired, ${split}.`);
  }
  const [broken = written.brokenOption] = changeFaults(written.options, 0, firstState);
  return {
    ...written,
    brokenOption: broken,
    loaded: { ...written.loaded, continuation: { ...continuation, firstState } },
  };
}
