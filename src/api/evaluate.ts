import { existsSync } from "node:fs";
import { runPlan } from "../execution/run-plan.js";
import { writePlan } from "../execution/write-plan.js";
import { STANDARD_INPUT, sourceName } from "../formats/input/bytes.js";
import { readLinkList } from "../formats/link-list/read.js";
import { isWithin } from "../formats/plan-folder/draft/within.js";
import { InputError, option } from "../model/errors.js";
import { type AskedOptions, completeOptions } from "../model/options.js";
import { givenChoices } from "../planning/evaluate/choices.js";
import { Findings } from "../planning/evaluate/findings.js";
import { measureChoices, type Planning } from "../planning/plan-states.js";
import { setsLinkWeights } from "../routing/routing.js";
import type { Scenario } from "./load-scenario.js";
import type { FolderResult } from "./plan.js";
import { checkedOptions, flag, text } from "./support/arguments.js";
import { type Finding, withProblem } from "./support/faults.js";
import { scenarios, withDetail } from "./support/handles.js";
import { type FolderOptions, folderRules, planRules } from "./support/plan-options.js";
import { writeThenReport } from "./support/stages.js";

export interface EvaluateOptions extends FolderOptions, Pick<AskedOptions, "routing" | "prefer" | "effort"> {
  /** The path of the link list: an edge list such as Hypatia's isls.txt, or a table such as links.csv. */
  links: string;
  /** Leave a link out of the states in which it is not usable, in place of counting that as a fault. */
  dropUnusable?: boolean;
}

export interface EvaluateResult extends FolderResult {
  /** Whether the links keep every rule. The folder is written either way. */
  ok: boolean;
  faults: Finding[];
  /** What `dropUnusable` left out. */
  dropped: Finding[];
}

const { routing, prefer, effort } = planRules;
const rules = { links: text("the path of a link list"), dropUnusable: flag, routing, prefer, effort, ...folderRules };

/**
 * Checks and scores someone else's links, and writes them as a plan folder, as `orbweave evaluate` does.
 * @throws InputError where an option, the link list or the folder is wrong.
 */
export async function evaluate(scenario: Scenario, options: EvaluateOptions): Promise<EvaluateResult> {
  const loaded = scenarios.open(scenario, "evaluate: scenario");
  const { links, dropUnusable, ...given } = checkedOptions("evaluate", options, rules, "links", "out");
  const idle = !setsLinkWeights(given.routing) && (["prefer", "effort"] as const).find((name) => name in given);
  if (idle) throw new InputError(`${option(idle)} has no effect without ${option("routing")} weighted. Leave it out.`);
  const dir = given.out;
  const found = new Findings();
  const dropped = new Findings();
  const { written, ...result } = await writeThenReport(given, async (run) => {
    for (const warning of loaded.warnings) run.onWarning?.(warning);
    const { runs, hasStates, warnings } = await readLinkList(links, loaded.problem);
    if (links !== STANDARD_INPUT && existsSync(dir) && isWithin(links, dir)) {
      throw new InputError(`${links} lies in ${dir}, the folder to be written. Name another with ${option("out")}.`);
    }
    if (loaded.reordered && !hasStates) {
      warnings.push(
        `The indices in ${sourceName(links)} are taken to count the planned satellites by catalogue number, as ` +
          "satellites.csv does. That is not their order in the element file.",
      );
    }
    for (const warning of warnings) run.onWarning?.(warning);

    const order = {
      dir,
      loaded,
      options: completeOptions({ ...given, method: "given", static: !hasStates && !dropUnusable }),
    };
    const listed = { runs, faults: found, dropped: dropUnusable ? dropped : undefined };
    const planner = (planning: Planning) => measureChoices(planning, givenChoices(planning, listed));
    return writePlan(order, run, () => runPlan(loaded.problem, order.options, run, { planner }));
  });
  const faults = found.list().map(withProblem);
  return withDetail({ ok: faults.length === 0, ...result, faults, dropped: dropped.list().map(withProblem) }, written);
}
