import { join } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { DEFAULT_STRESS, STRESS } from "../../api/reference.js";
import { type StressOptions, stress } from "../../index.js";
import { repairCredit, stressCell, stressKey, stressMeasures } from "../../metrics/stress.js";
import { headingOf } from "../../metrics/tables.js";
import { RANGES } from "../../model/options.js";
import { LOSS_TITLES, type StressResult, type Survival } from "../../model/stress-result.js";
import { wholeNumber } from "../options/values.js";
import { print, printJson, tell } from "../print/output.js";
import { decimal, table } from "../print/wording.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

function percentages(text: string): number[] {
  const values = text.split(",").map((item) => Number(/^(\d*\.?\d+)%?$/.exec(item.trim())?.[1]));
  if (values.every((value) => value > 0 && value < 100)) return [...new Set(values)].map((value) => value / 100);
  throw new InvalidArgumentError("Give percentages above 0 and below 100, with commas between them, as 1,5,10.");
}

export function stressText(result: StressResult): string {
  const measures = stressMeasures(result);
  const cells = (left: Survival, repaired?: Survival) =>
    measures.map((measure) => stressCell(measure, left) + (repaired ? ` > ${stressCell(measure, repaired)}` : ""));
  const columns = measures.map((measure) => headingOf(measure));
  return [
    table([
      ["", "plan", "plan", "plan", "new", "grid", "grid", "grid"],
      ["Lost", ...columns, "links", ...columns],
      ["Nothing", ...cells(result.unharmed.plan), "", ...cells(result.unharmed.grid)],
      ...result.rows.map((row) => [
        `${LOSS_TITLES[row.loss]}, ${decimal(100 * row.share_lost, 1)}%`,
        ...cells(row.plan, row.plan_repaired),
        decimal(row.plan_repaired.links_added),
        ...cells(row.grid, row.grid_repaired),
      ]),
    ]),
    "",
    `Each cell is without repair > with ${repairCredit(result.method) ? "orbweave's " : ""}repair. Reachable is the share of pairs, or of the demand on the ground, that has a path.`,
    ...stressKey(result),
  ].join("\n");
}

async function action(folder: string, { lose, json, ...options }: Flags<StressOptions> & { lose: number[] }) {
  const { warnings, ...result } = await watched("Stressing", (run) =>
    stress(folder, { ...options, shares: lose, ...run }),
  );
  if (json) printJson({ folder, ...result });
  else print(stressText(result));
  tell(`Wrote ${join(folder, STRESS)}, and added its charts to ${result.report}.`);
}

export function stressCommand(): Subcommand {
  const { shares, trials, seed, effort } = DEFAULT_STRESS;
  return new Subcommand("stress", "show how a plan and the grid bear the loss of satellites and links")
    .argument("<dir>", "the plan folder, where the results are stored")
    .addOption(
      new Option("--lose <percentages>", "the shares to remove")
        .argParser(percentages)
        .default(shares, shares.map((share) => 100 * share).join()),
    )
    .option("--trials <n>", "draws of each loss, in states spread over the plan", wholeNumber(...RANGES.trials), trials)
    .searchOption("seed", "equal seeds give equal results", seed)
    .searchOption("effort", "how much work each repair does", effort)
    .threadsOption()
    .jsonOption()
    .examples("stress out/iridium", "stress out/iridium --lose 10,30,50 --trials 10")
    .action(action);
}
