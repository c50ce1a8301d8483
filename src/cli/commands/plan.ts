import type { Command } from "commander";
import { scenarioOf } from "../../api/load-scenario.js";
import { plan } from "../../api/plan.js";
import { holdsStates } from "../../formats/plan-folder/draft/destination.js";
import { counted } from "../../metrics/format.js";
import { PlanError } from "../../model/errors.js";
import { interruptible } from "../interrupt.js";
import { redisOption } from "../options/redis.js";
import { addSearchOptions, type SearchFlags, searchOptionsOf } from "../options/search.js";
import { addSourceOptions, loadSource, type SourceFlags } from "../options/source.js";
import { threadsOption } from "../options/threads.js";
import { examples, jsonOption, print, printJson, tell } from "../print/output.js";
import { resultJson } from "../print/plan-json.js";
import { resultText, sizeText, splitText } from "../print/plan-text.js";
import { Progress } from "../print/progress.js";

/** Most reports are drawn within this time, and need no progress shown. */
const QUIET_S = 1;

interface Flags extends SourceFlags, SearchFlags {
  out: string;
  force?: boolean;
  resume?: boolean;
  redis?: string;
  json?: boolean;
  threads?: number;
}

async function planCommand(sources: string[], flags: Flags): Promise<void> {
  const { out: dir, force, resume, redis, json, threads } = flags;
  const loaded = await loadSource(sources, flags);
  const { scenario, problem, excluded } = loaded;
  const leftOut = excluded.length > 0 ? ` (${counted(excluded.length, "satellite")} left out: see excluded.csv)` : "";
  tell(`${scenario.name}: ${sizeText(problem)}${leftOut}`);

  if (resume && holdsStates(dir)) tell(`Going on with the unfinished plan in ${dir}.`);

  const progress = new Progress("Planning");
  let drawing: Progress | undefined;
  function onProgress(fractionDone: number, stage: "plan" | "report"): void {
    if (stage === "report") drawing ??= new Progress("Drawing the report");
    if (!drawing) progress.update(fractionDone);
    else if (drawing.elapsedS > QUIET_S) drawing.update(fractionDone);
  }
  const options = {
    ...searchOptionsOf(flags),
    out: dir,
    force,
    resume,
    redis,
    threads,
    onProgress,
    onWarning: progress.warn,
  };
  const result = await interruptible((signal) => plan(scenarioOf(loaded), { ...options, signal })).finally(() =>
    progress.clear(),
  );
  const { report, warnings } = result;

  const elapsedS = Number(progress.elapsedS.toFixed(3));
  if (json) printJson({ folder: dir, report, ...resultJson(loaded, result), elapsed_s: elapsedS, warnings });
  else
    print(
      resultText(result, dir, elapsedS, redis !== undefined) +
        (report ? `\nOpen ${report} in a browser to see it.` : ""),
    );
  if (result.split) throw new PlanError(splitText(result.split));
  const broken = result.brokenOption;
  if (broken) throw new PlanError(`The plan was written, but in state ${broken.state}, ${broken.problem}.`);
}

export function addPlan(program: Command): void {
  const command = program
    .command("plan")
    .description("plan the links of a constellation into a folder")
    .requiredOption("--out <dir>", "the plan folder to write")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .option("--resume", "go on from the states that a stopped run left in that folder")
    .addOption(threadsOption())
    .addOption(redisOption())
    .addOption(jsonOption());
  addSearchOptions(addSourceOptions(command))
    .addHelpText(
      "after",
      examples(
        "plan iridium --out out/iridium",
        "plan scenario.yaml --out out/mine --prefer delay --max-new-links 20",
        "plan starlink.csv --out out/shell --inclination 52:54 --altitude 450:600 --states 10",
      ),
    )
    .action(planCommand);
}
