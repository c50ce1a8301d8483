import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { sweepToFolder } from "../../execution/sweep.js";
import type { SweepLists } from "../../formats/sweep/axes.js";
import { counted } from "../../metrics/format.js";
import { PlanError } from "../../model/errors.js";
import { SWEEP_PAGE, SWEEP_TABLE } from "../../report/sweep/rows.js";
import { reasonsOf, type Sweep, sweepRecords, sweepTables } from "../../report/sweep/table.js";
import { interruptible } from "../interrupt.js";
import { redisOption } from "../options/redis.js";
import { addSearchOptions, type SearchFlags, searchOptionsOf } from "../options/search.js";
import { addSourceOptions, loadSource, type SourceFlags } from "../options/source.js";
import { addSweepLists } from "../options/sweep-lists.js";
import { threadsOption } from "../options/threads.js";
import { interval } from "../options/values.js";
import { examples, jsonOption, print, printJson, tell } from "../print/output.js";
import { Progress } from "../print/progress.js";
import { tablesText } from "../print/wording.js";

interface Flags extends SweepLists, SourceFlags, SearchFlags {
  out: string;
  force?: boolean;
  resume?: boolean;
  threads?: number;
  redis?: string;
  json?: boolean;
}

function sweepText(sweep: Sweep): string {
  const reasons = reasonsOf(sweep).map(([cases, reason]) => `${cases}: ${reason}`);
  return [tablesText(sweepTables(sweep)), ...reasons].join("\n\n");
}

async function run(sources: string[], flags: Flags): Promise<void> {
  const { out: dir, force, resume, threads, redis } = flags;
  const base = await loadSource(sources, flags);
  const progress = new Progress("Planning");
  const listeners = {
    onStart: (cases: number) => tell(`${base.scenario.name}: ${counted(cases, "case")}`),
    onProgress: progress.update,
    onWarning: progress.warn,
  };
  const sweep = await interruptible(
    (signal) =>
      sweepToFolder(base, flags, searchOptionsOf(flags), { dir, force, resume, threads, redis, signal, ...listeners }),
    () => `Stopped before the end. What was finished is kept in ${dir}: to go on, run the same command with --resume.`,
  ).finally(() => progress.clear());

  const [page, csv] = [SWEEP_PAGE, SWEEP_TABLE].map((file) => join(dir, file));
  const { name, warnings, rows } = sweep;
  if (flags.json) printJson({ name, folder: dir, page, table: csv, cases: sweepRecords(sweep), warnings });
  else print(sweepText(sweep));
  tell(`Wrote ${page} and ${csv}. Each plan is in a folder beside them.`);
  if (rows.every(({ columns }) => columns.status !== "ok"))
    throw new PlanError("No case has a plan that keeps every rule.");
}

/** `--altitude` and `--altitudes` are a letter apart, and mean different things. */
function selectedAltitudes(text: string): [number, number] {
  if (/^[^,:]+[:-][^,:]+$/.test(text)) return interval(text);
  throw new InvalidArgumentError(
    "To try several altitudes, write --altitudes. --altitude LOW:HIGH selects satellites.",
  );
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("plan a scenario for every combination of some lists of values, into one table and one page")
    .requiredOption("--out <dir>", "the folder for the table, the page and each case's plan")
    .option("--force", "plan every case again, in place of what that folder holds")
    .option("--resume", "go on from the cases and states that the folder holds")
    .addOption(threadsOption())
    .addOption(redisOption())
    .addOption(jsonOption());
  addSearchOptions(addSourceOptions(addSweepLists(command)))
    .addHelpText(
      "after",
      examples(
        "sweep iridium --terminals 3,4 --methods grid,guided --out out/terminals",
        "sweep 53:1584/72/39@550 --planes 72x22,36x44 --altitudes 500:1100:200 --states 10 --out out/design",
      ),
    )
    .action(run);
  command.options.find(({ long }) => long === "--altitude")?.argParser(selectedAltitudes);
}
