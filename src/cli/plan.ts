import { type Command, Option } from "commander";
import { PlanError } from "../errors.js";
import { MOST_SEED, POPULATION_RANGE } from "../formats/plan-folder/stored-options.js";
import { loadScenario } from "../formats/scenario/load.js";
import { CHOICES, DEFAULT_OPTIONS, EFFORTS, METHODS, type PlanOptions, PREFERENCES } from "../search/options.js";
import { planWithoutReport } from "../workers/plan-to-folder.js";
import { reportOrWarn } from "../workers/report-to-folder.js";
import { interval, repeated, seconds, wholeNumber } from "./flag-values.js";
import { interruptible } from "./interrupt.js";
import { examples, jsonOption, print, printJson, tell } from "./output.js";
import { resultJson } from "./plan-json.js";
import { resultText, sizeText, splitText } from "./plan-text.js";
import { Progress } from "./progress.js";
import { threadsOption } from "./threads-option.js";
import { counted } from "./wording.js";

/** Most reports are drawn within this time, and need no progress shown. */
const QUIET_S = 1;

interface Flags extends Partial<Omit<PlanOptions, "timeLimitS">> {
  out: string;
  force?: boolean;
  json?: boolean;
  states?: number;
  threads?: number;
  timeLimit?: number;
  name?: string[];
  altitude?: [number, number];
  inclination?: [number, number];
}

async function plan(source: string, flags: Flags): Promise<void> {
  const { out: dir, force, json, states, threads, timeLimit, name, altitude, inclination, ...options } = flags;
  const select = { name, altitude_km: altitude, inclination_deg: inclination };
  const loaded = await loadScenario(source, { states, select });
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
    planWithoutReport(loaded, { ...options, timeLimitS: timeLimit }, { ...run, signal }),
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

function choice(name: "method" | "effort" | "prefer" | "choose", help: string, values: readonly string[]): Option {
  return new Option(`--${name} <name>`, help).choices(values).default(DEFAULT_OPTIONS[name]);
}

export function addPlan(program: Command): void {
  program
    .command("plan")
    .description("plan the links of a constellation into a folder")
    .argument("<source>", "a preset's name, a scenario file or an element file")
    .requiredOption("--out <dir>", "the plan folder to write")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .option("--states <n>", "plan this many states, whatever the scenario says", wholeNumber(1))
    .addOption(threadsOption())
    .addOption(jsonOption())
    .optionsGroup("Search:")
    .addOption(choice("method", "how links are chosen", METHODS))
    .option("--seed <n>", "equal seeds give equal plans", wholeNumber(0, MOST_SEED), DEFAULT_OPTIONS.seed)
    .addOption(choice("effort", "how much work the search does", EFFORTS).conflicts("timeLimit"))
    .option("--time-limit <seconds>", "search until a deadline instead; not repeatable", seconds)
    .option("--static", "one topology for the whole span")
    .option("--cycle", "count the change from the last state back to the first")
    .option("--max-new-links <n>", "guided: at most this many new links in a state", wholeNumber(0))
    .addOption(choice("prefer", "guided: the objective that weighs more", PREFERENCES))
    .addOption(choice("choose", "guided: how the front's member is picked", CHOICES))
    .option("--population <n>", "nsga2: individuals", wholeNumber(...POPULATION_RANGE), DEFAULT_OPTIONS.population)
    .option("--generations <n>", "nsga2: generations in a state (default: by --effort)", wholeNumber(1))
    .optionsGroup("Selecting from element sets:")
    .option("--name <pattern>", "only satellites whose name matches; may be repeated", repeated)
    .option("--altitude <low:high>", "only satellites at these altitudes, in km", interval)
    .option("--inclination <low:high>", "only satellites at these inclinations, in degrees", interval)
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
