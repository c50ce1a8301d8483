import { join } from "node:path";
import { type Command, Option } from "commander";
import { runExperiment, type Scope } from "../../execution/reproduce.js";
import { EFFORTS } from "../../model/options.js";
import { claimsOf } from "../../report/paper/claims.js";
import { methodsTable, runRows, scopeOf, verdictWord } from "../../report/paper/tables.js";
import { checkRoomFor, writeFiles } from "../../report/write-files.js";
import { threadsOption } from "../options/threads.js";
import { wholeNumber } from "../options/values.js";
import { examples, jsonOption, print, printJson, tell } from "../print/output.js";
import { table } from "../print/wording.js";
import { withProgress } from "../several-plans.js";

const PAPER_STATES = 288;
const MAX_SEEDS = 100;

interface Flags extends Scope {
  out: string;
  force?: boolean;
  json?: boolean;
  threads?: number;
}

async function reproduce(flags: Flags): Promise<void> {
  // The plotting library takes long to load, and no other command should wait for it.
  const { PAPER_FILES, paperFiles, tally } = await import("../../report/paper/files.js");
  checkRoomFor(flags.out, PAPER_FILES, flags.force);
  const experiment = await withProgress(flags, (run) => runExperiment(join(flags.out, "plans"), flags, run));
  const claims = claimsOf(experiment);
  await writeFiles(flags.out, paperFiles(experiment, claims));

  if (flags.json) printJson({ folder: flags.out, claims, plans: runRows(experiment) });
  else {
    const lines = claims.map((one) => `${verdictWord(one).padEnd(12)}${one.claim}\n${" ".repeat(14)}${one.ours}`);
    print(
      [
        `${tally(claims)} It has ${scopeOf(experiment).facts.join(", ")}.`,
        lines.join("\n"),
        table(methodsTable(experiment)),
      ].join("\n\n"),
    );
  }
  tell(`Wrote ${join(flags.out, PAPER_FILES[0])}, which gives the figures and the likely reasons.`);
}

export function addReproduce(program: Command): void {
  program
    .command("reproduce")
    .description("run the experiment of Zhai et al. (2023), draw its figures and test its claims")
    .requiredOption("--out <dir>", "the folder for the page, the figures and the plans")
    .option("--force", "replace those that exist")
    .option("--seeds <n>", "run seeds 1 to n; a whole day takes minutes for each", wholeNumber(1, MAX_SEEDS), 3)
    .option("--states <n>", "only the day's first n states", wholeNumber(2, PAPER_STATES), PAPER_STATES)
    .addOption(
      new Option("--effort <name>", "normal is the paper's 1,000 generations").choices(EFFORTS).default("normal"),
    )
    .addOption(threadsOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("reproduce --out out/paper", "reproduce --out out/glance --states 12 --seeds 1"))
    .action(reproduce);
}
