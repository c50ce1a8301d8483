import type { Command } from "commander";
import { PlanError } from "../errors.js";
import { planWithoutReport } from "../workers/plan-to-folder.js";
import { reportOrWarn } from "../workers/report-to-folder.js";
import { interruptible } from "./interrupt.js";
import { examples, jsonOption, print, printJson, tell } from "./output.js";
import { resultJson } from "./plan-json.js";
import { resultText, sizeText, splitText } from "./plan-text.js";
import { Progress } from "./progress.js";
import { addSearchOptions, type SearchFlags, searchOptionsOf } from "./search-options.js";
import { addSourceOptions, loadSource, type SourceFlags } from "./source-options.js";
import { threadsOption } from "./threads-option.js";
import { counted } from "./wording.js";

/** Most reports are drawn within this time, and need no progress shown. */
const QUIET_S = 1;

interface Flags extends SourceFlags, SearchFlags {
  out: string;
  force?: boolean;
  json?: boolean;
  threads?: number;
}

async function plan(sources: string[], flags: Flags): Promise<void> {
  const { out: dir, force, json, threads } = flags;
  const loaded = await loadSource(sources, flags);
  const { scenario, problem, excluded } = loaded;
  const leftOut = excluded.length > 0 ? ` (${counted(excluded.length, "satellite")} left out: see excluded.csv)` : "";
  tell(`${scenario.name}: ${sizeText(problem)}${leftOut}`);

  const progress = new Progress("Planning");
  const warnings: string[] = [];
  const onWarning = (text: string) => {
    warnings.push(text);
    progress.warn(text);
  };
  loaded.warnings.forEach(onWarning);
  const run = { dir, force, threads, onWarning, onProgress: progress.update };
  const result = await interruptible((signal) =>
    planWithoutReport(loaded, searchOptionsOf(flags), { ...run, signal }),
  ).finally(() => progress.clear());

  // The plan is safe on disk by now, so Ctrl-C here costs only the report.
  const drawing = new Progress("Drawing the report");
  const onProgress = (fractionDone: number) => drawing.elapsedS > QUIET_S && drawing.update(fractionDone);
  const report = await reportOrWarn(dir, { threads, onWarning, onProgress });
  drawing.clear();

  const elapsedS = Number(progress.elapsedS.toFixed(3));
  if (json) printJson({ folder: dir, report, ...resultJson(loaded, result), elapsed_s: elapsedS, warnings });
  else print(resultText(result, dir, elapsedS) + (report ? `\nOpen ${report} in a browser to see it.` : ""));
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
    .addOption(threadsOption())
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
    .action(plan);
}
