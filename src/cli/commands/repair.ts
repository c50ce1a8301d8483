import { InvalidArgumentError } from "commander";
import type { Step } from "../../api/support/stages.js";
import { type RepairOptions, repair } from "../../index.js";

import { wholeNumber } from "../options/values.js";
import { failIfInvalid, printFolder } from "../print/folder-output.js";
import { tell } from "../print/output.js";
import { firstStateJson, firstStateText } from "../print/repair-text.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

/** A flag that is repeated adds to its list. */
function listOf<Item>(itemOf: (text: string) => Item): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => {
    const items = text.split(",").map((item) => item.trim());
    if (items.includes("")) throw new InvalidArgumentError("Give one or more, with commas between them, as 12,40.");
    return [...earlier, ...items.map(itemOf)];
  };
}

async function action(original: string, { json, failId, ...options }: Flags<RepairOptions> & { failId?: string[] }) {
  let firstState: object | undefined;
  function onStep(step: Step): void {
    if (step.kind !== "repaired") return;
    firstState = firstStateJson(step.first, process.uptime());
    tell(firstStateText(step.first, process.uptime()));
  }
  const result = await watched("Repairing", (run) => repair(original, { ...options, failIds: failId, ...run }), {
    onStep,
  });
  printFolder(result, { json, startedMs: 0 }, { before: { original, failed: result.failed, first_state: firstState } });
  failIfInvalid(result, " Raise --max-new-links.");
}

export const repairCommand = () =>
  new Subcommand("repair", "plan around satellites that fail, keeping the states before they do")
    .argument("<dir>", "the plan folder, which is left as it is")
    .option("--fail <indices>", "the satellites that fail, such as 12,40", listOf(wholeNumber(0)))
    .option("--fail-id <numbers>", "the same, by catalogue number", listOf(String))
    .requiredOption("--from-state <k>", "the first state without them", wholeNumber(0))
    .requiredOption("--out <dir>", "the folder for the repaired plan")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .searchOption("effort", "how much work the search does (default: the plan's)")
    .searchOption("maxNewLinks", "at most this many new links in a state (default: the plan's)")
    .searchOption("objectives", "what to make small (default: the plan's)")
    .threadsOption()
    .jsonOption()
    .examples("repair out/iridium --fail 12,40 --from-state 5 --out out/repaired")
    .action(action);
