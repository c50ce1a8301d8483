import { type ReproduceOptions, reproduce } from "../../api/reproduce.js";
import { wholeNumber } from "../options/values.js";
import { print, printJson, tell } from "../print/output.js";
import { table } from "../print/wording.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

const PAPER_STATES = 288;
const MAX_SEEDS = 100;

async function action({ json, ...options }: Flags<ReproduceOptions>): Promise<void> {
  const result = await watched("Planning", (run) => reproduce({ ...options, ...run }));
  const { claims, plans, verdicts } = result;
  const lines = claims.map(({ claim, ours }, at) => `${verdicts[at].padEnd(12)}${claim}\n${" ".repeat(14)}${ours}`);
  if (json) printJson({ folder: options.out, claims, plans });
  else print([result.headline, lines.join("\n"), table(result.methods)].join("\n\n"));
  tell(`Wrote ${result.page}, which gives the figures and the likely reasons.`);
}

export const reproduceCommand = () =>
  new Subcommand("reproduce", "run the experiment of Zhai et al. (2023), draw its figures and test its claims")
    .requiredOption("--out <dir>", "the folder for the page, the figures and the plans")
    .option("--force", "replace those that exist")
    .option("--seeds <n>", "run seeds 1 to n; a whole day takes minutes for each", wholeNumber(1, MAX_SEEDS), 3)
    .option("--states <n>", "only the day's first n states", wholeNumber(2, PAPER_STATES), PAPER_STATES)
    .effortOption("normal is the paper's 1,000 generations", "normal")
    .threadsOption()
    .jsonOption()
    .examples("reproduce --out out/paper", "reproduce --out out/glance --states 12 --seeds 1")
    .action(action);
