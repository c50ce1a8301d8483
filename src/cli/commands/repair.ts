import { type Command, InvalidArgumentError, Option } from "commander";
import { repairToFolder } from "../../execution/repair-to-folder.js";
import { reportOrWarn } from "../../execution/report-to-folder.js";
import { PlanError } from "../../model/errors.js";
import { EFFORTS } from "../../model/options.js";
import type { RepairChoices } from "../../planning/repair/options.js";
import type { FirstRepaired } from "../../planning/repair/repair.js";
import { interruptible } from "../interrupt.js";
import { objectivesOption } from "../options/objectives.js";
import { threadsOption } from "../options/threads.js";
import { wholeNumber } from "../options/values.js";
import { examples, jsonOption, print, printJson, tell } from "../print/output.js";
import { resultJson } from "../print/plan-json.js";
import { resultText, splitText } from "../print/plan-text.js";
import { Progress } from "../print/progress.js";
import { firstStateJson, firstStateText } from "../print/repair-text.js";

interface Flags extends RepairChoices {
  fail?: number[];
  failId?: string[];
  fromState: number;
  out: string;
  force?: boolean;
  json?: boolean;
  threads?: number;
}

/** A flag that is repeated adds to its list. */
function listOf<Item>(itemOf: (text: string) => Item): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => {
    const items = text.split(",").map((item) => item.trim());
    if (items.includes("")) throw new InvalidArgumentError("Give one or more, with commas between them, as 12,40.");
    return [...earlier, ...items.map(itemOf)];
  };
}

async function repair(source: string, flags: Flags): Promise<void> {
  const { fail: indices, failId: ids, out: dir, force, json, threads, ...rest } = flags;
  const progress = new Progress("Repairing");
  const warnings: string[] = [];
  const onWarning = (text: string) => {
    warnings.push(text);
    progress.warn(text);
  };
  let readyS = 0;
  const onFirstState = (first: FirstRepaired) => {
    readyS = process.uptime();
    progress.clear();
    tell(firstStateText(first, readyS));
  };
  const run = { dir, force, threads, onWarning, onFirstState, onProgress: progress.update };
  const result = await interruptible((signal) =>
    repairToFolder(source, { indices, ids, ...rest }, { ...run, signal }),
  ).finally(() => progress.clear());
  const report = await reportOrWarn(dir, { threads, onWarning });

  const elapsedS = Number(process.uptime().toFixed(3));
  if (json) {
    const repaired = { original: source, failed: result.failed, first_state: firstStateJson(result.first, readyS) };
    printJson({
      folder: dir,
      report,
      ...repaired,
      ...resultJson(result.inputs, result),
      elapsed_s: elapsedS,
      warnings,
    });
  } else print(resultText(result, dir, elapsedS) + (report ? `\nOpen ${report} in a browser to see it.` : ""));
  if (result.split) throw new PlanError(splitText(result.split));
  const broken = result.brokenOption;
  if (broken) {
    throw new PlanError(
      `The plan was written, but in state ${broken.state}, ${broken.problem}. Raise --max-new-links.`,
    );
  }
}

export function addRepair(program: Command): void {
  program
    .command("repair")
    .description("plan around satellites that fail, keeping the states before they do")
    .argument("<dir>", "the plan folder, which is left as it is")
    .option("--fail <indices>", "the satellites that fail, such as 12,40", listOf(wholeNumber(0)))
    .option("--fail-id <numbers>", "the same, by catalogue number", listOf(String))
    .requiredOption("--from-state <k>", "the first state without them", wholeNumber(0))
    .requiredOption("--out <dir>", "the folder for the repaired plan")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .addOption(new Option("--effort <name>", "how much work the search does (default: the plan's)").choices(EFFORTS))
    .option("--max-new-links <n>", "at most this many new links in a state (default: the plan's)", wholeNumber(0))
    .addOption(objectivesOption("", "the plan's"))
    .addOption(threadsOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("repair out/iridium --fail 12,40 --from-state 5 --out out/repaired"))
    .action(repair);
}
