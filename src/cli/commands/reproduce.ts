import { Option } from "commander";
import { type ReproduceOptions, reproduce } from "../../api/reproduce.js";
import { seedListOption } from "../options/sweep-lists.js";
import { wholeNumber } from "../options/values.js";
import { print, printJson, tell } from "../print/output.js";
import { table } from "../print/wording.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

const PAPER_STATES = 288;
const MAX_SEEDS = 100;

const SEEDS = [1, 2, 3];

/** `seeds` is the older spelling, a count. */
type ReproduceFlags = Flags<Omit<ReproduceOptions, "seeds">> & { seed: number | number[]; seeds?: number };

async function action({ json, seed, seeds: count, ...options }: ReproduceFlags): Promise<void> {
  const seeds = count ? Array.from({ length: count }, (_, at) => at + 1) : [seed].flat();
  const result = await watched("Planning", (run) => reproduce({ ...options, seeds, ...run }));
  const { claims, plans, verdicts } = result;
  const lines = claims.map(({ claim, ours }, at) => `${verdicts[at].padEnd(12)}${claim}\n${" ".repeat(14)}${ours}`);
  if (json) printJson({ folder: options.out, claims, plans });
  else print([result.headline, lines.join("\n"), ...result.tables.map((rows) => table(rows))].join("\n\n"));
  tell(`Wrote ${result.page}, which gives the figures and the likely reasons.`);
}

export const reproduceCommand = () =>
  new Subcommand("reproduce", "run the experiment of Zhai et al. (2023), draw its figures and test its claims")
    .requiredOption("--out <dir>", "the folder for the page, the figures and the plans")
    .option("--force", "replace those that exist")
    .option("--resume", "keep the plans that are finished, and make the others")
    .addOption(seedListOption().default(SEEDS, "1:3"))
    .addOption(
      new Option("--seeds <n>", "the older spelling of --seed 1:n")
        .argParser(wholeNumber(1, MAX_SEEDS))
        .conflicts("seed"),
    )
    .option("--states <n>", "only the day's first n states", wholeNumber(2, PAPER_STATES), PAPER_STATES)
    .searchOption("effort", "normal is the paper's 1,000 generations", "normal")
    .threadsOption()
    .jsonOption()
    .examples("reproduce --out out/paper", "reproduce --out out/glance --states 12 --seed 1")
    .action(action);
